import { DropZone } from '../../../../../stories/recipes/DropZone.tsx';
import { FolderTree } from '../../../../../stories/recipes/FolderTree.tsx';
import { SortableList } from '../../../../../stories/recipes/SortableList.tsx';
import { ask, expect, mouse, test, testEach, touch } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { all, carry, find, focused, nameOf, output, placeOf, show, tap } from './stage.js';

const order = () =>
  all('li')
    .map((item) => nameOf(item)[0])
    .join('');

testEach(
  [mouse, touch],
  'Recipe, sortable list: a drag puts an item where the line is',
  async (device) => {
    await show(<SortableList />);
    await carry(device, 'Harbour', 'Seal rocks', 10);
    await expect(() => getComputedStyle(find('[data-drop-over=after]'), '::after').height, '3px');
    await device.up();
    await expect(order, 'LSHOS');
    await tap(device, 'Move Old mine to', 'Move to place 5');
    await expect(order, 'LSHSO');
  },
);

testPattern('Recipe, sortable list', {
  recipe: <SortableList />,
  first: 'Tab',
  read: () => [order(), focused()],
  rows: {
    'Space lifts, the arrows choose and Space drops': [
      'Space ArrowDown ArrowDown Space',
      ['LHSOS', 'Harbour'],
    ],
    'Escape puts it back': ['Space ArrowDown ArrowDown Escape', ['HLSOS', 'Harbour']],
    'its menu moves it': ['ArrowRight Enter End Enter', ['LSOSH', 'Move Harbour to']],
  },
});

testEach(
  [mouse, touch],
  'Recipe, folder tree: a folder takes an item, and not itself',
  async (device) => {
    await show(<FolderTree />);
    await carry(device, 'Trips', 'Coast');
    await expect(() => all('[data-drop-over]').length, 0);
    await device.up();
    await carry(device, 'Ideas', 'Garden');
    await device.up();
    await expect(output, 'Ideas is in Garden.');
    await tap(device, 'Move to', 'Coast');
    await expect(output, 'Ideas is in Coast.');
  },
);

testPattern('Recipe, folder tree', {
  recipe: <FolderTree />,
  first: 'Tab',
  read: () => [output(), focused()],
  rows: {
    'the keys carry an item into a folder': [
      'Space ArrowDown Enter',
      ['Packing list is in Garden.', 'Packing list'],
    ],
  },
});

test('Recipe, drop zone: it lists the pictures that are dropped', ['devtools'], async () => {
  await show(<DropZone />);
  const [x, y] = await placeOf(find('p'));
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await ask('dragFiles', type, { x, y }, ['docs/images/board.png', 'LICENSE']);
  await expect(output, 'board.png');
});
