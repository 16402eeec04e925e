import { createRef } from 'react';
import { Dismiss, FocusScope } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  pen,
  render,
  say,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { Observer, onBody, tapOn, traceDrops } from '../../../scenes.jsx';

const telling =
  (name) =>
  ({ reason, pointerType }) =>
    log.push(`${name} ${reason} ${pointerType}`);

const layer = (name, props, children = <Box id={name} />) => (
  <Dismiss onDismiss={telling(name)} {...props}>
    {children}
  </Dismiss>
);

/** A layer that closes when it is asked to. */
const closing = (name, props, children) => (
  <State initial={true}>
    {(open, set) =>
      layer(
        name,
        { disabled: !open, onDismiss: () => (say(name)(), set(false)), ...props },
        children,
      )
    }
  </State>
);

const beside = <Box as="input" id="beside" at={[400, 100]} />;

test('Dismiss: Escape dismisses wherever focus is, and is prevented', async () => {
  let last;
  addEventListener('keydown', (event) => (last = event), true);
  await render(
    <Observer of={Dismiss} onDismiss={say('observed')}>
      {layer('a')}
      {beside}
    </Observer>,
  );
  for (const focus of [() => {}, () => $('beside').focus()]) {
    focus();
    await keys.press('Escape');
    await expectLog('a escape keyboard', 'observed');
    await expect(() => last.defaultPrevented, true);
  }
});

test('Dismiss: an Escape that nothing inside could want is stopped, so no dialog around it closes', async () => {
  document.addEventListener('keydown', say('capturing dialog'), true);
  await render(
    <div role="dialog" onKeyDown={say('dialog')}>
      {layer('a', {}, <button autoFocus />)}
    </div>,
  );
  await keys.press('Escape');
  await expectLog('a escape keyboard');
});

testEach(
  [mouse, touch, pen],
  'Dismiss: a press outside dismisses, and one inside or on its portal does not',
  async (device) => {
    await render(
      layer(
        'a',
        {},
        <>
          <Box id="a" />
          {onBody(<Box id="portal" at={[300, 100]} />)}
        </>,
      ),
    );
    await tapOn('a', device);
    await tapOn('portal', device);
    await device.tap(500, 400);
    await expectLog(`a outside ${device.name}`);
  },
);

test('Dismiss: the secondary button outside dismisses once', ['rightClick'], async () => {
  addEventListener('contextmenu', (event) => event.preventDefault());
  await render(layer('a'));
  await mouse.tap(150, 150, { button: 2 });
  await mouse.tap(500, 400, { button: 2 });
  await expectLog('a outside mouse');
});

test('Dismiss: exclude takes refs and selectors', async () => {
  const ref = createRef();
  await render(
    <>
      {layer('a', { exclude: [ref, '#beside'], focusOutside: true })}
      {beside}
      <Box id="trigger" ref={ref} at={[100, 300]} />
    </>,
  );
  await tapOn('beside');
  await tapOn('trigger');
  await expectLog();
});

test('Dismiss: focusOutside is off unless given, and a click that does both dismisses once', async () => {
  const view = (focusOutside) => (
    <>
      {layer('a', { focusOutside }, <input id="own" autoFocus />)}
      {beside}
    </>
  );
  await render(view(undefined));
  await keys.press('Tab');
  await expectLog();
  await render(view(true));
  await keys.press('Shift+Tab', 'Tab');
  await expectLog('a focus keyboard');
  $('own').focus();
  await tapOn('beside');
  await expectLog('a outside mouse');
});

test('Dismiss: one Escape closes one layer, the newest and innermost first', async () => {
  const view = (tip) => (
    <>
      {tip && closing('tooltip')}
      {closing('modal', {}, <div>{closing('menu')}</div>)}
    </>
  );
  await render(view(false));
  await render(view(true));
  for (const name of ['tooltip', 'menu', 'modal']) {
    await keys.press('Escape');
    await expectLog(name);
  }
  await keys.press('Escape');
  await expectLog();
});

test('Dismiss: each reason goes to the top layer that has it on, and trace says why not to the others', async () => {
  const drops = traceDrops();
  await render(
    <>
      {layer('bottom')}
      {layer('middle', { escape: false })}
      {layer('top', { escape: false, outside: false })}
    </>,
  );
  await keys.press('Escape');
  await mouse.tap(500, 400);
  await expectLog('bottom escape keyboard', 'middle outside mouse');
  await expect(drops, ['Dismiss: layer over it']);
});

test('Dismiss: nothing passes below a containing FocusScope that lies over it', async () => {
  const view = (open) => (
    <>
      {layer('a')}
      {open && (
        <FocusScope contain autoFocus>
          {beside}
        </FocusScope>
      )}
    </>
  );
  await render(view(false));
  await render(view(true));
  await keys.press('Escape');
  await mouse.tap(500, 400);
  await expectLog();
  await render(view(false));
  await keys.press('Escape');
  await expectLog('a escape keyboard');
});

for (const [order, view] of Object.entries({
  inside: layer(
    'a',
    {},
    <FocusScope contain autoFocus>
      {beside}
    </FocusScope>,
  ),
  around: (
    <FocusScope contain autoFocus>
      {layer('a', {}, beside)}
    </FocusScope>
  ),
})) {
  test(`Dismiss: its own FocusScope, ${order} it, is no obstacle`, async () => {
    await render(view);
    await keys.press('Escape');
    await mouse.tap(100, 400);
    await expectLog('a escape keyboard', 'a outside mouse');
  });
}

test('Dismiss: a held Escape closes one layer', ['keyRepeat'], async () => {
  await render(
    <>
      {closing('lower')}
      {closing('upper')}
    </>,
  );
  await keys.down('Escape');
  await keys.down('Escape');
  await keys.up('Escape');
  await expectLog('upper');
});

test('Dismiss: a press outside counts though it opens a menu and a backdrop under the pointer', async () => {
  await render(
    <>
      {layer('a')}
      <State initial={false}>
        {(open, set) => (
          <>
            <Box at={[400, 100]} onPointerDown={() => set(true)} />
            {open &&
              onBody(
                <div style={{ position: 'fixed', inset: 0 }}>
                  <Box role="menu" at={[400, 300]} />
                </div>,
              )}
          </>
        )}
      </State>
    </>,
  );
  await mouse.tap(450, 150);
  await expectLog('a outside mouse');
});

test('Dismiss: after a press that it ignored, a script’s later move of focus dismisses', async () => {
  await render(
    <>
      {layer('a', { focusOutside: true, onDismiss: ({ reason }) => log.push(reason) })}
      {beside}
      <input id="later" />
    </>,
  );
  await tapOn('beside');
  await expectLog('outside');
  await wait(150);
  $('later').focus();
  await expectLog('focus');
});

test('Dismiss: a native modal dialog under the one that it is in does not take its Escape', async () => {
  const view = (open) => (
    <>
      <dialog id="under" />
      <dialog id="top" closedby="none">
        <input />
        {open && layer('a', {}, <p />)}
      </dialog>
    </>
  );
  await render(view(false));
  $('top').showModal();
  await render(view(true));
  $('top').close();
  $('under').showModal();
  $('top').showModal();
  await keys.press('Escape');
  await expectLog('a escape keyboard');
});
