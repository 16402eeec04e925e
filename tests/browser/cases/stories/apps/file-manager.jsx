import { FileManager } from '../../../../../stories/file-manager/FileManager.tsx';
import { ask, centre, expect, keys, mouse, test, touch } from '../../../kit.jsx';
import {
  all,
  carry,
  expectOpen,
  find,
  focused,
  layers,
  named,
  nameOf,
  output,
  placeOf,
  show,
  tap,
} from '../recipes/stage.js';
import { leftovers, resizeTo } from './app.js';

const rows = (count = 4) => all('[role=row]').slice(0, count).map(nameOf);
const selected = () => all('[role=row][aria-selected=true]').map(nameOf);
const row = (name) => find(`[role=row][aria-label="${name}"]`);
const folder = (name) => all('[role=treeitem]').find((item) => nameOf(item) === name);
const heading = () => find('.bar h2').textContent;

async function showAtList() {
  await show(<FileManager />);
  await keys.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await expectOpen([], 'Archive');
}

test('File manager: selecting, renaming, deleting and undoing by keys', ['keyRepeat'], async () => {
  await showAtList();
  await keys.type('map');
  await expectOpen([], 'Map 1.png');
  await keys.press('F2', 'Control+a');
  await keys.type('aaa');
  await expect(() => [focused(), selected()], ['Name', ['Map 1.png']]);
  await keys.press('Enter');
  await expect(() => [focused(), rows()], ['aaa', ['Archive', 'Photos', 'Projects', 'aaa']]);
  await keys.press('F2', 'x', 'Escape', 'Shift+ArrowDown');
  await expect(selected, ['aaa', 'Agenda 1.txt']);
  for (let count = 0; count < 4; count++) await keys.down('Delete');
  await keys.up('Delete');
  await expect(
    () => [output(), rows()[3], /^Agenda/.test(focused())],
    ['Deleted 2 items.', 'Agenda 2.txt', true],
  );
  await keys.press('Control+z');
  await expect(() => rows()[3], 'aaa');
});

test('File manager: moving by keys, with a drag and with the menu, and opening a folder', async () => {
  await showAtList();
  await keys.press(
    'ArrowDown',
    'ArrowDown',
    'ArrowDown',
    'Shift+ArrowDown',
    ' ',
    'ArrowUp',
    'Enter',
  );
  await expect(output, 'Moved 2 items to Projects.');
  await keys.press('Home', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(
    () => [heading(), rows(), focused()],
    ['Projects', ['Agenda 1.txt', 'Agenda 2.txt'], 'Agenda 1.txt'],
  );
  await keys.press('Shift+F10', 'm', 'ArrowRight', 'a', 'Enter');
  await expect(() => [output(), focused()], ['Moved “Agenda 1.txt” to Archive.', 'Agenda 2.txt']);
  await keys.press('ArrowUp', 'Control+a', 'Delete');
  await expect(() => [rows(), focused()], [[], 'Projects']);
  await keys.press('Backspace');
  await expect(() => [heading(), focused()], ['My files', 'Projects']);
});

test('File manager: the search, the help sheet and the settings by keys', async () => {
  await showAtList();
  await keys.press('Control+k');
  await keys.type('seal');
  await keys.press('Enter');
  await expect(
    () => [heading(), focused(), nameOf(find('[role=treeitem][aria-selected=true]'))],
    ['Coast', 'Seal rocks.jpg', 'Coast'],
  );
  await keys.press('?');
  await expect(
    () => ['Rename', 'Select all', 'Search'].map((label) => all('dt').map(nameOf).includes(label)),
    [true, true, true],
  );
  await keys.press('Escape', 'Control+,', 'Tab', 'Enter', 'End', 'Enter', 'Escape');
  await expectOpen(['Settings', 'Discard your changes?'], 'Keep editing');
  await keys.press('Enter', 'Tab', 'Tab', 'Tab', 'Enter');
  await expectOpen([], 'Seal rocks.jpg');
  await expect(rows, ['Seal rocks.jpg', 'Lighthouse.jpg', 'Harbour.jpg']);
});

test('File manager: a whole visit by mouse', ['rightClick'], async () => {
  await show(<FileManager />);
  await tap(mouse, row('Agenda 1.txt'));
  await keys.down('Shift');
  await tap(mouse, row('Agenda 3.txt'));
  await keys.up('Shift');
  await carry(mouse, row('Agenda 2.txt'), folder('Archive'));
  await expect(() => find('[data-drag-preview]').textContent, '3 items');
  await mouse.up();
  await expect(output, 'Moved 3 items to Archive.');

  const place = await placeOf(row('Archive'));
  await mouse.doubleClick(...place);
  await expect(() => [heading(), rows().length], ['Archive', 3]);
  await mouse.tap(...(await placeOf(row('Agenda 2.txt'))), { button: 2 });
  await tap(mouse, 'Rename');
  await expectOpen([], 'Name');
  await keys.type('Plan');
  await tap(mouse, row('Agenda 1.txt'));
  await expect(
    () => [rows(), selected()],
    [['Agenda 1.txt', 'Agenda 3.txt', 'Plan.txt'], ['Agenda 1.txt']],
  );
  await tap(mouse, 'Actions', 'New folder');
  await expectOpen([], 'Name');
  await keys.press('Enter');
  await expectOpen([], 'New folder');
  await mouse.move(1, 1);
  await expect(leftovers, []);
});

test(
  'File manager: files from outside go into the folder that they are dropped on',
  ['devtools'],
  async () => {
    await show(<FileManager />);
    for (const target of [row('Projects'), row('Agenda 1.txt')]) {
      const [x, y] = await placeOf(target);
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await ask('dragFiles', type, { x, y }, ['LICENSE']);
    }
    await expect(focused, 'LICENSE');
    await tap(mouse, folder('Projects'));
    await expect(rows, ['LICENSE']);
  },
);

test('File manager: a whole visit on a phone', ['touchScroll', 'devtools'], async () => {
  await resizeTo(375, 600);
  await show(<FileManager />);
  await tap(touch, row('Agenda 1.txt').querySelector('.tick'), row('Agenda 2.txt'));
  await expect(selected, ['Agenda 1.txt', 'Agenda 2.txt']);
  await carry(touch, row('Agenda 2.txt'), row('Projects'));
  await touch.up();
  await expect(output, 'Moved 2 items to Projects.');
  await tap(touch, 'Folders');
  await tap(touch, folder('Projects'));
  await expect(() => [layers(), heading()], [[], 'Projects']);
  await touch.down(...(await placeOf(row('Agenda 2.txt'))));
  await expect(layers, ['Actions']);
  await touch.up();
  await tap(touch, 'Delete “Agenda 2.txt”');
  await expect(rows, ['Agenda 1.txt']);
  await tap(touch, named('Go up a folder'));
  await touch.flick([200, 450], [200, 250]);
  await expect(() => [find('.virtual-list').scrollTop > 0, leftovers()], [true, []]);
});

async function findAndGo(text, name) {
  await keys.press('Control+k');
  await keys.type(text);
  await keys.press('Enter');
  await expectOpen([], name);
}

test('File manager: the keys act on the focused row, unless that is part of the selection', async () => {
  await showAtList();
  await findAndGo('receipt 750', 'Receipt 750.pdf');
  await keys.press('Control+ ', ...Array(3).fill('Control+ArrowDown'));
  await expect(() => [focused(), selected()], ['Receipt 753.pdf', ['Receipt 750.pdf']]);
  await keys.press('Delete');
  await expect(() => [output(), focused()], ['Deleted “Receipt 753.pdf”.', 'Receipt 754.pdf']);
  await keys.press('F2', 'a', 'Tab');
  await expectOpen([], 'a.pdf');
  await keys.press('Control+z');
  await expectOpen([], 'Receipt 754.pdf');
  await keys.press('Home');
  await expectOpen([], 'Archive');
  await keys.press('ArrowDown', 'Enter');
  await expectOpen([], 'Coast');
  await tap(mouse, 'Actions', 'Delete “Coast”');
  await expect(rows, ['Garden']);
});

for (const [name, leave] of Object.entries({
  'Shift+Tab': () => keys.press('Shift+Tab'),
  'a click': () => tap(mouse, find('.bar h2')),
  'Enter, after scrolling away': async () => {
    find('.virtual-list').scrollTop = 20_000;
    await expect(() => !!row('Agenda 2.txt'), false);
    await keys.press('Enter');
  },
})) {
  test(`File manager: a row that is renamed out of view is shown and focused after ${name}`, async () => {
    await showAtList();
    await tap(mouse, row('Agenda 1.txt'));
    await keys.press('F2', 'z');
    await leave();
    await expect(
      () => [focused(), document.elementFromPoint(...centre(document.activeElement)).textContent],
      ['z.txt', 'z.txt'],
    );
  });
}

test('File manager: a space in a typed name lifts nothing, and a search says how much it shows', async () => {
  await showAtList();
  await keys.type('agenda 12');
  await expect(() => [focused(), all('[data-dragging]')], ['Agenda 12.txt', []]);
  await keys.press('Control+k', 'n', 'o');
  await expect(() => find('.search [role=status]').textContent, '30 of 1,000');
  await keys.press('q');
  await expect(() => find('.search [role=status]').textContent, 'No results');
});

test(
  'File manager: it takes a folder from outside, and says when a name has had to change',
  ['devtools'],
  async () => {
    await show(<FileManager />);
    for (const news of [
      'Added “images”.',
      'Added “images 2”. To avoid a clash of names, one is now “images 2”.',
    ]) {
      const [x, y] = await placeOf(row('Archive'));
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await ask('dragFiles', type, { x, y }, ['docs/images']);
      await expect(output, news);
    }
    await tap(mouse, folder('Archive'));
    await mouse.doubleClick(...(await placeOf(row('images'))));
    await expect(rows, ['board.png', 'inspector.png']);
  },
);

test(
  'File manager: on a phone, going up selects nothing, and a held file alone is deleted',
  ['touch', 'devtools'],
  async () => {
    await resizeTo(375, 600);
    await show(<FileManager />);
    await tap(touch, row('Photos'), 'Go up a folder');
    await expectOpen([], 'Photos');
    await tap(touch, row('Agenda 1.txt'));
    await expect(output, 'Opened “Agenda 1.txt”.');
    await touch.down(...(await placeOf(row('Agenda 1.txt'))));
    await expect(layers, ['Actions']);
    await touch.up();
    await tap(touch, 'Delete “Agenda 1.txt”');
    await expect(
      () => [rows(), named('Undo').offsetHeight],
      [['Archive', 'Photos', 'Projects', 'Agenda 2.txt'], 44],
    );
  },
);
