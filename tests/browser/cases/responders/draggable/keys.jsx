import { Dismiss, FocusGroup, Keyboard, ModalScope, Press } from 'react-responders';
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
} from '../../../kit.jsx';
import { list, onBody, range, reason, tall } from '../../../scenes.jsx';
import { ALL_POSITIONS, leftBehind, over, RIGHT, Source, Zone } from '../../../dragAndDrop.jsx';

const announced = () => [...document.querySelectorAll('[aria-live]')].map((at) => at.textContent);

async function lift(view) {
  await render(view);
  $('card').focus();
  await keys.press(' ');
}

async function expectPlaces(strokes, wanted) {
  const seen = [];
  for (const stroke of strokes) {
    await keys.press(stroke);
    seen.push(over().join());
  }
  await expect(() => seen, wanted);
}

const board = (
  <>
    <Source />
    <Zone id="refuses" at={[250, 100, 100, 100]} accept={() => false} />
    <Zone id="right" at={[400, 100, 100, 100]} />
    <Zone id="below" at={[400, 250, 100, 100]} positions={ALL_POSITIONS} />
    <Zone id="hidden" at={[400, 360, 100, 20]} style={{ display: 'none' }} />
    <Zone id="last" at={[400, 400, 100, 100]} />
  </>
);

test('By keys: arrows go to the nearest accepting place, through its positions first', async () => {
  await lift(board);
  await expect(() => [over(), $('card').hasAttribute('data-dragging')], [[], true]);
  await expectPlaces(
    [
      'ArrowUp',
      'ArrowRight',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
    ],
    [
      '',
      'right on',
      'below before',
      'below on',
      'below after',
      'last on',
      'last on',
      'below after',
    ],
  );
  await keys.press('Enter');
  await expectLog('drop below after', 'end dropped');
  await expect(() => [leftBehind(), focusedId()], [0, 'card']);
});

test("By keys: Tab goes by the page's order, and Space with no place drops nothing", async () => {
  await lift(board);
  await keys.press(' ');
  await expectLog('end');
  await keys.press(' ');
  await expectPlaces(
    ['Tab', 'Tab', 'Tab', 'Shift+Tab'],
    ['right on', 'below on', 'last on', 'below on'],
  );
  await expectFocus('card');
});

test('By keys: positions along x follow the direction of the text', async () => {
  await lift(
    <div dir="rtl">
      <Source />
      <Zone id="bin" at={RIGHT} axis="x" positions={['before', 'after']} />
    </div>,
  );
  await expectPlaces(['ArrowRight', 'ArrowRight'], ['bin after', 'bin before']);
});

test('By keys: each place is scrolled into view', async () => {
  await lift(
    list(
      <>
        <Source>
          <p id="card" tabIndex={0}>
            Card
          </p>
        </Source>
        {tall}
        <Zone id="bin">
          <p id="bin">Bin</p>
        </Zone>
      </>,
    ),
  );
  await keys.press('ArrowDown');
  await expect(() => $('bin').getBoundingClientRect().bottom <= 401, true);
  await keys.press('Escape');
  await expect(() => $('card').getBoundingClientRect().top >= -1, true);
});

for (const [name, cancel] of Object.entries({
  Escape: () => keys.press('Escape'),
  'a pointer press': () => mouse.tap(700, 500),
  'focus going elsewhere': () => $('other').focus(),
  'the window losing focus': () => window.dispatchEvent(new FocusEvent('blur')),
})) {
  test(`By keys: ${name} cancels`, async () => {
    await lift(
      <>
        {board}
        <input id="other" />
      </>,
    );
    await keys.press('ArrowRight');
    await cancel();
    await expectLog('end canceled');
    await expect(leftBehind, 0);
  });
}

test('By keys: its keys do nothing else, for a Press, a group, a shortcut, a layer or the page', async () => {
  await lift(
    <Dismiss onDismiss={reason}>
      <Keyboard shortcuts={{ 'Down, Enter, Escape': say('shortcut') }}>
        <FocusGroup>
          <div>
            <Source>
              <Press onPress={say('press')}>
                <Box as="button" id="card" onClick={say('click')} />
              </Press>
            </Source>
            <button />
          </div>
        </FocusGroup>
      </Keyboard>
      <Zone id="bin" at={[100, 300, 100, 100]} />
      {tall}
    </Dismiss>,
  );
  await keys.press('ArrowDown', 'Enter', ' ', 'ArrowDown', ' ', ' ', 'Escape');
  await expectLog('drop bin on', 'end dropped', 'drop bin on', 'end dropped', 'end canceled');
  await expect(() => [focusedId(), scrollY], ['card', 0]);
});

test('By keys: a held Space lifts once, and drops nothing', ['keyRepeat'], async () => {
  await render(board);
  $('card').focus();
  for (let count = 0; count < 3; count++) await keys.down(' ');
  await keys.up(' ');
  await expect(() => [log, $('card').hasAttribute('data-dragging')], [[], true]);
});

test('By keys: liftKey names another key or none, and a control in the card lifts nothing', async () => {
  const view = (liftKey) => (
    <Source liftKey={liftKey} onDragStart={say('start')}>
      <Box id="card" tabIndex={0}>
        <button id="inner" onClick={say('click')} />
      </Box>
    </Source>
  );
  await lift(view(false));
  await lift(view('Mod+Shift+M'));
  await keys.press('m');
  await expectLog();
  await keys.press('Control+Shift+M', 'Escape');
  await expectLog('start', 'end canceled');
  await render(view(undefined));
  $('inner').focus();
  await keys.press(' ');
  await expectLog('click');
});

for (const inGroups of [false, true]) {
  test(`By keys: a source that the drop remounts gets focus back${inGroups ? ', also in FocusGroups' : ''}`, async () => {
    await lift(
      <State initial={0}>
        {(column, setColumn) =>
          range(2).map((index) => (
            <Zone key={index} id={index} onDrop={() => setColumn(index)}>
              <FocusGroup disabled={!inGroups}>
                <Box id={`column${index}`} at={[100 + index * 200, 100, 150, 300]}>
                  {column === index && (
                    <Source>
                      <p id="card" tabIndex={0}>
                        Card
                      </p>
                    </Source>
                  )}
                  <button>Other</button>
                </Box>
              </FocusGroup>
            </Zone>
          ))
        }
      </State>,
    );
    await keys.press('ArrowRight', ' ');
    await expect(
      () => [focusedId(), $('card').parentNode.id, log],
      ['card', 'column1', ['end dropped']],
    );
  });
}

test('By keys: the source moving or unmounting does not cancel', async () => {
  const view = (order) => (
    <>
      <FocusGroup>
        <div>
          {order.map((name) => (
            <Source key={name} data={name}>
              <p id={name} tabIndex={0}>
                {name}
              </p>
            </Source>
          ))}
        </div>
      </FocusGroup>
      <Zone id="bin" at={[0, 300, 800, 100]} />
    </>
  );
  await lift(view(['card', 'b', 'c']));
  await render(view(['b', 'c', 'card']));
  await render(view(['b', 'c']));
  await keys.press('ArrowDown', 'Enter');
  await expectLog('drop bin on', 'end dropped');
});

test('By keys: each step is announced as text, and the announcement goes', async () => {
  await lift(
    <>
      <Source>
        <Box id="card" tabIndex={0}>
          {'<b>Card</b>'}
        </Box>
      </Source>
      <Zone id="bin" at={RIGHT} />
    </>,
  );
  await expect(() => announced().map((text) => text.split('.')[0]), ['Picked up <b>Card</b>']);
  await keys.press('ArrowRight');
  await expect(announced, ['Drop on bin.']);
  await keys.press('Enter');
  await expect(announced, ['Dropped <b>Card</b> on bin.']);
  await expect(announced, []);
});

test('By keys: announce gives the words, and is heard inside a ModalScope', async () => {
  const announce = ({ type, data, over: place, position, dropped }) =>
    `${type} ${data} ${place?.id} ${position} ${dropped}`;
  await lift(
    onBody(
      <ModalScope>
        <div role="dialog">
          <Source announce={announce} />
          <Zone id="bin" at={RIGHT} />
        </div>
      </ModalScope>,
    ),
  );
  await expect(announced, ['dragstart card undefined null false']);
  await keys.press('Tab');
  await expect(
    () => [announced(), document.querySelector('[aria-live]').closest('[inert]')],
    [['dragmove card bin on false'], null],
  );
  await keys.press('Enter');
  await expect(announced, ['dragend card bin on true']);
});

test('By keys: after the drop, a source that is scrolled away and back takes no focus', async () => {
  const view = (isShown) =>
    isShown && (
      <Source>
        <Box id="card" tabIndex={0} />
      </Source>
    );
  const page = (isShown) => (
    <>
      {view(isShown)}
      <Source data="other" />
    </>
  );
  await lift(page(true));
  await keys.press(' ');
  await mouse.move(400, 400);
  await mouse.wheel(100);
  await render(page(false));
  await render(page(true));
  await expect(() => document.activeElement.localName, 'body');
});

test("By keys: a row's cells are announced as separate words", async () => {
  await lift(
    <table>
      <tbody>
        <Source>
          <tr id="card" tabIndex={0}>
            <td>Tent</td>
            <td>Green</td>
          </tr>
        </Source>
      </tbody>
    </table>,
  );
  await expect(() => announced()[0].split('.')[0], 'Picked up Tent Green');
});
