import { DropZone } from '../../../../../stories/recipes/DropZone.tsx';
import { FolderTree } from '../../../../../stories/recipes/FolderTree.tsx';
import { SortableList } from '../../../../../stories/recipes/SortableList.tsx';
import { ask, expect, mouse, test, testEach, touch } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { all, carry, find, focused, nameOf, output, placeOf, show, tap } from './stage.js';

const order = () =>
  all('ol li')
    .map((item) => nameOf(item)[0])
    .join('');

testEach(
  [mouse, touch],
  'Recipe, sortable list: rows make way for a drag by a handle',
  async (device) => {
    await show(<SortableList />);
    await carry(device, 'Move Harbour', 'Move Seal rocks');
    await expect(order, 'LSHOS');
    await device.up();
    await expect(() => [order(), all('[data-dragging],[data-drag-preview]')], ['LSHOS', []]);
  },
);

testPattern('Recipe, sortable list', {
  recipe: <SortableList />,
  first: 'Tab',
  read: () => [order(), focused()],
  rows: {
    'Space lifts, the arrows move and Space drops': [
      'Space ArrowDown Space',
      ['LHSOS', 'Move Harbour'],
    ],
    'Escape puts it back where it was last dropped': [
      'Space ArrowDown Space Space ArrowDown ArrowDown Escape',
      ['LHSOS', 'Move Harbour'],
    ],
    'End moves it to the end': ['Space End Space', ['LSOSH', 'Move Harbour']],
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

test(
  'Recipe, drop zone: it lists the pictures that are dropped, also in a folder, and says what it refuses',
  ['devtools'],
  async () => {
    await show(<DropZone />);
    const [x, y] = await placeOf(find('p'));
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await ask('dragFiles', type, { x, y }, ['docs/images/board.png', 'docs/images', 'LICENSE']);
    await expect(
      () => [output().split(', ').sort(), find('[role=alert]').textContent],
      [
        ['board.png', 'images/board.png', 'images/inspector.png'],
        '“LICENSE” is not of a type that is taken here.',
      ],
    );
  },
);
