import { Drag, Pinch, usePinch } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  fingers,
  keys,
  log,
  mouse,
  render,
  say,
  secondFinger,
  test,
  thirdFinger,
  touch,
} from '../../../kit.jsx';
import { Observer, tall, Watch } from '../../../scenes.jsx';

const FINGERS = ['touch', 'fingers'];
const rounded = (value) => Math.round(value * 100) / 100 + 0;
const end = ({ scale, rotation, x, y, canceled, pointerType }) =>
  log.push(
    `${canceled ? 'canceled' : 'end'} ×${rounded(scale)} ${rounded(rotation)}° at ${x},${y} ${pointerType}`,
  );

const area = <Box id="area" tabIndex={0} at={[0, 0, 600, 500]} onClick={say('click')} />;
const pinch = (props, child = area) => (
  <Pinch onPinchEnd={end} {...props}>
    {child}
  </Pinch>
);

async function land() {
  await touch.down(250, 200);
  await secondFinger.down(350, 200);
}

async function lift() {
  await secondFinger.up();
  await touch.up();
}

test(
  'Pinch: two fingers give scale, rotation and the midpoint, and the page does not zoom',
  FINGERS,
  async () => {
    const moves = [];
    await render(
      <Watch hook={usePinch}>
        <Observer of={Pinch} onPinchStart={say('start')}>
          {pinch({ onPinchMove: (event) => moves.push(event) })}
        </Observer>
      </Watch>,
    );
    await land();
    await expectLog('start', 'state true');
    await fingers.move(
      [
        [320, 150],
        [320, 350],
      ],
      5,
    );
    await lift();
    await expectLog('end ×2 90° at 320,250 touch', 'state false');
    const total = (name, add, from) => rounded(moves.map((move) => move[name]).reduce(add, from));
    await expect(
      () => [
        total('deltaScale', (a, b) => a * b, 1),
        total('deltaX', (a, b) => a + b, 0),
        total('deltaY', (a, b) => a + b, 0),
        visualViewport.scale,
      ],
      [2, 20, 50, 1],
    );
  },
);

test('Pinch: one finger and a plain wheel still scroll', ['touchScroll'], async () => {
  await render(pinch({}, tall));
  await mouse.move(300, 300);
  await mouse.wheel(100);
  await expect(() => scrollY, 100);
  await touch.drag([300, 400], [300, 300]);
  await expect(() => [scrollY > 100, log], [true, []]);
});

test(
  'Pinch: it takes over from a Drag, and the finger that is left drags on and makes no click',
  FINGERS,
  async () => {
    const onDragEnd = ({ canceled, diffX }) =>
      log.push(`drag ${canceled ? 'canceled' : 'ended'} ${diffX}`);
    await render(pinch({}, <Drag onDragEnd={onDragEnd}>{area}</Drag>));
    await touch.down(200, 200);
    await touch.move(250, 200, 2);
    await secondFinger.down(350, 200);
    await expectLog('drag canceled 50');
    await fingers.move(
      [
        [200, 200],
        [400, 200],
      ],
      2,
    );
    await secondFinger.up();
    await expectLog('end ×2 0° at 300,200 touch');
    await touch.move(240, 200, 2);
    await touch.up();
    await expectLog('drag ended 40');
    await land();
    await lift();
    await expectLog('end ×1 0° at 300,200 touch');
  },
);

test('Pinch: nothing jumps as a third finger comes and the first goes', FINGERS, async () => {
  await render(pinch());
  await land();
  await fingers.move(
    [
      [200, 200],
      [400, 200],
    ],
    2,
  );
  await thirdFinger.down(400, 300);
  await touch.up();
  await thirdFinger.move(400, 400, 2);
  await thirdFinger.up();
  await secondFinger.up();
  await expectLog('end ×4 0° at 400,300 touch');
});

test('Pinch: a cancel, and being disabled, end it as canceled', FINGERS, async () => {
  await render(pinch());
  await land();
  await touch.cancel();
  await expectLog('canceled ×1 0° at 300,200 touch');
  await land();
  await render(pinch({ disabled: true }));
  await lift();
  await expectLog('canceled ×1 0° at 300,200 touch');
});

test(
  'Pinch: a wheel with Ctrl pinches the same in and out, and is prevented',
  ['chordWheel'],
  async () => {
    const factors = [];
    const wheels = [];
    addEventListener('wheel', (event) => wheels.push(event), { passive: true });
    await render(
      pinch({
        onPinchEnd: undefined,
        onPinchChange: say('pinching'),
        onPinchMove: ({ deltaScale }) => factors.push(rounded(deltaScale)),
      }),
    );
    await mouse.move(300, 200);
    await keys.down('Control');
    for (const delta of [-500, 500]) {
      await mouse.wheel(delta);
      await expectLog('pinching true', 'pinching false');
    }
    await keys.up('Control');
    await expect(
      () => [[...new Set(factors)], wheels.every((wheel) => wheel.defaultPrevented)],
      [[1.25, 0.8], true],
    );
  },
);

test('Pinch: + and - pinch a focused target, but not with Alt, Ctrl or Meta', async () => {
  // The browser would zoom the page.
  addEventListener('keydown', (event) => event.ctrlKey && event.preventDefault(), true);
  await render(pinch());
  $('area').focus();
  await keys.type('+-');
  await keys.press('Alt+-', 'Control+-', 'Meta+-');
  await expectLog('end ×1.25 0° at null,null keyboard', 'end ×0.8 0° at null,null keyboard');
});
