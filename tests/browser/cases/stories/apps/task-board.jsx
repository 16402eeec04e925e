import { TaskBoard } from '../../../../../stories/task-board/TaskBoard.tsx';
import { expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import {
  all,
  carry,
  nameOf,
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
import { leftovers, resizeTo } from './app.js';

/** The first word of each card, by column. */
const cards = () =>
  Object.fromEntries(
    all('.column').map((column) => [
      nameOf(column),
      [...column.querySelectorAll('strong')]
        .map((title) => title.textContent.split(' ')[0])
        .join(' '),
    ]),
  );

const expectCards = (toDo, doing, done) =>
  expect(cards, { 'To do': toDo, Doing: doing, Done: done });

const problem = () => find('.problem').textContent;
const status = () => find('main > output').textContent;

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
  await keys.press('Control+z', 's');
  await expectCards('Mend Order Paint', 'scan Build', 'Dig Prune Turn');

  // The palette opens the editor, which gives focus back to where the palette took it from.
  await keys.press('Control+k');
  await keys.type('shed');
  await keys.press('Enter');
  await expectOpen(['Edit task'], 'Title');
  await keys.press('Escape');
  await expectOpen([], 'Dig the pond');
  await keys.press('ArrowDown', 'ArrowDown', 'ArrowDown', ' ');
  await expectCards('Mend Order Paint', 'scan Build', '');
  await expect(() => !!document.activeElement.closest('.task'), true);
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
  await carry(device, 'weed', 'Build raised beds', -10);
  await device.up();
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

  // The tab follows a card that is dropped on it, or moved by its menu.
  await carry(touch, 'Dig the pond', 'Done');
  await touch.up();
  await expect(cards, { Done: 'Prune Turn Dig' });
  await tap(touch, 'Actions for Prune the pear', 'Move to', 'To do');
  await expectOpen([], 'Prune the pear');
  scrollTo(0, 0);
  await tap(touch, 'Sort by priority');
  await expect(cards, { 'To do': 'Mend Order Prune Paint' });

  await tap(touch, 'Mend the gate');
  await expectOpen(['Edit task'], 'Title');
  await slide(touch, find('.sheet h2'), 0, 260);
  await expectOpen([], 'Mend the gate');

  scrollTo(0, 0);
  await touch.flick(await placeOf('Order seeds'), [180, 100]);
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
  await expect(() => find('[data-dragging]')?.closest('.column').ariaLabel, 'Doing');
  await keys.press('Escape');
  await mouse.up();
  await mouse.move(1, 1);
  await expectCards('Order Mend Paint', 'Dig Build', 'Prune Turn');
  await expect(leftovers, []);
});

test('Task board: a card lands in the column under the pointer, and nowhere outside the board', async () => {
  await show(<TaskBoard />);
  const { right, bottom } = all('.column')[1].getBoundingClientRect();
  await mouse.drag(await placeOf('Order seeds'), [right - 30, bottom - 20]);
  await expectCards('Mend Paint', 'Dig Build Order', 'Prune Turn');
  await mouse.drag(await placeOf('Mend the gate'), [790, 5]);
  await expectCards('Mend Paint', 'Dig Build Order', 'Prune Turn');
});

test('Task board: Space lifts a card, and the arrows choose where it lands', async () => {
  await show(<TaskBoard />);
  named('Order seeds').focus();
  await keys.press(' ', 'ArrowRight', 'ArrowDown', ' ');
  await expectCards('Mend Paint', 'Dig Order Build', 'Prune Turn');
  await expectOpen([], 'Order seeds');
});

test('Task board: cards make way during a drag, and the whole drag is one step to undo', async () => {
  await show(<TaskBoard />);
  named('Order seeds').focus();
  await keys.press(' ', 'ArrowDown');
  await expectCards('Mend Order Paint', 'Dig Build', 'Prune Turn');
  await keys.press('ArrowRight', 'ArrowRight');
  await expectCards('Mend Paint', 'Dig Build', 'Prune Order Turn');
  await expect(() => named('Undo').ariaDisabled, 'true');
  await keys.press(' ');
  await expect(status, 'Moved “Order seeds” to Done.');
  await keys.press('Control+z');
  await expectCards('Order Mend Paint', 'Dig Build', 'Prune Turn');
  await expect(() => [named('Undo').ariaDisabled, focused()], ['true', 'Order seeds']);
});

test('Task board: what changes nothing says so, and leaves nothing to undo', async () => {
  await show(<TaskBoard />);
  named('Order seeds').focus();
  await keys.press('Shift+ArrowUp', 'Shift+ArrowLeft');
  await expect(() => [status(), named('Undo').ariaDisabled], ['Nothing changed.', 'true']);
});

test(
  'Task board: focus stays in the board after undoing a new task, and with no card left',
  ['keyRepeat'],
  async () => {
    const isInBoard = () => !!document.activeElement.closest('.columns');
    await show(<TaskBoard />);
    await keys.press('n', 'x', 'Enter');
    await expectOpen([], 'x');
    await keys.press('Control+z', 'Home');
    await expectOpen([], 'Order seeds');
    for (let count = 0; count < 4; count++) await keys.down('Delete');
    await keys.up('Delete');
    await expectCards('Mend Paint', 'Dig Build', 'Prune Turn');
    for (let count = 0; count < 6; count++) await keys.press('Home', 'Delete');
    await expect(() => [all('.task').length, isInBoard()], [0, true]);
  },
);

test("Task board: a card's menu closes for Tab and for the palette", async () => {
  await show(<TaskBoard />);
  named('Actions for Turn the compost').focus();
  await keys.press('Enter', 'Tab');
  await expect(layers, []);
  named('Order seeds').focus();
  await keys.press('Shift+F10', 'Control+k');
  await expectOpen(['Commands'], 'Run a command');
  await keys.press('Escape');
  await expectOpen([], 'Order seeds');
});

test("Task board: a double click on a menu's Delete opens no card", async () => {
  await show(<TaskBoard />);
  await tap(mouse, 'Actions for Order seeds');
  const place = await placeOf('Delete');
  await mouse.doubleClick(...place);
  await expect(
    () => [layers(), cards()['To do'], !!document.elementFromPoint(...place).closest('.task')],
    [[], 'Mend Paint', true],
  );
});

test('Task board: a click beside the editor asks first, and the help sheet knows the focused card', async () => {
  await show(<TaskBoard />);
  await tap(mouse, 'Order seeds');
  await keys.type('x');
  await mouse.tap(5, 5);
  await tap(mouse, 'Discard');
  await expectOpen([], 'Order seeds');
  await keys.press('?');
  await expect(() => all('h3').map(nameOf), ['Card', 'General']);
});
