import { useLayoutEffect } from 'react';
import { useHover } from 'react-responders';
import { Hover, test, testEach } from '../../../forms.jsx';
import {
  $,
  Box,
  expectLog,
  log,
  mouse,
  pen,
  render,
  say,
  sayBy,
  State,
  touch,
} from '../../../kit.jsx';

const hover = { onHoverChange: say('hover') };

testEach(
  [mouse, pen],
  'Hover: one start and one end, however it crosses children',
  async (device) => {
    await render(
      <Hover onHoverStart={sayBy('start')} onHoverEnd={sayBy('end')} {...hover}>
        <Box>
          <Box at={[140, 140, 20, 20]} />
        </Box>
      </Hover>,
    );
    if (device === pen) (await pen.down(400, 150), await pen.up());
    for (const x of [110, 150, 190, 400]) await device.move(x, 150);
    await expectLog(`start ${device.name}`, 'hover true', `end ${device.name}`, 'hover false');
  },
  ['devtools'],
);

test('Hover: start, moves and end of a mouse', async () => {
  await render(
    <Hover
      onHoverStart={sayBy('start')}
      onHoverEnd={sayBy('end')}
      onHoverMove={(event) => log.push(event.clientX)}
    >
      <Box />
    </Hover>,
  );
  for (const x of [50, 110, 190, 400]) await mouse.move(x, 150);
  await expectLog('start mouse', 110, 190, 'end mouse');
});

test('Hover: a touch never hovers', ['touch'], async () => {
  await render(
    <Hover {...hover}>
      <Box as="button" onClick={say('click')} />
    </Hover>,
  );
  await touch.tap(150, 150);
  await expectLog('click');
  await render(
    <Hover {...hover} key="new">
      <Box as="button" />
    </Hover>,
  );
  await expectLog();
});

test('Hover: it passes to an inner one and back, while useHover renders once', async () => {
  function Card() {
    const hovered = useHover();
    useLayoutEffect(() => say('render')(hovered));
    return (
      <Hover onHoverChange={say('outer')}>
        <Box at={[50, 50, 300, 300]}>
          <Hover onHoverChange={say('inner')}>
            <Box />
          </Hover>
        </Box>
      </Hover>
    );
  }
  await render(<Card />);
  log.length = 0;
  await mouse.move(300, 150);
  await expectLog('outer true', 'render true');
  for (const x of [150, 300]) await mouse.move(x, 150);
  await expectLog('outer false', 'inner true', 'inner false', 'outer true');
});

test('Hover: it is steady between two of its own targets', async () => {
  await render(
    <Hover {...hover}>
      <Box />
      <Box at={[200]} />
    </Hover>,
  );
  for (const x of [150, 250, 450]) await mouse.move(x, 150);
  await expectLog('hover true', 'hover false');
});

test('Hover: it works on a disabled control', async () => {
  await render(
    <Hover {...hover}>
      <Box as="button" disabled />
    </Hover>,
  );
  for (const x of [150, 400]) await mouse.move(x, 150);
  await expectLog('hover true', 'hover false');
});

test('Hover: it does not stick when the child or the target is removed', async () => {
  let show;
  const parts = (count, set) => (
    (show = set),
    count > 0 && <Box>{count > 1 && <Box at={[300]} />}</Box>
  );
  await render(
    <Hover {...hover}>
      <State initial={2}>{parts}</State>
    </Hover>,
  );
  await mouse.move(350, 150);
  show(1);
  await mouse.move(500, 150);
  await expectLog('hover true', 'hover false');
  await mouse.move(150, 150);
  await expectLog('hover true');
  show(0);
  await expectLog('hover false');
});

test('Hover: it ends and starts again as it is disabled and enabled under a resting pointer', async () => {
  await render(
    <Hover {...hover}>
      <Box />
    </Hover>,
  );
  await mouse.move(150, 150);
  await render(
    <Hover {...hover} disabled>
      <Box />
    </Hover>,
  );
  await expectLog('hover true', 'hover false');
  await render(
    <Hover {...hover}>
      <Box />
    </Hover>,
  );
  await expectLog('hover true');
});

test('Hover: it follows content that scrolls under a still mouse', ['devtools'], async () => {
  await render(
    <Box id="list" style={{ overflow: 'auto' }}>
      <div style={{ height: 200 }} />
      <Hover {...hover} onHoverMove={say('move')}>
        <div style={{ height: 200 }} />
      </Hover>
    </Box>,
  );
  await mouse.move(130, 150);
  $('list').scrollTop = 200;
  await expectLog('hover true');
});

test('Hover: it ends when the mouse leaves the window', ['devtools'], async () => {
  await render(
    <Hover {...hover}>
      <Box at={[0, 100]} />
    </Hover>,
  );
  for (const x of [50, -20]) await mouse.move(x, 150);
  await expectLog('hover true', 'hover false');
});

test("Hover: a finger that leaves the target does not end a mouse's hover", async () => {
  await render(
    <Hover {...hover}>
      <Box id="a" />
    </Hover>,
  );
  await mouse.move(150, 150);
  await expectLog('hover true');
  $('a').dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'touch', pointerId: 9 }));
  await expectLog();
});
