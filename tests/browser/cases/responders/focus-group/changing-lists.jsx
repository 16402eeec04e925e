// Long lists whose rows are sorted, scrolled away or late, and the keys that come meanwhile.
import { Suspense, useState } from 'react';
import { FocusGroup, Keyboard, ModalScope, Pressable } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  render,
  say,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { expectVisits, Hotkeys, range } from '../../../scenes.jsx';
import { VirtualList } from '../../../virtualList.jsx';

const sorted = (ids) => (
  <VirtualList
    count={ids.length}
    keyOf={(index) => ids[index]}
    row={(index) => <input id={`n${ids[index]}`} style={{ height: 12 }} />}
  >
    {(list, reveal) => (
      <FocusGroup count={ids.length} onReveal={reveal}>
        {list}
      </FocusGroup>
    )}
  </VirtualList>
);

test('Changing list: a row that is sorted keeps focus, also after a scroll', async () => {
  await render(sorted(range(100)));
  $('n5').focus();
  $('list').scrollTop = 70;
  await wait(100);
  await render(sorted(range(100).toSpliced(5, 1).toSpliced(8, 0, 5)));
  await keys.type('ab');
  await expect(() => $('n5').value, 'ab');
});

test('Changing list: typing reaches no other row when its own is sorted out of view', async () => {
  await render(sorted(range(100)));
  $('n5').focus();
  await render(sorted([...range(100).toSpliced(5, 1), 5]));
  await expectFocus('list');
  $('list').scrollTop = 5000;
  await expectFocus('n5');
});

const option = (index) => (
  <div id={`n${index}`} role="option" tabIndex={-1} style={{ height: 20 }} />
);

/** `onReveal` is answered after `delay`. Delete logs the row that `onFocusMove` has selected. */
function Late({ delay, row = option, hotkeys }) {
  const [selected, select] = useState();
  return (
    <VirtualList count={1000} row={row}>
      {(list, reveal) => (
        <Keyboard shortcuts={{ Delete: () => log.push(`delete ${selected}`) }}>
          <Hotkeys shortcuts={{ ...hotkeys }} />
          <FocusGroup
            count={1000}
            onReveal={(event) => setTimeout(reveal, delay, event)}
            onFocusMove={({ index }) => select(index)}
          >
            {list}
          </FocusGroup>
        </Keyboard>
      )}
    </VirtualList>
  );
}

test('Waiting move: shortcuts and hotkeys run once it has landed and is rendered, in order', async () => {
  const hotkeys = { 'g i': say('sequence'), p: { run: say('pan'), onKeyUp: say('up') } };
  await render(<Late delay={500} hotkeys={hotkeys} />);
  $('n2').focus();
  await keys.press('End', 'Delete', 'g', 'i', 'p');
  await expectLog('delete 999', 'sequence', 'pan', 'up');
});

test('Waiting move: a row’s own shortcut is that of the row where it lands, and Enter and Space press nothing', async () => {
  const row = (index) => (
    <Keyboard shortcuts={{ F2: say(`rename ${index}`) }}>
      <Pressable onPress={say('press')}>
        <button id={`n${index}`} onClick={say('click')} />
      </Pressable>
    </Keyboard>
  );
  await render(<Late delay={500} row={row} />);
  $('n2').focus();
  await keys.press('End', 'Enter', ' ', 'F2');
  await expectLog('rename 999');
});

test('Waiting move: a shortcut is dropped after a second, and a later key starts from the focused item', async () => {
  await render(<Late delay={1300} />);
  $('n2').focus();
  await keys.press('End', 'Delete');
  await expectFocus('n999');
  await expectLog();
  await render(<Late key="never" delay={60_000} />);
  $('n2').focus();
  await keys.press('End', 'Delete');
  await wait(1100);
  await expectVisits(['ArrowUp', 'Delete'], ['n1', 'n1']);
  await expectLog('delete 1');
});

function Page({ first, loading }) {
  if (loading && !loading.isDone) throw loading.promise;
  return (
    <div key={first}>
      {range(10).map((n) => (
        <input key={n} type="button" id={`n${first + n}`} data-index={first + n} />
      ))}
    </div>
  );
}

for (const [name, arrange] of Object.entries({
  'a new key on the list': (group, page) => group(page),
  'Suspense in the group': (group, page) =>
    group(<Suspense fallback={<p>Loading</p>}>{page}</Suspense>),
  'Suspense around the group': (group, page) => (
    <Suspense fallback={<p>Loading</p>}>{group(page)}</Suspense>
  ),
})) {
  test(`Waiting move: it survives ${name}`, async () => {
    const loading = { isDone: !name.includes('Suspense') };
    const view = (first, setFirst) => {
      function onReveal({ index }) {
        loading.promise = wait(100).then(() => (loading.isDone = true));
        setFirst(index - (index % 10));
      }
      const group = (children) => (
        <FocusGroup count={100} onReveal={onReveal} onFocusMove={({ index }) => log.push(index)}>
          {children}
        </FocusGroup>
      );
      return arrange(group, <Page first={first} loading={first && loading} />);
    };
    await render(<State initial={0}>{view}</State>);
    $('n2').focus();
    await keys.press('End');
    await expectFocus('n99');
    await expectLog(99);
  });
}

const tableRow = (index) => (
  <div role="row">
    {range(3).map((column) => (
      <span key={column} id={`${index}.${column}`} role="gridcell" tabIndex={-1}>
        x
      </span>
    ))}
  </div>
);
const withModal = (count, isOpen) => (
  <>
    <VirtualList count={count} row={tableRow}>
      {(list, reveal) => (
        <FocusGroup orientation="table" count={count} onReveal={reveal} onFocusMove={say('moved')}>
          {list}
        </FocusGroup>
      )}
    </VirtualList>
    <input id="after" />
    {isOpen && (
      <ModalScope>
        <input id="modal" />
      </ModalScope>
    )}
  </>
);

for (const isEmptied of [false, true]) {
  test(`Changing list: ${isEmptied ? 'an empty list' : 'a list whose row has scrolled away'} gets focus back after a modal`, async () => {
    const count = isEmptied ? 0 : 1000;
    await render(withModal(1000));
    // WebKit scrolls to a focused element later, which would undo the scroll below.
    $('3.1').focus({ preventScroll: true });
    if (isEmptied) await render(withModal(0));
    else $('list').scrollTop = 5000;
    await expectFocus('list');
    await render(withModal(count, true));
    await expectFocus('modal');
    await render(withModal(count));
    await expectFocus('list');
    await keys.press('ArrowDown');
    await expectFocus(isEmptied ? 'list' : '4.1');
  });
}

test('Changing list: Tab back into a list that was scrolled calls no onFocusMove', async () => {
  await render(withModal(1000));
  $('3.0').focus();
  $('after').focus();
  $('list').scrollTop = 5000;
  await expect(() => !!$('3.0'), false);
  await keys.press('Shift+Tab');
  await expectFocus('3.0');
  await expectLog();
});

const headed = (style) => (
  <FocusGroup paging>
    <Box id="list" at={[0, 0, 200, 200]} style={{ overflow: 'auto', ...style }}>
      <p style={{ height: 50, margin: 0 }}>Heading</p>
      {range(50).map((n) => (
        <div key={n} id={`n${n}`} tabIndex={-1} style={{ height: 20 }} />
      ))}
      <p style={{ height: 500, margin: 0 }}>Footer</p>
    </Box>
  </FocusGroup>
);

test('List: a move to an end scrolls to that end, if the item then still shows', async () => {
  await render(headed());
  $('n0').focus();
  await keys.press('End');
  await expect(() => $('list').scrollTop, 850);
  await keys.press('Home');
  await expect(() => $('list').scrollTop, 0);
});

test('List: paging is right under CSS zoom', async () => {
  await render(headed({ zoom: 2 }));
  $('n0').focus();
  await expectVisits(['PageDown'], ['n10']);
});

test('Long list: one key asks for at most 200,000 labels', async () => {
  let asked = 0;
  await render(
    <FocusGroup typeahead count={1e9} labelAt={() => (asked++, 'a')}>
      <input type="button" autoFocus data-index={0} />
    </FocusGroup>,
  );
  await keys.press('z');
  await expect(() => asked, 200_000);
});
