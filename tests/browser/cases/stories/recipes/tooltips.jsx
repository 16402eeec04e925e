import { RouteCard } from '../../../../../stories/recipes/examples/RouteCard.tsx';
import { ShareButtons } from '../../../../../stories/recipes/examples/ShareButtons.tsx';
import { expect, keys, mouse, test, touch } from '../../../kit.jsx';
import { expectOpen, find, focused, layers, named, output, placeOf, show, tap } from './stage.js';

const SHARE = 'Copies a link to this page';
const PRINT = 'Leaves out the pictures';

test('Recipe: a tooltip follows keyboard focus, describes its button, and hides on Escape', async () => {
  await show(<ShareButtons />);
  await keys.press('Tab');
  await expectOpen([SHARE], 'Share');
  await keys.press('Tab');
  await expectOpen([PRINT], 'Print');
  await expect(() => named('Print').getAttribute('aria-describedby'), find('[role=tooltip]').id);
  await keys.press('Escape');
  await expectOpen([], 'Print');
});

test('Recipe: a tooltip can be hovered, gives way to its neighbour, and hides on a press', async () => {
  await show(<ShareButtons />);
  await mouse.move(...(await placeOf('Share')));
  await expect(layers, [SHARE]);
  await mouse.move(...(await placeOf(find('[role=tooltip]'))), 4);
  await expect(layers, [SHARE]);
  await mouse.move(...(await placeOf('Print')));
  await expect(layers, [PRINT]);
  await tap(mouse, 'Print');
  await expect(() => [layers(), output()], [[], 'Print pressed']);
});

test('Recipe: a finger presses a button with a tooltip at once', ['touch'], async () => {
  await show(<ShareButtons />);
  await tap(touch, 'Share');
  await expect(() => [layers(), output()], [[], 'Share pressed']);
});

const saved = () => named('Save route')?.getAttribute('aria-pressed') ?? 'closed';

test('Recipe: the hover card stays while the mouse crosses to it, and goes when it leaves', async () => {
  await show(<RouteCard />);
  await mouse.move(...(await placeOf('coast path')));
  await mouse.move(...(await placeOf('Save route')), 8);
  await tap(mouse, 'Save route');
  await expect(saved, 'true');
  await mouse.move(20, 20);
  await expect(saved, 'closed');
});

test('Recipe: the hover card opens by Enter, and Escape gives focus back', async () => {
  await show(<RouteCard />);
  await keys.press('Tab', 'Enter', 'Tab', ' ');
  await expect(saved, 'true');
  await keys.press('Escape');
  await expect(() => [saved(), focused()], ['closed', 'coast path']);
});

test('Recipe: the hover card opens by a tap, and a tap outside closes it', ['touch'], async () => {
  await show(<RouteCard />);
  await tap(touch, 'coast path', 'Save route');
  await expect(saved, 'true');
  await touch.tap(20, 20);
  await expect(saved, 'closed');
});

test('Recipe: one tooltip shows, with focus on one button and the mouse on the next', async () => {
  await show(<ShareButtons />);
  await keys.press('Tab');
  await mouse.move(...(await placeOf('Print')));
  await expect(layers, [PRINT]);
});
