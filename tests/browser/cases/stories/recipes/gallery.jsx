import { LakeGallery } from '../../../../../stories/recipes/examples/LakeGallery.tsx';
import { expect, keys, mouse, test, testEach, touch, wait } from '../../../kit.jsx';
import { all, find, focused, placeOf, show, tap, until } from './stage.js';

const selected = () => all('[aria-selected=true]').map(({ ariaLabel }) => +ariaLabel.slice(6));
const scroller = () => find('.marquee');

/** Three in a row, whatever room the scrollbar takes. */
const showGallery = () =>
  show(
    <div style={{ width: 380 }}>
      <LakeGallery />
    </div>,
  );

/** Draws from one photo to another, and does not release. */
async function draw(device, from, to) {
  await device.down(...(await placeOf(`Photo ${from}`)));
  if (device === touch) await wait(350);
  await device.move(...(await placeOf(`Photo ${to}`)), 3);
}

testEach([mouse, touch], 'Recipe: the marquee selects what it touches', async (device) => {
  await showGallery();
  await draw(device, 5, 1);
  await expect(selected, [1, 2, 4, 5]);
  await device.up();
  await expect(
    () => [selected(), focused(), find('.marquee-area')],
    [[1, 2, 4, 5], 'Photo 1', null],
  );
});

test('Recipe: with Shift the marquee adds, Escape undoes it, and a click in a gap clears', async () => {
  await showGallery();
  await tap(mouse, 'Photo 3');
  await keys.down('Shift');
  await draw(mouse, 1, 4);
  await keys.up('Shift');
  await expect(selected, [1, 3, 4]);
  await keys.press('Escape');
  await mouse.up();
  await expect(selected, [3]);
  const { left, top } = scroller().getBoundingClientRect();
  await mouse.tap(left + 8, top + 8);
  await expect(selected, []);
});

test('Recipe: the marquee scrolls at the edges, keeps its corner, and stops at the release', async () => {
  await showGallery();
  const [x] = await placeOf('Photo 4');
  const { top, bottom } = scroller().getBoundingClientRect();
  await draw(mouse, 4, 5);
  await mouse.move(x, bottom + 20, 2);
  await until(() => selected().includes(19), 'rows that were out of view');
  await expect(() => selected().slice(0, 6), [4, 7, 10, 13, 16, 19]);
  await mouse.move(x, top + 2, 2);
  await expect(() => [scroller().scrollTop, selected()], [0, [1, 4]]);
  await mouse.up();
  scroller().scrollTop = 100;
  await expect(() => [scroller().scrollTop, selected()], [100, [1, 4]]);
});

test(
  'Recipe: in the gallery a tap toggles, and a finger that does not rest scrolls',
  ['touchScroll'],
  async () => {
    await showGallery();
    await tap(touch, 'Photo 1', 'Photo 2', 'Photo 6', 'Photo 1');
    const [x, y] = await placeOf('Photo 5');
    await touch.flick([x, y], [x, y - 120]);
    await expect(() => [selected(), scroller().scrollTop > 0], [[2, 6], true]);
  },
);

test('Recipe: the keys select in the gallery', async () => {
  await showGallery();
  await keys.press('Tab', 'ArrowDown', 'Shift+ArrowRight');
  await expect(selected, [4, 5]);
  await keys.press('Control+ArrowRight', 'Control+ArrowRight', 'Control+ ');
  await expect(selected, [4, 5, 7]);
  await keys.press('Control+a');
  await expect(() => selected().length, 60);
  await keys.press('Escape');
  await expect(selected, []);
});
