import { TaskBoard } from '../../../../../stories/task-board/TaskBoard.tsx';
import { expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import {
  expectOpen,
  find,
  focused,
  layers,
  named,
  placeOf,
  show,
  slide,
  tap,
} from '../recipes/stage.js';
import { cards, expectCards, leftovers, problem, resizeTo } from './board.js';

const TOOLTIP = 'New task (N)';

test('Task board: a whole visit by keyboard alone', async () => {
  await show(<TaskBoard />);
  await keys.press('Tab');
  await expectOpen([TOOLTIP], 'New task');

  // Add a task. Leaving the title empty is a mistake, and the hotkeys are letters in a field.
  await keys.press('Enter', 'Tab');
  await expect(() => [problem(), focused()], ['Give the task a title.', 'Notes']);
  await keys.press('Control+Enter');
  await expectOpen(['New task'], 'Title');
  await keys.type('scan');
  await keys.press('Enter');
  await expectOpen([], 'scan');

  await keys.press('Shift+ArrowUp', 'Shift+ArrowRight', 'Shift+ArrowUp');
  await expectCards('Order Mend Paint', 'Dig scan Build', 'Prune Turn');

  // Move its neighbour by the menu.
  await keys.press('ArrowUp', 'ArrowRight', 'Enter', 'm', 'ArrowRight', 'End');
  await expectOpen(['Actions for Dig the pond', 'Move to'], 'Done');
  await keys.press('Enter');
  await expectOpen([], 'Dig the pond');
  await keys.press('Delete');
  await expect(() => [cards().Done, focused()], ['Prune Turn', 'Turn the compost']);
  await keys.press('z', 's');
  await expectCards('Mend Order Paint', 'scan Build', 'Dig Prune Turn');

  // The palette opens the editor, which gives focus back to where the palette took it from.
  await keys.press('Control+k');
  await keys.type('shed');
  await keys.press('Enter');
  await expectOpen(['Edit task'], 'Title');
  await keys.press('Escape');
  await expectOpen([], 'Dig the pond');
  await keys.press('Shift+Tab', 'ArrowRight', 'ArrowRight', ' ', 'Escape');
  await expectCards('Mend Order Paint', 'scan Build', '');
  await expect(leftovers, []);
});

testEach([mouse, touch], 'Task board: a whole visit', async (device) => {
  await show(<TaskBoard />);
  if (device === mouse) {
    await mouse.move(...(await placeOf('New task')));
    await expect(layers, [TOOLTIP]);
  }
  await tap(device, 'New task', 'Save');
  await expect(() => [problem(), focused()], ['Give the task a title.', 'Title']);
  await keys.type('weed');
  await tap(device, 'High', 'Save');
  await expectOpen([], 'weed');

  // A drag moves a card, and does not open it.
  const { width, height } = named('weed').getBoundingClientRect();
  await slide(device, 'weed', width, -2 * height);
  await expectCards('Order Mend Paint', 'Dig weed Build', 'Prune Turn');
  await expectOpen([], 'weed');

  await tap(device, 'Actions for Dig the pond', 'Move to', 'Done');
  await tap(device, 'Actions for Order seeds', 'Delete');
  await expectCards('Mend Paint', 'weed Build', 'Prune Turn Dig');
  await tap(device, 'Undo', 'Commands', 'Sort by priority');
  await expectCards('Mend Order Paint', 'weed Build', 'Dig Prune Turn');

  await tap(device, 'Paint the shed');
  await expectOpen(['Edit task'], 'Title');
  await device.tap(5, 5);
  await expectOpen([], 'Paint the shed');
  await expect(leftovers, []);
});

test('Task board: a whole visit by touch, on a phone', ['touchScroll', 'devtools'], async () => {
  await resizeTo(375, 480);
  await show(<TaskBoard />);
  await tap(touch, 'Doing', 'Dig the pond');
  await expectOpen(['Edit task'], 'Title');
  await slide(touch, find('.sheet h2'), 0, -150);
  await tap(touch, 'Low', 'Save');
  await expect(() => [layers(), find('.badge').textContent], [[], 'Low']);

  // The tab follows a card that is dragged sideways, or moved by its menu.
  await slide(touch, 'Dig the pond', 200, 0);
  await expect(cards, { Done: 'Dig Prune Turn' });
  await tap(touch, 'Actions for Prune the pear', 'Move to', 'To do');
  await expectOpen([], 'Prune the pear');
  scrollTo(0, 0);
  await tap(touch, 'Sort by priority');
  await expect(cards, { 'To do': 'Mend Order Prune Paint' });

  await tap(touch, 'Mend the gate');
  await expectOpen(['Edit task'], 'Title');
  await slide(touch, find('.sheet h2'), 0, 200);
  await expectOpen([], 'Mend the gate');

  scrollTo(0, 0);
  await slide(touch, 'Mend the gate', 0, -100);
  await expect(() => [scrollY > 0, cards()], [true, { 'To do': 'Mend Order Prune Paint' }]);
  await expect(leftovers, []);
});

test('Task board: a title must be its own, and is shown as text', async () => {
  await show(<TaskBoard />);
  await keys.press('n');
  await keys.type('<b>x');
  await keys.press('Enter');
  await expectOpen([], '<b>x');
  await keys.press('n');
  await keys.type(' <b>x');
  await keys.press('Enter');
  await expect(() => [problem(), find('.task b')], ['Another task has that title.', null]);
});

test('Task board: Escape puts a dragged card back', async () => {
  await show(<TaskBoard />);
  const [x, y] = await placeOf('Order seeds');
  await mouse.down(x, y);
  await mouse.move(x + 250, y, 3);
  await expect(() => find('[data-aimed=true]')?.ariaLabel, 'Doing');
  await keys.press('Escape');
  await mouse.up();
  await mouse.move(1, 1);
  await expectCards('Order Mend Paint', 'Dig Build', 'Prune Turn');
  await expect(leftovers, []);
});
