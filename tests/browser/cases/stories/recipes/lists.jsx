import { BedTable } from '../../../../../stories/recipes/examples/BedTable.tsx';
import { BookingCalendar } from '../../../../../stories/recipes/examples/BookingCalendar.tsx';
import { GuideTree } from '../../../../../stories/recipes/examples/GuideTree.tsx';
import { PlantList } from '../../../../../stories/recipes/examples/PlantList.tsx';
import { OrderSheet } from '../../../../../stories/recipes/OrderSheet.tsx';
import { expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { all, find, focused, named, nameOf, output, placeOf, show, tap } from './stage.js';

const listState = () => [focused(), parseInt(output())];

testPattern('Recipe, virtual list', {
  recipe: <PlantList />,
  first: 'Tab',
  read: listState,
  rows: {
    'Down selects the next': ['ArrowDown ArrowDown', ['Aster 3', 1]],
    'Up selects the one before': ['End ArrowUp', ['Juniper 999', 1]],
    'Tab enters at the first, and selects nothing': ['', ['Aster 1', 0]],
    'Home goes to the first': ['End Home', ['Aster 1', 1]],
    'Shift+Home selects to the first': ['ArrowDown ArrowDown Shift+Home', ['Aster 1', 3]],
    'typing goes to a name': ['f e', ['Fern 1', 1]],
    'Shift+Down extends': ['ArrowDown Shift+ArrowDown Shift+ArrowDown', ['Aster 4', 3]],
    'Shift+Up extends': ['End Shift+ArrowUp', ['Juniper 999', 2]],
    'Shift+End selects to the last': ['ArrowDown Shift+End', ['Juniper 1000', 9999]],
    'Ctrl+Down moves alone, and Ctrl+Space toggles': [
      'ArrowDown Control+ArrowDown Control+ArrowDown Control+Space',
      ['Aster 4', 2],
    ],
    'Ctrl+Up moves alone, and Shift+Space selects between': [
      'End Control+ArrowUp Control+ArrowUp Shift+Space',
      ['Juniper 998', 3],
    ],
    'Ctrl+A selects all': ['Control+a', ['Aster 1', 10_000]],
  },
});

test('Recipe, virtual list: Shift and Ctrl work with the mouse', async () => {
  await show(<PlantList />);
  await tap(mouse, 'Aster 2');
  for (const [key, name] of [
    ['Shift', 'Aster 5'],
    ['Control', 'Aster 3'],
  ]) {
    await keys.down(key);
    await tap(mouse, name);
    await keys.up(key);
  }
  await expect(() => all('[aria-selected=true]').map(nameOf), ['Aster 2', 'Aster 4', 'Aster 5']);
});

function tableState() {
  const cell = document.activeElement.closest('th, td');
  if (!cell) return 'outside';
  const value = cell.querySelector('input')?.value ?? cell.textContent;
  return `${cell.parentNode.rowIndex} ${value}${cell === document.activeElement ? '' : ', editing'}`;
}

const TO_BEANS = 'ArrowDown ArrowRight';

testPattern('Recipe, data table', {
  recipe: (
    <>
      <BedTable />
      <button>After</button>
    </>
  ),
  first: 'Tab',
  read: tableState,
  rows: {
    'Down and Right move by a cell': [TO_BEANS, '1 Beans'],
    'Up and Left move back': [`${TO_BEANS} ArrowUp ArrowLeft`, '0 Bed'],
    'End goes to the end of the row': ['End', '0 Plants'],
    'Home goes to its start': [`${TO_BEANS} Home`, '1 Bed 1'],
    'Ctrl+End goes to the last cell': ['Control+End', '40 9'],
    'Ctrl+Home goes to the first': ['Control+End Control+Home', '0 Bed'],
    'PageDown moves by a page': ['ArrowDown PageDown', '8 Bed 8'],
    'PageUp moves back': ['ArrowDown PageDown PageUp', '1 Bed 1'],
    'Enter edits, and the arrows are then the field’s': [
      `${TO_BEANS} Enter ArrowRight x`,
      '1 Beansx, editing',
    ],
    'F2 edits, and Enter saves': [`${TO_BEANS} F2 x Enter`, '1 x'],
    'F2 goes back too': [`${TO_BEANS} F2 x F2`, '1 x'],
    'a letter or a digit edits': [`${TO_BEANS} x 2`, '1 x2, editing'],
    'the arrows stop at the edges': ['ArrowUp ArrowLeft Control+End ArrowDown ArrowRight', '40 9'],
    'Escape cancels': [`${TO_BEANS} Enter x Escape`, '1 Beans'],
    'Tab leaves the table': [`${TO_BEANS} Tab`, 'outside'],
  },
});

testPattern('Recipe, cells that turn into fields', {
  recipe: <OrderSheet />,
  first: 'Tab',
  read: tableState,
  rows: {
    'an arrow onto a cell gives a field to type in': ['ArrowDown ArrowRight 7', '2 7, editing'],
    'Tab goes on to the next cell, and the next row': ['ArrowRight Tab Tab', '2 Chard'],
    'Shift+Tab finds what was typed': ['ArrowRight 9 Tab Shift+Tab', '1 9, editing'],
    'Escape goes back to the row': ['ArrowDown ArrowRight Escape ArrowDown', '3 Leeks'],
  },
});

test('Recipe, data table: a focused cell is never under the sticky header', async () => {
  await show(<BedTable />);
  await keys.press('Tab', 'Control+End', ...Array(9).fill('ArrowUp'));
  const topOf = (element) => element.getBoundingClientRect().top;
  await expect(() => Math.round(topOf(document.activeElement) - topOf(find('th'))), 40);
});

testPattern('Recipe, tree', {
  recipe: <GuideTree />,
  first: 'Tab',
  read: () => [
    focused(),
    all('[aria-expanded=true]').map(nameOf).join(),
    nameOf(find('[aria-selected=true]') ?? document.body),
  ],
  rows: {
    'Tab enters at the selected item, and Down goes on': [
      'ArrowDown',
      ['Flowers', 'Birds', 'Puffin'],
    ],
    'Up goes back': ['ArrowUp', ['Gulls', 'Birds', 'Puffin']],
    'Right opens a closed folder': ['ArrowUp ArrowRight', ['Gulls', 'Birds,Gulls', 'Puffin']],
    'Right enters an open one, and does nothing on a leaf': [
      'ArrowUp ArrowRight ArrowRight ArrowRight',
      ['Herring gull', 'Birds,Gulls', 'Puffin'],
    ],
    'Left goes to the parent': ['ArrowLeft', ['Birds', 'Birds', 'Puffin']],
    'Left closes an open folder, and then does nothing': [
      'ArrowLeft ArrowLeft ArrowLeft',
      ['Birds', '', 'nothing'],
    ],
    'Home goes to the first': ['Home', ['Birds', 'Birds', 'Puffin']],
    'End goes to the last, and Enter selects': ['End Enter', ['Map', 'Birds', 'Map']],
    'several letters go to a name that starts so': [
      'ArrowUp ArrowRight k i',
      ['Kittiwake', 'Birds,Gulls', 'Puffin'],
    ],
    'typing goes to a name': ['g', ['Gulls', 'Birds', 'Puffin']],
    'an asterisk opens the siblings': ['End *', ['Map', 'Birds,Flowers', 'Puffin']],
  },
});

testEach(
  [mouse, touch],
  'Recipe, tree: its arrow opens a folder, and its row selects',
  async (device) => {
    await show(<GuideTree />);
    await tap(device, named('Flowers').querySelector('.tree-twisty'));
    await expect(output, 'Puffin selected');
    await device.tap(...(await placeOf('Squill')));
    await expect(output, 'Squill selected');
  },
);

testPattern('Recipe, calendar', {
  recipe: <BookingCalendar />,
  first: 'Tab Tab Tab',
  read: () => [focused(), output().split(' ')[0]],
  rows: {
    'Tab enters at the chosen day, and Right goes to the next': [
      'ArrowRight',
      ['11 June 2027', '10'],
    ],
    'Left passes a disabled day, and goes on into the week before': [
      'ArrowLeft ArrowLeft ArrowLeft',
      ['6 June 2027', '10'],
    ],
    'Down keeps the column past a disabled day': ['ArrowDown', ['24 June 2027', '10']],
    'Down goes on into the next month': ['ArrowDown ArrowDown', ['1 July 2027', '10']],
    'Up goes back into the month before': ['ArrowUp ArrowUp', ['27 May 2027', '10']],
    'Home goes to Monday': ['Home', ['7 June 2027', '10']],
    'End goes to Sunday': ['End', ['13 June 2027', '10']],
    'PageDown goes a month on': ['PageDown', ['10 July 2027', '10']],
    'PageUp goes a month back': ['PageUp', ['10 May 2027', '10']],
    'Shift+PageDown goes a year on': ['Shift+PageDown', ['10 June 2028', '10']],
    'Shift+PageUp goes a year back': ['Shift+PageUp', ['10 June 2026', '10']],
    'Enter chooses': ['ArrowRight Enter', ['11 June 2027', '11']],
    'Space chooses': ['Home Space', ['7 June 2027', '7']],
  },
});

test('Recipe, virtual list: Ctrl+Down goes on from a row that has scrolled away', async () => {
  await show(<PlantList />);
  await tap(mouse, 'Aster 2');
  find('.virtual-list').scrollTop = 20_000;
  await expect(() => [!!named('Aster 2'), !!named('Aster 3')], [true, false]);
  await keys.press('Control+ArrowDown');
  await expect(listState, ['Aster 3', 1]);
});
