import { SplitPane } from '../../../../../stories/recipes/SplitPane.tsx';
import { expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import { find, placeOf, show, slide } from './stage.js';

const showPanes = (axis, dir) =>
  show(
    <div dir={dir} style={{ width: 400, height: 400 }}>
      <SplitPane label="Stops" axis={axis}>
        <p>First</p>
        <p>Second</p>
      </SplitPane>
    </div>,
  );

/** The value that it tells, and the size that the first pane has. */
function expectSize(percent, side = 'offsetWidth') {
  const read = () => [find('[role=separator]').ariaValueNow, find('.split-pane > *')[side]];
  return expect(read, [String(percent), percent * 4]);
}

testEach(
  [mouse, touch],
  'Recipe: the split pane follows a drag, up to its limit',
  async (device) => {
    await showPanes();
    await slide(device, 'Stops', 80, 0);
    await expectSize(60);
    await slide(device, 'Stops', 120, 0);
    await expectSize(80);
  },
);

test('Recipe: the split pane has the keys of a window splitter', async () => {
  await showPanes();
  await keys.press('Tab');
  for (const [strokes, size] of [
    ['ArrowRight ArrowRight ArrowLeft ArrowDown', 45],
    ['Enter ArrowLeft', 0],
    ['Enter', 45],
    ['End ArrowRight', 80],
    ['Home', 20],
  ]) {
    await keys.press(...strokes.split(' '));
    await expectSize(size);
  }
});

test('Recipe: the split pane also stacks, and follows right-to-left text', async () => {
  await showPanes('y');
  await keys.press('Tab', 'ArrowDown');
  await expectSize(45, 'offsetHeight');
  await showPanes('x', 'rtl');
  await keys.press('ArrowLeft');
  await expectSize(50);
});

test("Recipe: Escape undoes the split pane's drag, and a double click collapses it", async () => {
  await showPanes();
  const [x, y] = await placeOf('Stops');
  await mouse.doubleClick(x, y);
  await expectSize(0);
  await mouse.down(...(await placeOf('Stops')));
  await mouse.move(x, y, 3);
  await expectSize(40);
  await keys.press('Escape');
  await mouse.up();
  await expectSize(0);
});
