import { startTransition } from 'react';
import { Draggable, Droppable, FocusGroup, useDrag } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  State,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { range, Watch } from '../../../scenes.jsx';
import { carry, leftBehind, over, Source, Zone } from '../../../dragAndDrop.jsx';
import { Board, lift, moved, order, readAfterEach, SIDES, topOf } from '../../../sorting.jsx';
import { VirtualList } from '../../../virtualList.jsx';

const dragged = () => [...document.querySelectorAll('[data-dragging]')].map(({ id }) => id);

const APPS = {
  'a sortable list': {},
  'a plain list': { sortable: false },
  'rows with two positions': { positions: SIDES },
  'rows keyed by their index': { keyOf: (_, index) => index },
  'rows that remount as they move': { keyOf: (id, index) => id + index },
  'a transition': { commit: startTransition },
  'a timer': { commit: (work) => setTimeout(work, 60) },
  animate: { draggable: { animate: 2000 } },
};

for (const [name, props] of Object.entries(APPS)) {
  test(`Making way: each arrow moves one place and Up undoes Down, and a drop on the source counts, with ${name}`, async () => {
    await render(
      <FocusGroup>
        <Board makesWay initial={['abcd']} {...props} />
      </FocusGroup>,
    );
    await lift('b');
    const state = () => [...order(), focusedId(), dragged(), over()];
    for (const [key, wanted] of [
      ['ArrowDown', 'acbd'],
      ['ArrowDown', 'acdb'],
      ['ArrowUp', 'acbd'],
    ]) {
      await keys.press(key);
      await expect(state, [wanted, 'b', ['b'], []]);
    }
    log.length = 0;
    await keys.press(' ');
    await expectLog('end true');
    await expect(() => topOf('b'), 140);
    await carry(mouse, [120, 180], [120, 165]);
    await mouse.move(120, 95);
    await expect(() => [order(), dragged(), over()], [['abcd'], ['b'], []]);
    await mouse.up();
    await expect(() => [log.at(-1), leftBehind()], ['end true', 0]);
  });
}

testEach(
  [mouse, touch],
  'Making way: across lists and into an empty one, with the state hook and the latest handlers',
  async (device) => {
    await render(
      <Watch hook={useDrag} name="dragging">
        <Board makesWay initial={['ab', 'x', '']} />
      </Watch>,
    );
    await carry(device, [140, 45], [120, 45]);
    await device.move(360, 45);
    await expect(() => [order(), dragged()], [['b', 'ax', ''], ['a']]);
    await device.move(600, 400);
    await device.move(600, 410);
    await device.up();
    await expectLog('dragging true', 'a on x', 'a to 2', 'end true', 'dragging false');
    await expect(() => [order(), leftBehind()], [['b', 'x', 'a'], 0]);
  },
);

test('Making way: a source that is remounted in another list ends with its new handlers, and Escape says it was not dropped', async () => {
  await render(
    <State initial={0}>
      {(column, setColumn) =>
        range(2).map((at) => (
          <Zone
            key={at}
            id={`list${at}`}
            at={[100 + at * 200, 100, 150, 300]}
            onDropEnter={() => setColumn(at)}
          >
            {column === at && (
              <Source onDragEnd={({ dropped }) => log.push(`in ${column} ${dropped}`)}>
                <p id="card" tabIndex={0}>
                  Card
                </p>
              </Source>
            )}
          </Zone>
        ))
      }
    </State>,
  );
  await lift('card');
  await keys.press('ArrowRight', ' ', ' ', 'ArrowLeft', 'Escape');
  await expectLog('in 1 true', 'in 0 false');
});

test('Making way: a tall row is passed once, and again only when the pointer turns back', async () => {
  await render(<Board makesWay initial={['abc']} heights={{ b: 200 }} />);
  await carry(mouse, [120, 60], [120, 45]);
  for (const y of [85, 90, 88, 93, 120, 116, 160]) await mouse.move(120, y);
  await expectLog('a on b');
  for (const y of [140, 130, 133, 100]) await mouse.move(120, y);
  await expectLog('a on b');
  await mouse.up();
  await expect(() => [order(), log], [['abc'], ['end true']]);
});

test('Making way: it works where only the boxes change', async () => {
  await render(
    <State initial={[...'abc']}>
      {(ids, setIds) => (
        <Droppable sortable>
          <Box at={[20, 20, 200, 300]}>
            {[...'abc'].map((id) => (
              <Zone
                key={id}
                id={id}
                onDropEnter={({ data }) => setIds(moved([ids], data, 0, id, 'on')[0])}
              >
                <Source data={id}>
                  <div
                    id={id}
                    tabIndex={0}
                    style={{
                      position: 'absolute',
                      top: ids.indexOf(id) * 60,
                      height: 50,
                      width: 200,
                    }}
                  />
                </Source>
              </Zone>
            ))}
          </Box>
        </Droppable>
      )}
    </State>,
  );
  await lift('a');
  const seen = await readAfterEach('Down Down Up', () => topOf('a'));
  await keys.press(' ');
  await expect(() => [seen, log], [[80, 140, 80], ['end dropped']]);
});

test('Making way: a placeholder that pushes the source away has not moved it', async () => {
  await render(
    <State initial={false}>
      {(isOver, setIsOver) => (
        <>
          <Zone id="top" onDropEnter={() => setIsOver(true)}>
            <p id="top" style={{ paddingTop: isOver ? 60 : 0 }}>
              Top
            </p>
          </Zone>
          <Source>
            <p id="card" tabIndex={0}>
              Card
            </p>
          </Source>
        </>
      )}
    </State>,
  );
  await lift('card');
  await keys.press('ArrowUp', ' ');
  await expectLog('drop top on', 'end dropped');
});

test('Making way: in a virtual list, far past the first screen', async () => {
  await render(
    <State initial={range(1000)}>
      {(ids, setIds) => (
        <VirtualList
          count={1000}
          keyOf={(index) => ids[index]}
          row={(index) => (
            <Droppable
              onDropEnter={({ data }) => setIds(moved([ids], data, 0, ids[index], 'on')[0])}
            >
              <Draggable
                data={ids[index]}
                animate
                onDragEnd={({ dropped }) => log.push(`${dropped} ${index}`)}
              >
                <div id={`row${ids[index]}`} tabIndex={0} style={{ height: 20 }}>
                  {ids[index]}
                </div>
              </Draggable>
            </Droppable>
          )}
        >
          {(rows) => <Droppable sortable>{rows}</Droppable>}
        </VirtualList>
      )}
    </State>,
  );
  await lift('row1');
  for (let index = 2; index <= 18; index++) {
    await expect(() => !!$(`row${index}`), true);
    await keys.press('ArrowDown');
  }
  await keys.press(' ');
  await expect(() => [log, focusedId()], [['true 18'], 'row1']);
});

test('Making way: a reorder at the top of a scrolled list does not scroll it', async () => {
  await render(
    <Board
      makesWay
      initial={['abcdefghijklmnop']}
      columnStyle={{ overflow: 'auto' }}
      draggable={{ autoScroll: false }}
    />,
  );
  $('column0').scrollTop = 240;
  const { cssText } = $('column0').style;
  await carry(mouse, [120, 45], [120, 105]);
  await expect(() => [topOf('f'), topOf('e')], [20, 80]);
  await mouse.up();
  await expect(() => $('column0').style.cssText, cssText);
});

test('Making way: a virtual list that reuses its elements as it scrolls has not moved the source', async () => {
  const row = (index) => (
    <Zone id={index} onDropEnter={() => {}}>
      <Source data={index}>
        <div id={`row${index}`} tabIndex={0} style={{ height: 20 }}>
          {index}
        </div>
      </Source>
    </Zone>
  );
  await render(
    <VirtualList count={1000} reuses row={row}>
      {(rows) => <Droppable sortable>{rows}</Droppable>}
    </VirtualList>,
  );
  await lift('row4');
  for (let index = 5; index <= 20; index++) {
    await keys.press('ArrowDown');
    await expect(over, [`row${index} on`]);
    await expect(dragged, $('row4') ? ['row4'] : []);
  }
  await keys.press(' ');
  await expectLog('drop 20 on', 'end dropped');
});

for (const makesWay of [true, false]) {
  test(`A source that has focus keeps it when a mouse takes it to another list, ${makesWay ? 'making way' : 'by the drop'}`, async () => {
    await render(<Board makesWay={makesWay} initial={['ab', 'x']} />);
    await mouse.drag([120, 45], [360, 30]);
    await expect(() => [order(), focusedId()], [['b', 'ax'], 'a']);
  });
}
