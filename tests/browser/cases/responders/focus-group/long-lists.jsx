// Lists of which only some items are rendered, on @tanstack/react-virtual.
import { FocusGroup } from 'react-responders';
import {
  $,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  State,
  test,
} from '../../../kit.jsx';
import { expectTabs, range } from '../../../scenes.jsx';
import { VirtualList } from '../../../virtualList.jsx';

const labelAt = (index) => (index === 7000 ? 'Zebra' : 'Ant');
const option = (id, label, props) => (
  <div id={`n${id}`} role="option" tabIndex={-1} style={{ height: 20 }} {...props}>
    {label}
  </div>
);

function long({
  ids = range(10_000),
  row = (index) => option(ids[index], labelAt(index)),
  reuses,
  ...props
} = {}) {
  return (
    <>
      <VirtualList count={ids.length} row={row} keyOf={(index) => ids[index]} reuses={reuses}>
        {(list, reveal) => (
          <FocusGroup
            orientation="vertical"
            count={ids.length}
            onReveal={reveal}
            labelAt={labelAt}
            {...props}
          >
            {list}
          </FocusGroup>
        )}
      </VirtualList>
      <input id="after" />
    </>
  );
}

async function expectEach(steps) {
  for (const [stroke, id] of steps) {
    await keys.press(stroke);
    await expectFocus(id);
  }
}

test('Long list: End, typing, the page keys and wrap cover all its items', async () => {
  await render(
    long({
      typeahead: true,
      paging: true,
      wrap: true,
      onFocusMove: ({ index }) => log.push(index),
    }),
  );
  $('n0').focus();
  await expectEach([
    ['End', 'n9999'],
    ['ArrowDown', 'n0'],
    ['ArrowUp', 'n9999'],
    ['z', 'n7000'],
    ['PageDown', 'n7010'],
    ['Home', 'n0'],
  ]);
  await expectLog(9999, 0, 9999, 7000, 7010, 0);
});

test(
  'Long list: a held key, and keys that come faster than rendering, add up',
  ['keyRepeat'],
  async () => {
    await render(long());
    $('n0').focus();
    for (let count = 0; count < 25; count++) await keys.down('ArrowDown');
    await keys.up('ArrowDown');
    await expectFocus('n25');
    for (const key of ['End', 'ArrowUp', 'ArrowUp']) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    }
    await expectFocus('n9997');
  },
);

test('Long list: a disabled item that was not rendered is passed over', async () => {
  await render(
    long({
      row: (index) => <button id={`n${index}`} disabled={index > 9997} style={{ height: 20 }} />,
    }),
  );
  $('n0').focus();
  await expectEach([['End', 'n9997']]);
});

for (const reuses of [false, true]) {
  test(`Long list: focus stays in it when its item is ${reuses ? 'reused' : 'unmounted'} by a wheel`, async () => {
    await render(long({ reuses }));
    $('n3').focus({ preventScroll: true });
    await mouse.move(200, 200);
    await mouse.wheel(600);
    await expect(() => [focusedId(), !!$('n3'), $('list').scrollTop > 200], ['list', false, true]);
    await expectEach([['ArrowDown', 'n4']]);
    await expect(() => $('list').hasAttribute('tabindex'), false);
  });
}

test('Long list: an item gets focus back when it is scrolled back, and Tab comes back to it', async () => {
  await render(long());
  $('n3').focus({ preventScroll: true });
  $('list').scrollTop = 5000;
  await expectFocus('list');
  $('list').scrollTop = 0;
  await expectFocus('n3');
  await expectTabs('Tab', 'after');
  $('list').scrollTop = 5000;
  await expect(() => !!$('n3'), false);
  await expectEach([['Shift+Tab', 'n3']]);
});

test('Long list: deleting gives focus to a neighbour, and an item keeps it when another goes', async () => {
  const without = (...gone) => long({ ids: range(100).filter((id) => !gone.includes(id)) });
  await render(without());
  $('n3').focus({ preventScroll: true });
  await render(without(3));
  await expectFocus('n4');
  await render(without(0, 3));
  await expectEach([
    ['ArrowDown', 'n5'],
    ['End', 'n99'],
  ]);
  await render(without(0, 3, 99));
  await expectFocus('n98');
});

test('Long list: a table keeps its column in rows that were not rendered', async () => {
  const row = (index) => (
    <div role="row">
      {range(3).map((column) => (
        <span key={column} id={`${index}.${column}`} role="gridcell" tabIndex={-1}>
          x
        </span>
      ))}
    </div>
  );
  await render(long({ orientation: 'table', row }));
  $('0.1').focus();
  await expectEach([
    ['PageDown', '10.1'],
    ['PageDown', '20.1'],
    ['Control+End', '9999.2'],
    ['ArrowLeft', '9999.1'],
  ]);
  $('list').scrollTop = 0;
  await expectFocus('list');
  await expectEach([
    ['ArrowUp', '9998.1'],
    ['Control+Home', '0.0'],
  ]);
});

/** Renders ten indexes around the one that was last asked for. */
const windowed = (props, view) => (
  <State initial={0}>
    {(first, setFirst) => (
      <FocusGroup count={100} onReveal={({ index }) => setFirst(index - (index % 10))} {...props}>
        {view(range(10).map((n) => first + n))}
      </FocusGroup>
    )}
  </State>
);

test('Long list: aria-posinset tells an index, also where each item is a target', async () => {
  await render(
    windowed({}, (shown) =>
      shown.map((n) => <button key={n} id={`n${n}`} aria-posinset={n + 1} />),
    ),
  );
  $('n9').focus();
  await expectEach([
    ['ArrowDown', 'n10'],
    ['End', 'n99'],
    ['Home', 'n0'],
  ]);
});

test('Long list: with aria-rowindex, the header row counts', async () => {
  const row = (n) => (
    <tr key={n} aria-rowindex={n + 1}>
      <td id={`n${n}`} tabIndex={-1} />
    </tr>
  );
  await render(
    windowed({ orientation: 'table' }, (shown) => (
      <table>
        <thead>{row(0)}</thead>
        <tbody>{shown.filter(Boolean).map(row)}</tbody>
      </table>
    )),
  );
  $('n0').focus();
  await expectEach([
    ['Control+End', 'n99'],
    ['Control+Home', 'n0'],
    ['ArrowDown', 'n1'],
  ]);
});

test('Long list: a grid moves by whole rows that are not rendered', async () => {
  const style = { display: 'grid', gridTemplateColumns: 'repeat(5, 40px)' };
  await render(
    windowed({ orientation: 'grid', wrap: 'flow' }, (shown) => (
      <div style={style}>
        {shown.map((n) => (
          <button key={n} id={`n${n}`} data-index={n}>
            {n}
          </button>
        ))}
      </div>
    )),
  );
  $('n7').focus();
  await expectEach([
    ['ArrowDown', 'n12'],
    ['ArrowUp', 'n7'],
    ['ArrowRight', 'n8'],
    ['ArrowRight', 'n9'],
    ['ArrowRight', 'n10'],
  ]);
});
