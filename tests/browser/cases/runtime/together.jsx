// Responders in each other's company, and in that of frames and effects.
import { useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import {
  Focus,
  FocusWithin,
  Hover,
  InteractOutside,
  Press,
  Scroll,
  useHotkeys,
} from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  test,
  touch,
  wait,
} from '../../kit.jsx';

const popup = (props, children) => (
  <InteractOutside onInteractOutside={sayBy('outside')} {...props}>
    <Box at={[400]}>{children}</Box>
  </InteractOutside>
);

test('Together: the key that opens a popup is not outside it, but the next one is', async () => {
  for (const key of ['Enter', ' ']) {
    await render(
      <State key={key}>
        {(open, set) => (
          <>
            <Press onPressStart={() => set(true)}>
              <button autoFocus />
            </Press>
            {open && popup()}
          </>
        )}
      </State>,
    );
    await keys.press(key);
    await expectLog();
    await keys.press(key);
    await expectLog('outside keyboard');
  }
});

test("Together: Enter in a popup's field is not outside, though it clicks a submit button there", async () => {
  await render(
    <form onSubmit={(event) => (event.preventDefault(), log.push('submit'))}>
      {popup({}, <input autoFocus />)}
      <button />
    </form>,
  );
  await keys.press('Enter');
  await expectLog('submit');
});

test(
  "Together: an excluded trigger's slop is not outside, nor is a finger that ends inside",
  ['touch'],
  async () => {
    const trigger = { current: null };
    await render(
      <>
        <Press hitSlop={50} onPress={say('press')}>
          <Box ref={trigger} />
        </Press>
        <Box at={[400, 300]} style={{ touchAction: 'none' }} />
        {popup({ exclude: [trigger] })}
      </>,
    );
    await touch.tap(240, 150);
    await touch.drag([450, 350], [450, 150]);
    await expectLog('press');
  },
);

test('Together: a popup whose first element goes on blur still hears the press', async () => {
  const field = (shown, set) => shown && <input autoFocus onBlur={() => set(false)} />;
  await render(
    <InteractOutside onInteractOutside={say('outside')}>
      <State initial>{field}</State>
      <Box />
    </InteractOutside>,
  );
  await mouse.down(500, 400);
  await wait(50);
  await mouse.up();
  await expectLog('outside');
});

test("Together: a child's layout effect reaches the handler of its own commit", async () => {
  function Field({ active }) {
    useLayoutEffect(() => void (active && $('a').focus()), [active]);
    return <input id="a" />;
  }
  for (const active of [false, true])
    await render(
      <Focus onFocus={say(`active ${active}`)}>
        <Field active={active} />
      </Focus>,
    );
  await expectLog('active true');
});

test('Together: a key event that onPress sends reaches the hotkeys', async () => {
  function Page() {
    useHotkeys({ K: say('hotkey') });
    const send = () =>
      document.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', bubbles: true }));
    return (
      <Press onPress={send}>
        <Box />
      </Press>
    );
  }
  await render(<Page />);
  await mouse.tap(150, 150);
  await expectLog('hotkey');
});

test('Together: a frame is part of the Hover and the FocusWithin around it', async () => {
  await render(
    <FocusWithin onFocusWithinChange={say('within')}>
      <Hover onHoverChange={say('hover')}>
        <Box at={[50, 50, 300, 300]}>
          <Box as="iframe" src="/frame" />
        </Box>
      </Hover>
    </FocusWithin>,
  );
  await wait(300);
  await mouse.move(300, 300);
  await mouse.tap(150, 180);
  await mouse.move(300, 300);
  await mouse.move(150, 170);
  await expectLog('hover true', 'within true');
  await mouse.tap(600, 400);
  await expectLog('hover false', 'within false');
});

test('Together: focus is steady through a keyed reordering', async () => {
  const view = (...ids) => (
    <FocusWithin onFocusWithinChange={say('within')}>
      <div>
        {ids.map((id) => (
          <input key={id} id={id} />
        ))}
      </div>
    </FocusWithin>
  );
  await render(view('a', 'b'));
  $('a').focus();
  await render(view('b', 'a'));
  await expectLog('within true');
});

test(
  'Together: a finger on an inner Scroll drags the outer one that moves',
  ['touchScroll'],
  async () => {
    const row = (
      <Scroll>
        <div style={{ overflowX: 'auto' }}>
          <div style={{ width: 2000, height: 2000 }} />
        </div>
      </Scroll>
    );
    await render(
      <Scroll onScrollDragStart={sayBy('drag')}>
        <Box at={[0, 0, 400, 400]} style={{ overflowY: 'auto' }}>
          {row}
        </Box>
      </Scroll>,
    );
    await touch.drag([200, 300], [200, 100]);
    await expectLog('drag touch');
  },
);

test('Together: a new Hover does not start the one around a hovered shadow root', async () => {
  const inner = (
    <Hover onHoverChange={say('inner')}>
      <Box />
    </Hover>
  );
  const host = (element, set) => (
    <Box ref={set}>
      {element && createPortal(inner, element.shadowRoot ?? element.attachShadow({ mode: 'open' }))}
    </Box>
  );
  const view = (extra) => (
    <>
      <Hover onHoverChange={say('outer')}>
        <State>{host}</State>
      </Hover>
      {extra}
    </>
  );
  await render(view());
  await mouse.move(150, 150);
  await render(
    view(
      <Hover>
        <i />
      </Hover>,
    ),
  );
  await expectLog('inner true');
});

test("Together: a disabled Press's label does not press the outer one through its input", async () => {
  await render(
    <Press onPress={say('outer')}>
      <div>
        <input id="a" type="checkbox" />
        <Press disabled>
          <Box as="label" htmlFor="a" />
        </Press>
      </div>
    </Press>,
  );
  await mouse.tap(150, 150);
  await expect(() => [log, $('a').checked], [[], true]);
});

test('Together: with stopPropagation, a release near the target does not click the ancestor', async () => {
  await render(
    <Box at={[0, 0, 400, 400]} onClick={say('ancestor')}>
      <Press stopPropagation onPress={say('press')}>
        <Box />
      </Press>
    </Box>,
  );
  await mouse.drag([150, 150], [210, 150]);
  await expectLog('press');
});

test('Together: a click that onPressStart makes in the target does not complete the press', async () => {
  await render(
    <Press onPressStart={() => $('a').click()} onPress={say('press')}>
      <Box>
        <i id="a" />
      </Box>
    </Press>,
  );
  await mouse.drag([150, 150], [400, 150]);
  await expectLog();
});
