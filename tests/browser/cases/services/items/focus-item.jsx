import { startTransition, Suspense, useLayoutEffect, useState } from 'react';
import { FocusGroup, focusItem, Keyboard, Pressable, VirtualFocus } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  render,
  say,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { onBody, range } from '../../../scenes.jsx';
import { VirtualList } from '../../../virtualList.jsx';

/** A capital letter is disabled. */
const buttons = (ids) => [...ids].map((id) => <button key={id} id={id} disabled={id < 'a'} />);

const group = (content, props) => (
  <>
    <button id="outside" />
    <FocusGroup onFocusMove={say('moved')} {...props}>
      <div id="list">{content}</div>
    </FocusGroup>
  </>
);

const microtasks = async () => {
  for (let left = 5; left > 0; left--) await undefined;
};

/** Makes each move, and compares where it led before any other task has run. */
async function expectMoves(moves, read = focusedId) {
  const seen = [];
  for (const [to] of moves) {
    focusItem($('list'), to);
    await microtasks();
    seen.push(read());
  }
  await expect(
    () => seen,
    moves.map(([, id]) => id),
  );
}

test('focusItem: it takes focus into a group and moves it, with no onFocusMove', async () => {
  await render(group(buttons('aBcd')));
  $('outside').focus();
  await expectMoves([
    ['next', 'a'],
    ['next', 'c'],
    ['last', 'd'],
    ['next', 'd'],
    ['previous', 'c'],
    ['first', 'a'],
    [$('d'), 'd'],
    [2, 'c'],
    [0, 'a'],
    [1, 'c'],
  ]);
  $('outside').focus();
  await expectMoves([['next', 'd']]);
  await expectLog();
});

test('focusItem: it wraps and scrolls as a key would, and several calls add up', async () => {
  await render(
    <FocusGroup wrap>
      <Box id="list" style={{ overflow: 'auto' }}>
        {range(10).map((at) => (
          <div key={at} id={`r${at}`} tabIndex={-1} style={{ height: 50 }} />
        ))}
      </Box>
    </FocusGroup>,
  );
  await expectMoves(
    [
      [3, ['r3', 100]],
      ['last', ['r9', 400]],
      ['next', ['r0', 0]],
    ],
    () => [focusedId(), $('list').scrollTop],
  );
  for (const to of ['next', 'next', 'next', 'previous']) focusItem($('list'), to);
  await expectFocus('r2');
});

test('focusItem: an index out of range, an element that is no item, and a disabled group move nothing', async () => {
  await render(group(buttons('aBc')));
  await expectMoves([
    [2, 'c'],
    [3, 'c'],
    [-1, 'c'],
    [$('B'), 'c'],
    [$('outside'), 'c'],
  ]);
  await render(group(buttons('aBc'), { disabled: true }));
  await expectMoves([[0, 'c']]);
});

test('focusItem: the nearest group moves, and in an outer one it counts as one item', async () => {
  await render(
    group(
      <>
        {buttons('a')}
        <FocusGroup>
          <p id="inner">{buttons('bc')}</p>
        </FocusGroup>
        {buttons('d')}
      </>,
    ),
  );
  await expectMoves([
    [2, 'd'],
    [1, 'b'],
    [$('c'), 'c'],
    [1, 'c'],
    ['next', 'd'],
  ]);
  focusItem($('inner'), 'first');
  await expectFocus('b');
});

test('focusItem: in a table it goes by rows, and keeps the column', async () => {
  const row = (name) => (
    <tr key={name}>
      {range(3).map((at) => (
        <td key={at} id={name + at} tabIndex={-1}>
          x
        </td>
      ))}
    </tr>
  );
  await render(
    group(
      <table>
        <tbody>{[...'abc'].map(row)}</tbody>
      </table>,
      { orientation: 'table' },
    ),
  );
  await expectMoves([
    [$('a1'), 'a1'],
    ['next', 'b1'],
    [2, 'c1'],
    [3, 'c1'],
    ['previous', 'b1'],
    [1, 'b1'],
    ['first', 'a0'],
    ['last', 'c2'],
  ]);
});

test('focusItem: in a long list it asks for the row, also when focus is outside or scrolled away', async () => {
  const shortcuts = { 'Control+Down': ({ target }) => focusItem(target, 'next') };
  await render(
    <VirtualList
      count={1000}
      row={(at) => <div id={`r${at}`} role="option" tabIndex={-1} style={{ height: 20 }} />}
    >
      {(list, reveal) => (
        <FocusGroup
          count={1000}
          onFocusMove={say('moved')}
          onReveal={(event) => (log.push(event.index), reveal(event))}
        >
          <Keyboard shortcuts={shortcuts}>{list}</Keyboard>
        </FocusGroup>
      )}
    </VirtualList>,
  );
  focusItem($('list'), 1000);
  focusItem($('list'), 500);
  await expectFocus('r500');
  $('list').scrollTop = 0;
  await expectFocus('list');
  await keys.press('Control+ArrowDown');
  await expect(() => [log, focusedId()], [[500, 501], 'r501']);
});

const TIMINGS = {
  'a key': (work) => work(),
  'a timer': (work) => setTimeout(work),
  'a transition': startTransition,
};

for (const [name, run] of Object.entries(TIMINGS)) {
  test(`focusItem: it waits for an update that is made after the call, in ${name}`, async () => {
    await render(
      <State initial="ab">
        {(ids, set) => (
          <Keyboard shortcuts={{ x: () => run(() => (focusItem($('list'), 'last'), set('abc'))) }}>
            {group(buttons(ids))}
          </Keyboard>
        )}
      </State>,
    );
    $('a').focus();
    await keys.press('x');
    await expectFocus('c');
  });
}

/** Adds the item `d` in a transition, which stays suspended until `finish` is called. */
async function beginSlowUpdate(to) {
  let [finish, isDone, add] = [];
  const loading = new Promise((resolve) => (finish = () => resolve((isDone = true))));
  function Late() {
    if (!isDone) throw loading;
    return buttons('d');
  }
  await render(
    <State>
      {(hasLate, set) => {
        add = () => startTransition(() => set(true));
        return (
          <Suspense>
            {group(
              <>
                {buttons('abc')}
                {hasLate && <Late />}
              </>,
            )}
          </Suspense>
        );
      }}
    </State>,
  );
  $('a').focus();
  add();
  focusItem($('list'), to);
  await expectFocus('a');
  return finish;
}

test('focusItem: it waits for a transition that suspends', async () => {
  (await beginSlowUpdate('last'))();
  await expectFocus('d');
});

test('focusItem: the next key ends the wait, and goes on from the item', async () => {
  await beginSlowUpdate('last');
  await keys.press('ArrowUp');
  await expectFocus('b');
});

test("focusItem: it works from a child's layout effect, and from a row that is removed", async () => {
  function Rows() {
    const [ids, setIds] = useState('abc');
    useLayoutEffect(() => focusItem($('list'), 1), []);
    const remove = ({ target }) => (setIds(ids.replace(target.id, '')), focusItem(target, 'first'));
    return <Pressable onPress={remove}>{buttons(ids)}</Pressable>;
  }
  await render(group(<Rows />));
  await expectFocus('b');
  await keys.press('Enter');
  await expect(() => [focusedId(), $('list').children.length], ['a', 2]);
});

test('focusItem: the rest of the Enter that moved focus clicks nothing', async () => {
  const onKeyDown = ({ target }) => focusItem(target, 'next');
  await render(
    group(
      <>
        <div id="a" tabIndex={0} onKeyDown={onKeyDown} />
        <button id="b" onClick={say('click')} />
      </>,
    ),
  );
  $('a').focus();
  await keys.press('Enter');
  await expect(() => [log, focusedId()], [[], 'b']);
});

const active = () => $('field').getAttribute('aria-activedescendant');
const sayActive = ({ item }) => void log.push(item?.id ?? null);

const options = (ids) =>
  onBody(
    <div id="list" role="listbox">
      {[...ids].map((id) => (
        <p key={id} id={id} role="option" aria-disabled={id < 'a'}>
          {id}
        </p>
      ))}
    </div>,
  );

test('focusItem: it moves the active option, and focus stays in the field', async () => {
  await render(
    <VirtualFocus onActiveChange={sayActive}>
      <input id="field" />
      {options('aBcd')}
    </VirtualFocus>,
  );
  await expectMoves([['first', null]], active);
  $('field').focus();
  await expectMoves(
    [
      ['previous', 'd'],
      ['next', 'a'],
      ['next', 'c'],
      [3, 'd'],
      [4, 'd'],
      [$('a'), 'a'],
      ['last', 'd'],
    ],
    active,
  );
  await expect(() => [log.join(''), focusedId()], ['dacdad', 'field']);
});

function Combobox({ to, run = TIMINGS['a key'] }) {
  const [renders, setRenders] = useState(0);
  const move = ({ target }) => run(() => (setRenders(renders + 1), focusItem(target, to)));
  return (
    <VirtualFocus autoActivate onActiveChange={sayActive}>
      <Keyboard inFields shortcuts={{ F2: move, F4: () => setRenders(renders + 1) }}>
        <input id="field" autoFocus />
      </Keyboard>
      {renders > 0 && options('abc')}
    </VirtualFocus>
  );
}

for (const [name, run] of Object.entries(TIMINGS)) {
  test(`focusItem: it wins over autoActivate, in ${name} and after later renders`, async () => {
    await render(<Combobox to="last" run={run} />);
    await keys.press('F2');
    await expectLog('c');
    await keys.press('F4');
    await expectLog();
  });
}

test('focusItem: next goes on from the option that autoActivate chose, though the handler renders', async () => {
  await render(<Combobox to="next" />);
  await keys.press('F4', 'F2');
  await expectLog('a', 'b');
});

test('focusItem: autoActivate has its turn if the move leads nowhere', async () => {
  await render(<Combobox to={7} />);
  await keys.press('F2');
  await expectLog('a');
});

test('focusItem: a handler that answers each move with another does not freeze the page', async () => {
  const moveOn = ({ target }) => (
    log.push('change'),
    log.length < 1000 && focusItem(target, 'next')
  );
  await render(
    <VirtualFocus onActiveChange={moveOn}>
      <input id="field" autoFocus />
      {options('ab')}
    </VirtualFocus>,
  );
  focusItem($('field'), 'first');
  await wait(0);
  await expect(() => log.length, 100);
});
