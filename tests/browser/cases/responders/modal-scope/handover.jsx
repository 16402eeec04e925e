// The moment between a key opening a modal and the page becoming inert, in which a screen reader follows focus.
import { ModalScope, useHotkeys } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
} from '../../../kit.jsx';
import { onBody } from '../../../scenes.jsx';

const isInert = (id) => !!$(id).closest('[inert]');

/** Stops the library's clock, so that the moment lasts however slow the input is. Returns what ends it. */
function holdTheMoment() {
  const { setTimeout } = window;
  const held = [];
  window.setTimeout = (work, delay, ...rest) =>
    delay > 120 && delay <= 200 ? -held.push(work) : setTimeout(work, delay, ...rest);
  return () => {
    window.setTimeout = setTimeout;
    for (const work of held) work();
  };
}

function Hotkey({ onPress }) {
  useHotkeys({ 'Ctrl+M': onPress });
}

/** An opener and its modal. With no `hotkey`, no responder is mounted until that opens. */
const opening = (id, content, { hotkey, at, style } = {}) => (
  <State initial={false}>
    {(isOpen, setOpen) => (
      <>
        <Box as="button" id={id} at={at} onClick={() => setOpen(true)} />
        {hotkey && <Hotkey onPress={() => setOpen(true)} />}
        {isOpen &&
          onBody(
            <ModalScope onDismiss={({ reason }) => (log.push(reason), setOpen(false))}>
              <Box role="dialog" at={[400, 300]} style={style}>
                {content}
              </Box>
            </ModalScope>,
          )}
      </>
    )}
  </State>
);

const field = <input id="field" />;

const OPENINGS = {
  Enter: () => keys.press('Enter'),
  Space: () => keys.press(' '),
  'a lone click': () => $('opener').click(),
};

for (const [name, open] of Object.entries(OPENINGS)) {
  test(`Modal: opened by ${name}, it takes focus first and makes the page inert within 200 ms`, async () => {
    await render(opening('opener', field));
    await keys.press('Tab');
    const endMoment = holdTheMoment();
    await open();
    await expectFocus('field');
    await keys.press('Tab', 'b');
    await expect(() => [isInert('opener'), $('field').value], [false, 'b']);
    endMoment();
    await expect(() => isInert('opener'), true);
  });
}

test('Modal: a shortcut after a click counts as a key, and a click does not', async () => {
  await render(opening('opener', field, { hotkey: true }));
  holdTheMoment();
  await mouse.tap(150, 150);
  await expect(() => isInert('opener'), true);
  await mouse.tap(600, 50);
  await expectLog('outside');
  await keys.press('Control+m');
  await expectFocus('field');
  await expect(() => isInert('opener'), false);
});

test('Modal: one that no input opened makes the page inert at once', async () => {
  holdTheMoment();
  await render(
    <>
      <button id="other" />
      {onBody(<ModalScope>{field}</ModalScope>)}
    </>,
  );
  await expect(() => isInert('other'), true);
});

test('Modal: before the page is inert, a pointer does not reach it, and is outside', async () => {
  const handlers = {
    onPointerOver: say('over'),
    onPointerDown: say('down'),
    onClick: say('click'),
  };
  await render(
    <>
      {opening('opener', field)}
      <Box as="button" at={[250, 100]} style={{ pointerEvents: 'auto' }} {...handlers} />
    </>,
  );
  await keys.press('Tab');
  const endMoment = holdTheMoment();
  await keys.press('Enter');
  await mouse.down(300, 150);
  await expectLog();
  await mouse.move(600, 50);
  await mouse.up();
  await expectLog('outside');
  endMoment();
  await expect(() => document.querySelector('[inert],[data-modal-pointer]'), null);
});

test('Modal: before the page is inert, a control in a shadow root gets no click either', async () => {
  await render(
    <>
      {opening('opener', field)}
      <div id="host" />
    </>,
  );
  const root = $('host').attachShadow({ mode: 'open' });
  root.innerHTML =
    '<button style="position:fixed;inset:300px 600px 0 0;width:200px;height:200px;pointer-events:auto">';
  root.firstChild.onpointerdown = root.firstChild.onclick = say('reached');
  await keys.press('Tab');
  holdTheMoment();
  await keys.press('Enter');
  await mouse.tap(100, 400);
  await expect(() => [log, isInert('host')], [[], true]);
});

test('Modal: if it cannot take focus yet, keys do not reach the opener', async () => {
  await render(opening('opener', field, { style: { visibility: 'hidden' } }));
  await keys.press('Tab');
  holdTheMoment();
  await keys.press('Enter');
  $('opener').onkeydown = say('reached');
  await keys.press('a', 'Escape');
  await expectLog('escape');
});

test('Modal: as a key opens a second one, only the first waits to be inert', async () => {
  await render(opening('opener', opening('inner', field, { at: [400, 300] })));
  await keys.press('Tab', 'Enter');
  await expect(() => isInert('opener'), true);
  const endMoment = holdTheMoment();
  await keys.press('Enter');
  await expectFocus('field');
  await expect(() => ['opener', 'inner'].map(isInert), [true, false]);
  endMoment();
  await expect(() => ['opener', 'inner'].map(isInert), [true, true]);
});
