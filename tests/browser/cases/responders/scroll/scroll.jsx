import { Scroll } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  log,
  mouse,
  render,
  say,
  sayBy,
  test,
  touch,
  wait,
} from '../../../kit.jsx';

const content = <div style={{ width: 3000, height: 9000 }} />;
const scroller = (id, children = content) => (
  <Box id={id} at={[0, 0, 500, 500]} style={{ overflow: 'auto' }}>
    {children}
  </Box>
);
const phases = Object.fromEntries(
  ['Start', 'End', 'DragStart', 'DragEnd', 'MomentumStart', 'MomentumEnd'].map((name) => [
    `onScroll${name}`,
    sayBy(name),
  ]),
);

test('Scroll: a wheel gives a start and an end', async () => {
  await render(<Scroll {...phases}>{scroller('a')}</Scroll>);
  await mouse.move(150, 150);
  await mouse.wheel(100);
  await expectLog('Start mouse', 'End mouse');
});

test('Scroll: it tells the direction and the position', async () => {
  await render(
    <Scroll
      onScroll={(event) => log.push(`${event.direction} ${event.scrollLeft},${event.scrollTop}`)}
    >
      {scroller('a')}
    </Scroll>,
  );
  for (const [left, top, direction] of [
    [0, 90, 'down'],
    [0, 40, 'up'],
    [70, 40, 'right'],
    [10, 40, 'left'],
  ]) {
    $('a').scrollTo(left, top);
    await expectLog(`${direction} ${left},${top}`);
  }
});

test('Scroll: a wrapper stands for its scroller, and a scroller for itself alone', async () => {
  await render(
    <Scroll onScroll={say('scroll')}>
      <div>{scroller('wrapped')}</div>
      {scroller('outer', scroller('inner'))}
    </Scroll>,
  );
  $('inner').scrollTop = 50;
  await expectLog();
  $('wrapped').scrollTop = 50;
  await expectLog('scroll');
});

test(
  'Scroll: a finger that rests is still dragging, and gives no momentum',
  ['touchScroll'],
  async () => {
    await render(<Scroll {...phases}>{scroller('a')}</Scroll>);
    await touch.down(150, 400);
    await touch.move(150, 200, 5);
    await wait(300);
    await expectLog('Start touch', 'DragStart touch');
    await touch.up();
    await expectLog('DragEnd touch', 'End touch');
  },
);

test('Scroll: scrolling that goes on after the finger is momentum', ['touchScroll'], async () => {
  // Whether a driven finger flings depends on its timing, so the page carries the scroll on itself.
  window.addEventListener('touchend', () => ($('a').scrollTop += 100));
  await render(<Scroll {...phases}>{scroller('a')}</Scroll>);
  await touch.drag([150, 400], [150, 300]);
  await expect(
    () => log.map((line) => line.split(' ')[0]),
    ['Start', 'DragStart', 'DragEnd', 'MomentumStart', 'MomentumEnd', 'End'],
  );
});
