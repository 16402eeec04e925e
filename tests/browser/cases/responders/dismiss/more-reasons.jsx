import { ContextMenu, Dismiss, ModalScope, Pressable } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  pen,
  render,
  say,
  State,
  test,
  touch,
  wait,
} from '../../../kit.jsx';
import { list, reason, tall } from '../../../scenes.jsx';

const menu = (props) => (
  <Dismiss onDismiss={reason} {...props}>
    <Box
      id="menu"
      role="menu"
      tabIndex={-1}
      at={[620, 100, 150, 200]}
      style={{ overflow: 'auto', overscrollBehavior: 'contain' }}
    >
      {tall}
    </Box>
  </Dismiss>
);

const expectFirst = (word) => expect(() => [...new Set(log)], [word]);

for (const [name, [needs, scroll]] of Object.entries({
  'a wheel over a list': [[], async () => (await mouse.move(200, 200), mouse.wheel(100))],
  'a wheel over the page': [
    ['pageWheel'],
    async () => (await mouse.move(200, 450), mouse.wheel(100)),
  ],
  'a finger': [['touchScroll'], () => touch.flick([200, 300], [200, 100])],
  'a key': [[], () => keys.press('PageDown')],
})) {
  test(`Dismiss scroll: ${name} dismisses`, needs, async () => {
    await render(
      <>
        {tall}
        {list(tall)}
        {menu({ scroll: true })}
      </>,
    );
    await scroll();
    await expectFirst('scroll');
  });
}

test("Dismiss scroll: its own scrolling, what it excludes and the page's own do not dismiss", async () => {
  await render(
    <>
      {tall}
      {list(tall)}
      {menu({ scroll: true, exclude: ['#list'] })}
    </>,
  );
  for (const x of [700, 200]) {
    await mouse.move(x, 200);
    await mouse.wheel(100);
    await wait(300);
  }
  await mouse.tap(680, 200);
  scrollTo(0, 300);
  await expect(() => [log, $('menu').scrollTop > 0, $('list').scrollTop > 0], [[], true, true]);
});

test('Dismiss scroll: it is off by default', async () => {
  await render(
    <>
      {list(tall)}
      {menu()}
    </>,
  );
  await mouse.move(200, 200);
  await mouse.wheel(100);
  await expect(() => [log, $('list').scrollTop > 0], [[], true]);
});

/** No driver can press Back, so the browser's watchers are asked directly. */
function followWatchers() {
  const watchers = [];
  window.CloseWatcher = class extends CloseWatcher {
    constructor() {
      super();
      watchers.push(this);
    }
  };
  return () => [...watchers].forEach((watcher) => watcher.requestClose());
}

test(
  'Dismiss back: the top layer that has it hears each request, and nothing is left',
  ['closeWatcher'],
  async () => {
    const pressBack = followWatchers();
    const view = (count) => (
      <>
        {count > 0 && (
          <ModalScope back onDismiss={({ reason: why }) => log.push(`modal ${why}`)}>
            <button />
          </ModalScope>
        )}
        {count > 1 && menu({ back: true })}
        {count > 2 && (
          <Dismiss onDismiss={say('tooltip')}>
            <p />
          </Dismiss>
        )}
      </>
    );
    for (const count of [1, 2, 3]) await render(view(count));
    pressBack();
    pressBack();
    await expectLog('back', 'back');
    await render(view(1));
    pressBack();
    await expectLog('modal back');
    await render(view(0));
    pressBack();
    await expectLog();
  },
);

test('Dismiss back: Escape is never back, and does not use it up', ['closeWatcher'], async () => {
  const pressBack = followWatchers();
  await render(menu({ back: true, escape: false }));
  await keys.press('Escape');
  await expectLog();
  pressBack();
  await expectLog('back');
  await render(menu({ back: true }));
  await keys.press('Escape');
  await expectLog('escape');
});

test('Dismiss back: without CloseWatcher it does nothing', async () => {
  window.CloseWatcher = undefined;
  await render(menu({ back: true }));
  await keys.press('Escape');
  await expectLog('escape');
});

const blocking = (
  <State initial>
    {(isOpen, setOpen) => (
      <>
        <Pressable onPress={say('press')} onPressStart={say('start')}>
          <Box
            as="input"
            type="checkbox"
            id="row"
            onClick={say('click')}
            onPointerDown={say('down')}
          />
        </Pressable>
        {isOpen &&
          menu({ blockOutside: true, onDismiss: (event) => (reason(event), setOpen(false)) })}
      </>
    )}
  </State>
);

for (const device of [mouse, touch, pen]) {
  const name = `Dismiss blockOutside: the press that dismisses does nothing else, and the next does (${device.name})`;
  test(name, device === pen ? ['pen', 'preventedPen'] : [device.name], async () => {
    await render(blocking);
    await device.tap(150, 150);
    await expectLog('outside');
    await expect(() => [$('row').checked, focusedId()], [false, 'body']);
    await device.tap(150, 150);
    await expectLog('down', 'start', 'click', 'press');
  });
}

for (const [name, press] of Object.entries({
  'a key': () => ($('row').focus(), keys.press(' ')),
  'a screen reader': () => $('row').click(),
})) {
  test(`Dismiss blockOutside: it holds for ${name}`, async () => {
    await render(blocking);
    await press();
    await expectLog('outside');
    await expect(() => $('row').checked, false);
  });
}

test(
  'Dismiss blockOutside: a finger still scrolls, and a secondary click opens the next menu',
  ['touchScroll'],
  async () => {
    await render(
      <>
        <ContextMenu onContextMenu={say('menu')}>{list(tall)}</ContextMenu>
        {menu({ blockOutside: true })}
      </>,
    );
    await touch.flick([200, 300], [200, 100]);
    await expect(() => [log, $('list').scrollTop > 0], [[], true]);
    await mouse.tap(200, 200, { button: 2 });
    await expectLog('outside', 'menu');
  },
);
