import { ContextMenu, Dismiss, Draggable, Press, Pressable } from 'react-responders';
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
  secondFinger,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { Observer, onBody, reason } from '../../../scenes.jsx';

const asked = ({ pointerType, x, y, origin }) => log.push(`${pointerType} ${x},${y} ${origin.id}`);

const menuAround = (children, props) => (
  <ContextMenu onContextMenu={asked} {...props}>
    <Box id="area" at={[50, 50, 300, 300]}>
      {children}
    </Box>
  </ContextMenu>
);

const row = (
  <Pressable onPress={say('press')}>
    <Box as="button" id="row" onClick={say('click')} />
  </Pressable>
);

/** Gives whether each native `contextmenu` was prevented. */
function nativeMenus() {
  const events = [];
  window.addEventListener('contextmenu', (event) => events.push(event), true);
  return () => events.map(({ defaultPrevented }) => defaultPrevented);
}

const sendNativeMenu = (element, fields) =>
  element.dispatchEvent(
    new PointerEvent('contextmenu', { bubbles: true, cancelable: true, ...fields }),
  );

test(
  "ContextMenu: a secondary click asks once, through a Press, and the browser's menu stays shut",
  ['rightClick'],
  async () => {
    const prevented = nativeMenus();
    await render(menuAround(row));
    await mouse.tap(150, 160, { button: 2 });
    await expectLog('mouse 150,160 row');
    await expect(prevented, [true]);
  },
);

test('ContextMenu: a slow click of the mouse is a click', async () => {
  await render(menuAround(row));
  await mouse.down(150, 150);
  await wait(650);
  await mouse.up();
  await expectLog('click', 'press');
});

test('ContextMenu: Control-click on a Mac asks, and presses nothing though Safari clicks', async () => {
  await render(menuAround(row));
  await mouse.down(150, 150);
  sendNativeMenu($('row'), { ctrlKey: true, clientX: 150, clientY: 150, pointerType: 'mouse' });
  await mouse.up();
  await expectLog('mouse 150,150 row');
});

for (const [dir, x] of Object.entries({ ltr: 100, rtl: 200 })) {
  test(`ContextMenu: Shift+F10 asks once, at the bottom start corner (${dir})`, async () => {
    await render(<div dir={dir}>{menuAround(row)}</div>);
    $('row').focus();
    await keys.press('Shift+F10', 'F10');
    await expectLog(`keyboard ${x},200 row`);
  });
}

test(
  "ContextMenu: the Menu key asks once, though it repeats and the browser's event follows",
  ['keyRepeat', 'devtools'],
  async () => {
    await render(
      <>
        {menuAround(row)}
        <button id="item" />
      </>,
    );
    $('row').focus();
    await keys.down('ContextMenu');
    await keys.down('ContextMenu');
    $('item').focus();
    await keys.up('ContextMenu');
    await expect(() => sendNativeMenu($('item'), { button: -1 }), false);
    await expectLog('keyboard 100,200 row');
  },
);

test('ContextMenu: typing beside it is left alone', async () => {
  await render(
    <>
      {menuAround(row)}
      <input id="field" />
    </>,
  );
  $('field').focus();
  await keys.press('a');
  await expect(() => $('field').value, 'a');
});

testEach(
  [touch, pen],
  'ContextMenu: a hold asks once and ends the press, and its release does nothing',
  async (device) => {
    await render(menuAround(row));
    await device.down(150, 150);
    await device.move(154, 153);
    await expectLog(`${device.name} 150,150 row`);
    await expect(
      () => [$('row').hasAttribute('data-pressed'), sendNativeMenu($('row'))],
      [false, false],
    );
    await device.up();
    await expectLog();
    await device.tap(150, 150);
    await expectLog('click', 'press');
  },
);

test(
  "ContextMenu: Android's own event may come first, and the hold still asks once",
  ['touch'],
  async () => {
    await render(menuAround(row));
    await touch.down(150, 150);
    sendNativeMenu($('row'), { pointerType: 'touch' });
    await wait(600);
    await touch.up();
    await expectLog('touch 150,150 row');
  },
);

test(
  'ContextMenu: the release of a hold neither dismisses the menu nor presses the item under it',
  ['touch'],
  async () => {
    await render(
      <State initial={false}>
        {(isOpen, setOpen) => (
          <>
            {menuAround(null, { onContextMenu: () => setOpen(true) })}
            {isOpen && (
              <Dismiss onDismiss={reason} focusOutside>
                <Press onPress={say('item')}>
                  <Box as="button" id="item" autoFocus onClick={say('click')} />
                </Press>
              </Dismiss>
            )}
          </>
        )}
      </State>,
    );
    for (const [x, y] of [
      [150, 150],
      [300, 300],
    ]) {
      await touch.down(x, y);
      await wait(650);
      await touch.up();
      await expect(() => [log, focusedId()], [[], 'item']);
    }
  },
);

for (const [name, interrupt] of Object.entries({
  moves: () => touch.move(150, 180, 3),
  'is joined by another': () => secondFinger.down(250, 250),
  'is disabled under it': () => render(menuAround(null, { disabled: true })),
})) {
  test(`ContextMenu: a finger that ${name} asks for nothing`, ['touch', 'fingers'], async () => {
    await render(menuAround(null));
    await touch.down(150, 150);
    await interrupt();
    await wait(650);
    await expectLog();
  });
}

test(
  'ContextMenu: a finger that rests on a Draggable asks, and one that then moves on drags',
  ['touch'],
  async () => {
    await render(
      menuAround(
        <Draggable onDragStart={say('drag')}>
          <Box id="card" />
        </Draggable>,
      ),
    );
    await touch.down(150, 150);
    await expectLog('touch 150,150 card');
    await touch.move(250, 150, 3);
    await touch.up();
    await expect(() => [log, $('card').hasAttribute('data-drag-ready')], [[], false]);
    await touch.down(150, 150);
    await wait(300);
    await touch.move(250, 150, 2);
    await wait(400);
    await touch.up();
    await expectLog('drag');
  },
);

test(
  "ContextMenu: a field keeps the browser's menu, for each way of asking",
  ['rightClick', 'touch', 'devtools'],
  async () => {
    const prevented = nativeMenus();
    await render(menuAround(<Box as="input" id="field" />));
    await mouse.tap(150, 150, { button: 2 });
    await keys.press('Escape', 'Shift+F10', 'Escape');
    await touch.down(150, 150);
    await wait(650);
    await touch.up();
    await expect(() => [log, [...new Set(prevented())]], [[], [false]]);
  },
);

test('ContextMenu: the innermost asks, a disabled one shields, and a portal is no part of it', async () => {
  await render(
    <Observer of={ContextMenu} onContextMenu={say('observed')}>
      {menuAround(
        <>
          <ContextMenu onContextMenu={say('inner')}>
            <p id="inner" />
          </ContextMenu>
          <ContextMenu disabled>
            <p id="disabled" />
          </ContextMenu>
          <ContextMenu />
          {onBody(<p id="portal" />)}
        </>,
      )}
    </Observer>,
  );
  const opensNativeMenu = ['inner', 'disabled', 'portal'].map((id) => sendNativeMenu($(id)));
  await expectLog('inner', 'observed');
  await expect(() => opensNativeMenu, [false, true, true]);
});
