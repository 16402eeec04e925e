import { LakePicture } from '../../../../../stories/recipes/examples/LakePicture.tsx';
import {
  expect,
  fingers,
  keys,
  mouse,
  secondFinger,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { find, output, placeOf, show, slide, tap } from './stage.js';

const frame = () => find('.viewer-frame');
const picture = () => find('.landscape').getBoundingClientRect();

/** Notes which spot of the picture is at a point. Gives how far that spot has moved since, in px. */
function markAt(x, y) {
  const before = picture();
  const [across, down] = [(x - before.left) / before.width, (y - before.top) / before.height];
  return () => {
    const { left, top, width, height } = picture();
    return [left + across * width - x, top + down * height - y].map(Math.round);
  };
}

/** Off the centre, so that zooming about the wrong point shows. */
async function showAndAim() {
  await show(<LakePicture />);
  const [x, y] = await placeOf(frame());
  return [x - 80, y + 40, markAt(x - 80, y + 40)];
}

test(
  'Recipe: the picture stays under two fingers, and the last one pans',
  ['fingers'],
  async () => {
    const [x, y, moved] = await showAndAim();
    await touch.down(x - 30, y);
    await secondFinger.down(x + 30, y);
    await fingers.move(
      [
        [x - 90, y],
        [x + 90, y],
      ],
      4,
    );
    await expect(() => [output(), moved(), visualViewport.scale], ['300%', [0, 0], 1]);
    await secondFinger.up();
    await touch.move(x - 50, y - 20, 4);
    await touch.up();
    await expect(() => [output(), moved()], ['300%', [40, -20]]);
  },
);

testEach(
  [mouse, touch],
  'Recipe: a double press zooms the picture there, and it pans',
  async (device) => {
    const [x, y, moved] = await showAndAim();
    await device.flick([x, y], [x, y], 1);
    await device.flick([x, y], [x, y], 1);
    await expect(() => [output(), moved()], ['250%', [0, 0]]);
    await slide(device, frame(), -60, 30);
    await expect(moved, [-60, 30]);
    await tap(device, 'Zoom out');
    await expect(output, '200%');
  },
);

test(
  'Recipe: a trackpad zooms the picture about the pointer, and a plain wheel does not',
  ['chordWheel'],
  async () => {
    const [x, y, moved] = await showAndAim();
    await mouse.move(x, y);
    await mouse.wheel(-100);
    await expect(output, '100%');
    await keys.down('Control');
    await mouse.wheel(-100);
    await keys.up('Control');
    await expect(() => [output(), moved()], ['125%', [0, 0]]);
  },
);

test('Recipe: the keys zoom the picture, move it as far as its edge, and show it whole', async () => {
  await show(<LakePicture />);
  const hidden = () => Math.round(frame().getBoundingClientRect().left - picture().left);
  await keys.press('Tab');
  await keys.type('+++-');
  await expect(() => [output(), hidden()], ['156%', 118]);
  await keys.press('ArrowRight');
  await expect(hidden, 78);
  await keys.press('ArrowRight', 'ArrowRight', 'ArrowRight');
  await expect(hidden, 0);
  await keys.press('0');
  await expect(output, '100%');
});
