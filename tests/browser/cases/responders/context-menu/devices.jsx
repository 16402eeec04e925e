// What iOS, Android and a Mac send, replayed.
import { ContextMenu, Draggable, Keyboard, Press, useHotkeys } from 'react-responders';
import { $, Box, expect, expectLog, keys, log, render, say, sayBy, test } from '../../../kit.jsx';

const pointer = (type, fields) =>
  new PointerEvent(type, {
    ...{ bubbles: true, cancelable: true, pointerId: 9, isPrimary: true, pointerType: 'touch' },
    ...{ width: 20, height: 20, clientX: 150, clientY: 150, ...fields },
  });

const withMenu = (children) => <ContextMenu onContextMenu={sayBy('menu')}>{children}</ContextMenu>;
const button = <Box as="button" id="a" onClick={say('click')} />;

for (const pointerType of ['touch', 'pen']) {
  const held = { pointerType, button: -1 };

  test(`Press: a ${pointerType} held on Android asks for a menu, and long presses (simulated)`, async () => {
    const onContextMenu = (event) => log.push(`menu ${event.pointerType} ${event.x}`);
    await render(
      <Press preventContextMenu onContextMenu={onContextMenu} onLongPress={sayBy('long')}>
        {button}
      </Press>,
    );
    $('a').dispatchEvent(pointer('pointerdown', { pointerType, buttons: 1 }));
    $('a').dispatchEvent(pointer('contextmenu', held));
    await expectLog(`menu ${pointerType} 150`, `long ${pointerType}`);
  });

  test(`ContextMenu: the browser's event for a ${pointerType} is that device's, also after the release (simulated)`, async () => {
    await render(withMenu(button));
    for (const type of ['pointerdown', 'pointercancel'])
      $('a').dispatchEvent(pointer(type, { pointerType }));
    $('a').dispatchEvent(pointer('contextmenu', held));
    await expectLog(`menu ${pointerType}`);
  });
}

function pretendIOS() {
  Object.defineProperty(CSSStyleDeclaration.prototype, 'webkitTouchCallout', { value: '' });
}
const selection = () =>
  [$('a'), document.documentElement].map(
    (element) => element?.style.getPropertyValue('-webkit-user-select') ?? 'gone',
  );

for (const end of ['pointerup', 'pointercancel', 'pointerdown']) {
  test(`ContextMenu: on iOS, selection stays off from the opening until a ${end} (simulated)`, async () => {
    pretendIOS();
    await render(withMenu(<Draggable>{button}</Draggable>));
    $('a').dispatchEvent(pointer('pointerdown'));
    await expectLog('menu touch');
    document.body.dispatchEvent(pointer('pointerup', { pointerId: 10, isPrimary: false }));
    await expect(selection, ['none', 'none']);
    document.body.dispatchEvent(pointer(end));
    await expect(selection, ['', '']);
  });
}

test('ContextMenu: on iOS, selection comes back though all has unmounted under the finger (simulated)', async () => {
  pretendIOS();
  await render(withMenu(button));
  $('a').dispatchEvent(pointer('pointerdown'));
  await expectLog('menu touch');
  await render(null);
  await expect(selection, ['gone', 'none']);
  document.body.dispatchEvent(pointer('pointerup'));
  await expect(selection, ['gone', '']);
});

const pretendMac = () => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' });
const pressable = (children = button) => <Press onPress={say('press')}>{children}</Press>;

async function pressOn(page, ...strokes) {
  await render(page);
  $('a').focus();
  await keys.press(...strokes);
}

test('ContextMenu: on a Mac, Control+Enter asks once and presses nothing (simulated)', async () => {
  pretendMac();
  await pressOn(withMenu(pressable()), 'Control+Enter');
  await expect(() => log, ['menu keyboard']);
  // The browser may send its own event too.
  const opens = $('a').dispatchEvent(pointer('contextmenu', { pointerType: 'mouse', button: -1 }));
  await expect(() => opens, false);
  await keys.press('Enter');
  await expectLog('menu keyboard', 'click', 'press');
});

const row = <Box id="a" role="button" tabIndex={0} />;

test('ContextMenu: Control+Enter asks for nothing elsewhere, or with Shift (simulated)', async () => {
  await pressOn(withMenu(pressable(row)), 'Control+Enter');
  pretendMac();
  await keys.press('Control+Shift+Enter');
  await expectLog('press', 'press');
});

function Hotkey({ children }) {
  useHotkeys({ 'Ctrl+Enter': say('hotkey') });
  return children;
}

test('ContextMenu: on a Mac, a field, a shortcut and a hotkey keep Control+Enter (simulated)', async () => {
  pretendMac();
  const shortcuts = { 'Ctrl+Enter': say('shortcut') };
  for (const page of [
    withMenu(<input id="a" />),
    <Keyboard shortcuts={shortcuts}>{withMenu(row)}</Keyboard>,
    <Hotkey>{withMenu(row)}</Hotkey>,
  ])
    await pressOn(page, 'Control+Enter');
  await expectLog('shortcut', 'hotkey');
});
