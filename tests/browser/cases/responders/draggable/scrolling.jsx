import { createRoot } from 'react-dom/client';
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
import { addCss, addHtml, list, range, tall } from '../../../scenes.jsx';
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

test('Auto-scroll: in the edge where the drag began, it waits until the pointer has moved 10 px that way', async () => {
  await render(
    list(
      <>
        <div style={{ height: 330 }} />
        <Source>
          <div style={{ height: 60 }} />
        </Source>
        {tall}
      </>,
    ),
  );
  await carry(mouse, [300, 368], [200, 360]);
  await expect(() => $('list').scrollTop, 0);
  await mouse.move(300, 371);
  await expect(() => $('list').scrollTop > 0, true);
  await mouse.up();
});

for (const [name, below, goesOn] of [
  ['nothing is there', null, true],
  [
    'a Droppable that refuses is there',
    <Zone key="a" id="a" at={[0, 400, 600, 100]} accept={() => false} />,
    true,
  ],
  ['a Droppable is there', <Zone key="a" id="a" at={[0, 400, 600, 100]} />, false],
  [
    'another scroller is there',
    <Box key="a" at={[0, 400, 600, 100]} style={{ overflow: 'auto' }}>
      {tall}
    </Box>,
    false,
  ],
]) {
  test(`Auto-scroll: past the edge it ${goesOn ? 'goes on' : 'stops'} if ${name}`, async () => {
    await render(
      <>
        <Zone id="around">
          <Box at={[0, 0, 600, 500]}>{list(tall)}</Box>
        </Zone>
        {below}
        {source()}
      </>,
    );
    await carry(mouse, [200, 200], FROM);
    await mouse.move(200, 450);
    await expect(() => $('list').scrollTop > 0, goesOn);
    await mouse.up();
  });
}

test('Auto-scroll: it keeps its speed under scroll snapping, leaves no style, and asks for no frame at the end', async () => {
  addCss(
    '#list { scroll-snap-type: y mandatory } #list div { height: 400px; scroll-snap-align: start }',
  );
  await render(
    <>
      {list(range(30).map((at) => <div key={at} />))}
      {source()}
    </>,
  );
  const { cssText } = $('list').style;
  await carry(mouse, [200, 350], FROM);
  const speed = Math.round((await speedOf($('list'))) / 450) * 450;
  $('list').scrollTop = 20_000;
  await wait(200);
  let frames = 0;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (work) => (frames++, request(work));
  await expect(() => [speed, frames < 2], [450, true]);
  await mouse.up();
  await expect(() => $('list').style.cssText, cssText);
});

test('Droppable: the place follows a scroller in a shadow root', async () => {
  const host = addHtml('<div></div>');
  host.attachShadow({ mode: 'open' }).innerHTML =
    '<div style="height:400px;width:600px;overflow:auto"><slot></slot></div>';
  createRoot(host).render(rows);
  await render(source({ autoScroll: false }));
  await carry(mouse, [200, 250], FROM);
  await expect(over, ['row2 on']);
  host.shadowRoot.firstChild.scrollTop = 500;
  await expect(over, ['row7 on']);
  await mouse.up();
});
