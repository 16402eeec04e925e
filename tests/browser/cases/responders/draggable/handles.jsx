import {
  ContextMenu,
  Dismiss,
  Drag,
  Draggable,
  FocusGroup,
  Keyboard,
  Press,
} from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  touch,
  wait,
} from '../../../kit.jsx';
import { Hotkeys, onBody, range, reason } from '../../../scenes.jsx';
import { carry, leftBehind, over, previewBox, RIGHT, Source, Zone } from '../../../dragAndDrop.jsx';
import { Board, lift, order, readAfterEach } from '../../../sorting.jsx';

test('Handle: only it drags, and the preview and the attribute are of the whole row', async () => {
  await render(<Board grip initial={['abc']} />);
  await mouse.drag([150, 45], [150, 180]);
  await expectLog();
  await carry(mouse, [60, 180], [40, 40]);
  await expect(
    () => [previewBox(), $('a').hasAttribute('data-dragging')],
    [[40, 160, 200, 50], true],
  );
  await mouse.up();
  await expect(order, ['bca']);
});

test('Handle: a finger on it drags at once, and elsewhere scrolls', ['touchScroll'], async () => {
  await render(<Board grip initial={['abcdefghijklm']} columnStyle={{ overflow: 'auto' }} />);
  await touch.flick([40, 160], [40, 300]);
  await expectLog('c after e', 'end true');
  await touch.down(150, 400);
  await wait(330);
  await touch.move(150, 200, 6);
  await touch.up();
  await expect(() => [$('column0').scrollTop > 50, log], [true, []]);
});

test('Handle: the rest of the row is left to a Drag around it', async () => {
  await render(
    <Drag onDragStart={say('outer')}>
      <Board grip initial={['abc']} />
    </Drag>,
  );
  await mouse.drag([150, 45], [150, 180]);
  await mouse.drag([40, 40], [40, 180]);
  await expectLog('outer', 'a after c', 'end true');
});

test('Handle: the key lifts only from it, names the row, and it regains focus in another list', async () => {
  await render(<Board grip initial={['ab', 'x']} />);
  $('a').tabIndex = 0;
  await lift('a');
  await expect(leftBehind, 0);
  await lift('grip-a');
  await expect(
    () => document.querySelector('[aria-live]').textContent.split('.')[0],
    'Picked up a',
  );
  await keys.press('ArrowRight', ' ');
  await expect(() => [order(), focusedId()], [['b', 'ax'], 'grip-a']);
});

test('lockAxis: the preview, the place, auto-scroll and the arrows keep to it', async () => {
  await render(
    <Board
      initial={['abc', 'xy']}
      draggable={{ lockAxis: 'y' }}
      columnStyle={{ overflow: 'auto' }}
      rowStyle={{ width: 400 }}
    />,
  );
  await carry(mouse, [215, 180], [150, 40]);
  await expect(() => $('column0').scrollLeft, 0);
  await mouse.move(400, 180);
  await expect(() => [previewBox().slice(0, 2), over()], [[20, 160], ['c after']]);
  await keys.press('Escape');
  await mouse.up();
  await lift('a');
  const seen = await readAfterEach('Right Down', () => over().join());
  await expect(() => seen, ['', 'c before']);
});

test("By keys: no shortcut, hotkey or group gets any key, and the browser's own are not prevented", async () => {
  const prevented = [];
  window.addEventListener(
    'keydown',
    (event) => setTimeout(() => event.defaultPrevented && prevented.push(event.key)),
    true,
  );
  await render(
    <Hotkeys shortcuts={{ 'Mod+Y': say('hotkey') }}>
      <Keyboard
        shortcuts={{ Delete: say('delete') }}
        onKeyDown={({ key }) => key === 'o' && log.push(key)}
      >
        <FocusGroup typeahead>
          <div>
            <Source />
            <button>other</button>
          </div>
        </FocusGroup>
      </Keyboard>
      <Zone id="bin" at={RIGHT} />
    </Hotkeys>,
  );
  await lift('card');
  await keys.press('Delete', 'Control+y', 'o', 'End');
  await expect(() => [log, focusedId(), prevented], [[], 'card', [' ', 'End']]);
  await keys.press('Escape', 'Delete');
  await expectLog('end canceled', 'delete');
});

test('By keys: liftKey again drops, and an unknown name or a sequence lifts nothing', async () => {
  const view = (liftKey) => (
    <>
      <Source liftKey={liftKey} />
      <Zone id="bin" at={RIGHT} />
    </>
  );
  await render(view('M'));
  $('card').focus();
  await keys.press('m', 'ArrowRight', 'm');
  await expectLog('drop bin on', 'end dropped');
  for (const liftKey of ['g m', 'Spcae']) {
    await render(view(liftKey));
    await keys.press('g', 'm', ' ');
    await expect(leftBehind, 0);
  }
});

test('By keys: a space in the middle of a search lifts nothing', async () => {
  await render(
    <FocusGroup typeahead>
      <div role="listbox">
        {range(3).map((at) => (
          <Draggable key={at} onDragStart={say('lift')}>
            <p id={`row${at}`} role="option" tabIndex={0}>{`n ${at}`}</p>
          </Draggable>
        ))}
      </div>
    </FocusGroup>,
  );
  $('row2').focus();
  await keys.type('n 1');
  await expect(() => [focusedId(), log], ['row1', []]);
  await keys.press('ArrowDown', ' ');
  await expectLog('lift');
});

test('By keys: focus that the app moves cancels, also once the source has unmounted', async () => {
  const view = (hasSource) => (
    <>
      {hasSource && <Source />}
      <Zone id="bin" at={RIGHT} />
      <input id="field" />
    </>
  );
  await render(view(true));
  await lift('card');
  await render(view(false));
  $('field').focus();
  await keys.type('a b');
  await expect(() => [$('field').value, log], ['a b', ['end canceled']]);
});

test('By keys: a name from aria-labelledby has all its ids, and comes before aria-label', async () => {
  await render(
    <Source>
      <p id="card" tabIndex={0} aria-label="Label" aria-labelledby="one two">
        <b id="two">tent</b> <b id="one">Green</b>
      </p>
    </Source>,
  );
  await lift('card');
  await expect(
    () => document.querySelector('[aria-live]').textContent.split('.')[0],
    'Picked up Green tent',
  );
});

for (const [name, Opener, prop] of [
  ['ContextMenu', ContextMenu, 'onContextMenu'],
  ['long press', Press, 'onLongPress'],
]) {
  test(
    `A finger whose ${name} opened a menu drags if it moves on outside that`,
    ['touch'],
    async () => {
      await render(
        <State initial={false}>
          {(isOpen, setIsOpen) => (
            <>
              <Opener {...{ [prop]: () => setIsOpen(true) }}>
                <Source onDragStart={say('start')} />
              </Opener>
              <Zone id="bin" at={RIGHT} />
              {isOpen &&
                onBody(
                  <Dismiss onDismiss={(event) => (reason(event), setIsOpen(false))}>
                    <Box id="menu" at={[100, 155, 100, 200]} />
                  </Dismiss>,
                )}
            </>
          )}
        </State>,
      );
      await touch.down(150, 150);
      await expect(() => !!$('menu'), true);
      await touch.move(150, 250, 2);
      await expectLog();
      await touch.move(450, 200, 4);
      await touch.up();
      await expectLog('outside', 'start', 'drop bin on', 'end dropped');
    },
  );
}

test('Handle: one that is rendered anew during a lift keeps the focus', async () => {
  const view = (key) => (
    <>
      <Source handle="button">
        <p>
          <button key={key} id={key} />
        </p>
      </Source>
      <Zone id="bin" at={RIGHT} />
    </>
  );
  await render(view('first'));
  await lift('first');
  await render(view('second'));
  await expectFocus('second');
  await keys.press('Tab', ' ');
  await expectLog('drop bin on', 'end dropped');
});
