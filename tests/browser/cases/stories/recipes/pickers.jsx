import { EditorCommands } from '../../../../../stories/recipes/examples/EditorCommands.tsx';
import { TreeCombobox } from '../../../../../stories/recipes/examples/TreeCombobox.tsx';
import { TreeSelect } from '../../../../../stories/recipes/examples/TreeSelect.tsx';
import { $, expect, mouse, pen, testEach, touch, warnings } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { find, focused, nameOf, output, placeOf, show, tap } from './stage.js';

function comboboxState() {
  const field = find('[role=combobox]');
  const active = $(field.getAttribute('aria-activedescendant'));
  return [field.value, find('[role=listbox]') ? (active ? nameOf(active) : 'open') : 'closed'];
}

testPattern('Recipe, combobox', {
  recipe: (
    <>
      <TreeCombobox />
      <button>After</button>
    </>
  ),
  first: 'Tab',
  read: comboboxState,
  rows: {
    'typing filters': ['l a', ['la', 'Larch']],
    'Down opens, and then moves': ['ArrowDown ArrowDown', ['', 'Ash']],
    'Down goes on from what typing made active': ['b ArrowDown', ['b', 'Birch']],
    'Up opens at the last, and then moves': ['ArrowUp ArrowUp', ['', 'Willow']],
    'Down stays at the last, and Up at the first': [
      'b ArrowDown ArrowDown ArrowUp ArrowUp',
      ['b', 'Beech'],
    ],
    'Alt+Down opens with no active option': ['Alt+ArrowDown', ['', 'open']],
    'Down enters the list that Alt+Down showed': ['Alt+ArrowDown ArrowDown', ['', 'Alder']],
    'Backspace and Delete edit the text': ['x b e Backspace Home Delete', ['b', 'Beech']],
    'Alt+Up closes': ['ArrowDown Alt+ArrowUp', ['', 'closed']],
    'Enter accepts': ['b ArrowDown Enter', ['Birch', 'closed']],
    'Escape closes': ['b Escape', ['b', 'closed']],
    'a second Escape clears': ['b Escape Escape', ['', 'closed']],
    'Left goes back to the text': ['b ArrowLeft', ['b', 'open']],
    'Right does too': ['b ArrowRight', ['b', 'open']],
    'Home and End move the caret': ['s Home a End h', ['ash', 'Ash']],
    'Tab closes': ['b Tab', ['b', 'closed']],
  },
});

testEach(
  [mouse, touch],
  'Recipe, combobox: a press chooses, and focus stays in the field',
  async (device) => {
    await show(<TreeCombobox />);
    await tap(device, find('input'), 'Beech');
    await expect(() => [...comboboxState(), focused()], ['Beech', 'closed', 'Tree']);
  },
);

const activeOption = () => $(find('[role=combobox]').getAttribute('aria-activedescendant'));

/** What has focus, the value, and the active option. */
const selectState = () => [
  focused(),
  output().split(' ')[0],
  find('[role=listbox]') ? nameOf(activeOption()) : 'closed',
];

const openAt = (option) => ['Tree', 'Birch', option];
const closedOn = (value) => ['Tree', value, 'closed'];

testPattern('Recipe, select', {
  recipe: (
    <>
      <TreeSelect />
      <button>After</button>
    </>
  ),
  first: 'Tab',
  read: selectState,
  rows: {
    'Down opens on the selected option': ['ArrowDown', openAt('Birch')],
    'Alt+Down does too': ['Alt+ArrowDown', openAt('Birch')],
    'Up opens on the first, and stays there': ['ArrowUp ArrowUp', openAt('Alder')],
    'Home opens on the first': ['Home', openAt('Alder')],
    'End opens on the last, and Down stays there': ['End ArrowDown', openAt('Yew')],
    'typing opens on a name': ['h o', openAt('Holly')],
    'a repeated letter cycles': ['a a', openAt('Ash')],
    'a space in a search chooses nothing': ['o Space', openAt('Oak')],
    'Enter opens, Down moves, and Enter chooses': ['Enter ArrowDown Enter', closedOn('Cedar')],
    'Space opens, Up moves, and Space chooses': ['Space ArrowUp Space', closedOn('Beech')],
    'Alt+Up chooses': ['End Alt+ArrowUp', closedOn('Yew')],
    'Home and End move while it is open': ['Enter End ArrowUp Home ArrowDown', openAt('Ash')],
    'PageDown moves by a page': ['Home PageDown PageDown PageDown', openAt('Yew')],
    'PageUp moves back': ['Home PageDown PageUp', openAt('Alder')],
    'Escape closes, and changes nothing': ['Enter End Escape', closedOn('Birch')],
    'Tab chooses, and goes on': ['End Tab', ['After', 'Yew', 'closed']],
  },
});

testEach(
  [mouse, touch],
  'Recipe, select: it closes for an option, its button or outside',
  async (device) => {
    await show(<TreeSelect />);
    await tap(device, find('[role=combobox]'));
    await expect(selectState, openAt('Birch'));
    await tap(device, 'Aspen');
    await expect(selectState, closedOn('Aspen'));
    await tap(device, find('[role=combobox]'), find('[role=combobox]'));
    await expect(selectState, closedOn('Aspen'));
    await tap(device, find('[role=combobox]'));
    await device.tap(700, 50);
    await expect(selectState, closedOn('Aspen'));
  },
);

testEach([mouse, pen], 'Recipe, select: one stroke opens it and chooses', async (device) => {
  await show(<TreeSelect />);
  await device.down(...(await placeOf(find('[role=combobox]'))));
  await expect(selectState, openAt('Birch'));
  await device.move(...(await placeOf('Aspen')), 2);
  await device.move(...(await placeOf(find('[role=combobox]'))));
  await device.move(...(await placeOf('Ash')));
  await device.up();
  await expect(() => [...selectState(), warnings], [...closedOn('Ash'), []]);
});

testPattern('Recipe, command palette', {
  recipe: <EditorCommands />,
  first: 'Tab Enter',
  read: comboboxState,
  rows: {
    'a space at the end of the query changes nothing': ['n a m e Space', ['name ', 'Rename']],
    'it opens with no query, also in the middle of its exit': [
      's Escape Control+k',
      ['', 'New file'],
    ],
    'Down moves': ['ArrowDown', ['', 'Open recent']],
    'Ctrl+N and Ctrl+P move': ['Control+p Control+p Control+n', ['', 'Toggle sidebar']],
  },
});
