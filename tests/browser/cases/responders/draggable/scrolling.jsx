import {
  $,
  Box,
  expect,
  expectLog,
  mouse,
  render,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { addCss, list, range, tall } from '../../../scenes.jsx';
import { carry, over, Source, Zone } from '../../../dragAndDrop.jsx';

const source = (props) => <Source at={[650, 100, 100, 100]} {...props} />;
const FROM = [700, 150];

const rows = range(40).map((index) => (
  <Zone key={index} id={`row${index}`}>
    <div id={`row${index}`} style={{ height: 100 }} />
  </Zone>
));

/** Px a second, by the times of frames. */
async function speedOf(scroller) {
  const sample = () =>
    new Promise((resolve) => requestAnimationFrame((time) => resolve([time, scroller.scrollTop])));
  const [fromTime, from] = await sample();
  await wait(500);
  const [toTime, to] = await sample();
  return ((to - from) / (toTime - fromTime)) * 1000;
}

test('Auto-scroll: it speeds up towards the edge, whatever scroll-behavior says', async () => {
  addCss('#list { scroll-behavior: smooth }');
  await render(
    <>
      {list(<div style={{ height: 20_000 }} />)}
      {source()}
    </>,
  );
  await carry(mouse, [200, 290], FROM);
  const speeds = [];
  for (const y of [295, 350, 399]) {
    await mouse.move(200, y);
    speeds.push(Math.round((await speedOf($('list'))) / 450) * 450);
  }
  await mouse.up();
  speeds.push(await speedOf($('list')));
  await expect(() => speeds, [0, 450, 900, 0]);
});

test('Auto-scroll: false turns it off', async () => {
  await render(
    <>
      {list(tall)}
      {source({ autoScroll: false })}
    </>,
  );
  await carry(mouse, [200, 398], FROM);
  await expect(() => $('list').scrollTop, 0);
  await mouse.up();
});

testEach(
  [mouse, touch],
  'Auto-scroll: for each axis the innermost scroller that can move, and then the page',
  async (device) => {
    const bottom = document.documentElement.clientHeight;
    await render(
      <>
        {tall}
        <Box
          id="outer"
          at={[0, bottom - 400, 500, 400]}
          style={{ overflow: 'auto', scrollbarWidth: 'none' }}
        >
          <div
            id="inner"
            style={{ width: 700, height: 400, overflowY: 'auto', scrollbarWidth: 'none' }}
          >
            <div style={{ height: 600 }} />
          </div>
        </Box>
        {source()}
      </>,
    );
    const order = [];
    document.addEventListener('scroll', ({ target }) => {
      if (target === document && !order.length) order.push($('inner').scrollTop);
    });
    await carry(device, [490, bottom - 200], FROM);
    await device.move(490, bottom - 10, 2);
    await expect(() => [$('outer').scrollLeft, order, scrollY > 0], [200, [200], true]);
    await device.up();
  },
);

test('Auto-scroll: right to left', async () => {
  await render(
    <>
      <div dir="rtl">{list(<div style={{ width: 900, height: 100 }} />)}</div>
      {source()}
    </>,
  );
  await carry(mouse, [5, 200], FROM);
  await expect(() => Math.round($('list').scrollLeft), -300);
  await mouse.up();
});

test('Droppable: scrolling under a still pointer counts as a move, in a scroller and in the page', async () => {
  await render(
    <>
      {rows}
      {source({ autoScroll: false })}
    </>,
  );
  await carry(mouse, [200, 250], FROM);
  await expect(over, ['row2 on']);
  scrollTo(0, 500);
  await expect(over, ['row7 on']);
  await mouse.up();
  await expectLog('drop row7 on', 'end dropped');
  await render(
    <>
      {list(rows)}
      {source()}
    </>,
  );
  await carry(mouse, [200, 250], FROM);
  await mouse.wheel(300);
  await wait(600);
  const row = Math.floor(($('list').scrollTop + 250) / 100);
  await expect(() => [row > 2, over()], [true, [`row${row} on`]]);
  await mouse.up();
});

test('Droppable: a sticky header covers the rows under it, and a clipped row is no place', async () => {
  await render(
    <>
      {list(
        <>
          <Zone id="header">
            <div id="header" style={{ position: 'sticky', top: 0, height: 50 }} />
          </Zone>
          {rows}
        </>,
      )}
      {source({ autoScroll: false })}
    </>,
  );
  $('list').scrollTop = 1000;
  await carry(mouse, [200, 20], FROM);
  await expect(over, ['header on']);
  await mouse.move(200, 450);
  await expect(over, []);
  await mouse.up();
});
