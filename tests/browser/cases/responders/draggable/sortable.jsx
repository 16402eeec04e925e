import {
  Activity,
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  test,
} from '../../../kit.jsx';
import { range } from '../../../scenes.jsx';
import { ALL_POSITIONS, carry, leftBehind, over, Source, Zone } from '../../../dragAndDrop.jsx';
import { Board, lift, order, readAfterEach, SIDES } from '../../../sorting.jsx';
import { countWork } from '../../checks/counting.js';

const place = () => over().join();

async function expectPlacesAt(from, points, wanted) {
  const seen = [];
  await carry(mouse, points[0], from);
  for (const point of points) {
    await mouse.move(...point);
    seen.push(place());
  }
  await keys.press('Escape');
  await mouse.up();
  await expect(() => seen, wanted);
}

async function expectStops(strokes, wanted) {
  const seen = await readAfterEach(strokes, place);
  await expect(() => seen, wanted);
}

test('Sortable: a gap goes to the nearest row, through a board to its columns, and an empty column takes it', async () => {
  await render(<Board initial={['abc', 'xy', '']} />);
  await expectPlacesAt(
    [120, 165],
    [
      [120, 73],
      [120, 77],
      [120, 137],
      [120, 400],
      [250, 30],
      [360, 400],
      [600, 300],
      [745, 30],
    ],
    ['a after', 'b before', '', '', 'x before', 'y after', 'column2 on', 'column2 on'],
  );
  await mouse.drag([120, 165], [120, 73]);
  await expect(order, ['acb', 'xy', '']);
});

test('Sortable: without it a gap has no place, and in it a gap nearest to the own row drops nothing', async () => {
  await render(<Board initial={['abc']} sortable={false} />);
  await mouse.drag([120, 165], [120, 73]);
  await expectLog('end false');
  await render(<Board key="sortable" initial={['abc']} />);
  await mouse.drag([120, 165], [120, 400]);
  await expectLog('end false');
});

test('Sortable: rows that refuse, are disabled or hidden are passed over', async () => {
  const rowProps = { b: { accept: () => false }, c: { disabled: true } };
  await render(<Board initial={['abcd', 'x']} rowProps={rowProps} />);
  $('a').hidden = true;
  await expectPlacesAt(
    [360, 45],
    [
      [120, 45],
      [120, 75],
      [120, 105],
    ],
    ['d before', 'd before', ''],
  );
  $('a').hidden = false;
  await lift('x');
  await expectStops('Left Down Down Down', ['a before', 'a after', 'd before', 'd after']);
});

test('Sortable: with all its rows scrolled off the screen, the last one is still the nearest', async () => {
  await render(
    <>
      <Zone id="list" sortable>
        <div style={{ width: 200, height: 9000 }}>
          {range(100).map((at) => (
            <Zone key={at} id={at} positions={SIDES}>
              <p id={`row${at}`} style={{ height: 20, margin: 0 }} />
            </Zone>
          ))}
        </div>
      </Zone>
      <Source at={[400, 100]} />
    </>,
  );
  scrollTo(0, 5000);
  await expectPlacesAt([450, 150], [[100, 300]], ['row99 after']);
});

test('Sortable: a move in a gap measures no more in a list ten times as long', async () => {
  const reads = [];
  for (const count of [200, 2000]) {
    const ids = range(count).map((at) => `r${at}`);
    await render(<Board key={count} initial={[ids]} columnStyle={{ overflow: 'auto' }} />);
    $('column0').scrollTop = 6000;
    await carry(mouse, [120, 250], [120, 165]);
    reads.push((await countWork(() => mouse.move(120, 253)))['box reads']);
    await expect(place, 'r103 after');
    await mouse.up();
  }
  await expect(() => reads[1] < reads[0] * 1.5 || reads, true);
});

test('Sortable by keys: each gap is one stop, the own row is one with its gaps, and arrows stay in the list', async () => {
  await render(<Board initial={['abcd', 'xy']} />);
  await lift('b');
  await expectStops('Down Down Down Up Up Up Up End Home Down', [
    ...['d before', 'd after', 'd after', 'd before', '', 'a before', 'a before'],
    ...['d after', 'a before', ''],
  ]);
  await keys.press('ArrowDown', ' ');
  await expect(order, ['acbd', 'xy']);
  await lift('x');
  await expectStops('Down Down Down', ['y after', 'y after', 'y after']);
});

test("Sortable by keys: a row's on is a stop between its gaps", async () => {
  await render(<Board initial={['abc']} positions={ALL_POSITIONS} />);
  await lift('a');
  await expectStops('Down Down Down Down', ['b on', 'c before', 'c on', 'c after']);
});

test('Sortable by keys: arrows across go to the next list, however short or empty, and Tab visits every stop', async () => {
  await render(<Board initial={['abcdef', '', 'x']} />);
  await lift('f');
  await expectStops('Right Down Right Right Left Left', [
    ...['column1 on', 'column1 on', 'x after', 'x after', 'column1 on', 'e before'],
  ]);
  await keys.press('Escape');
  await render(<Board key="short" initial={['abcdef', 'x', 'uvwyz']} />);
  await lift('f');
  await expectStops('Right Right', ['x after', 'v before']);
  await keys.press('Escape');
  await render(<Board key="tab" initial={['abc', '', 'x']} />);
  await lift('a');
  await expectStops('Tab Tab Tab Tab Tab Tab Shift+Tab', [
    ...['c before', 'c after', 'column1 on', 'x before', 'x after', '', 'x after'],
  ]);
});

for (const dir of ['ltr', 'rtl']) {
  test(`Sortable by keys: in a list that wraps, Down puts the row one line down, and Up back (${dir})`, async () => {
    const columnStyle = {
      display: 'flex',
      flexWrap: 'wrap',
      alignContent: 'start',
      direction: dir,
    };
    const rowStyle = { width: 60 };
    await render(<Board initial={['abcdefghi']} axis="x" {...{ columnStyle, rowStyle }} />);
    const forwards = dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft';
    const seen = [];
    for (const strokes of [
      ['ArrowDown'],
      ['ArrowUp'],
      ['ArrowDown', 'ArrowDown', 'ArrowUp'],
      [forwards],
    ]) {
      await lift('c');
      await keys.press(...strokes, ' ');
      seen.push(...order());
    }
    await expect(() => seen, ['abdefcghi', 'abcdefghi', 'abdefcghi', 'abdefgchi']);
  });
}

test('Sortable by keys: a key does work in proportion to the number of Droppables', async () => {
  const compare = Node.prototype.compareDocumentPosition;
  const counts = [];
  for (const count of [40, 400]) {
    await render(
      <Board key={count} initial={[range(count).map((at) => `r${at}`)]} sortable={false} />,
    );
    await lift('r3');
    let comparisons = 0;
    Node.prototype.compareDocumentPosition = function (other) {
      comparisons++;
      return compare.call(this, other);
    };
    const work = await countWork(() => keys.press('Tab', 'ArrowDown'));
    counts.push(comparisons + work['box reads'] + work['style reads']);
    await keys.press('Escape');
  }
  await expect(() => counts[1] < counts[0] * 11 || counts, true);
});

test('Sortable: with no rows and no content, nothing breaks', async () => {
  await render(
    <>
      <Source />
      <Zone id="nothing" sortable />
      <Zone id="empty" sortable at={[400, 100]} />
    </>,
  );
  await mouse.drag([150, 150], [450, 150]);
  await lift('card');
  await keys.press('Home', 'ArrowRight', 'End', ' ');
  await expectLog('drop empty on', 'end dropped', 'drop empty on', 'end dropped');
});

test('Droppable: the place is kept when it renders another element, and onDropOverChange follows it', async () => {
  const view = (key) => (
    <>
      <Source />
      <Zone id="bin" logsAll onDropOverChange={(isOver) => log.push(`over ${isOver}`)}>
        <Box key={key} id={key} at={[400, 100]} />
      </Zone>
    </>
  );
  await render(view('first'));
  await lift('card');
  await keys.press('ArrowRight');
  await render(view('second'));
  await expect(over, ['second on']);
  await keys.press(' ');
  await expectLog(
    'enter bin on',
    'over true',
    'leave bin on',
    'over false',
    'drop bin on',
    'end dropped',
  );
  await expect(leftBehind, 0);
});

test('Droppable: during a view transition it is found by its box', async () => {
  await render(<Board initial={['abc']} />);
  await carry(mouse, [120, 60], [120, 30]);
  const transition = document.startViewTransition(() => {});
  await transition.ready;
  for (const animation of document.getAnimations()) animation.pause();
  await mouse.move(120, 180);
  await expect(() => [document.elementFromPoint(120, 180).localName, place()], ['html', 'c after']);
  await mouse.up();
  await expect(order, ['bca']);
});

test('By keys: Activity hiding the source cancels', ['Activity'], async () => {
  const view = (mode) => (
    <>
      <Activity mode={mode}>
        <div>
          <Source />
        </div>
      </Activity>
      <Zone id="bin" at={[400, 100]} />
    </>
  );
  await render(view('visible'));
  await lift('card');
  await render(view('hidden'));
  await expectLog('end canceled');
});
