import { EditorCommands } from '../../../../../stories/recipes/examples/EditorCommands.tsx';
import { TreeCombobox, TreeSelect } from '../../../../../stories/recipes/examples/TreePickers.tsx';
import { $, expect, mouse, testEach, touch } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { find, focused, nameOf, output, show, tap } from './stage.js';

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
    'Up opens, and then wraps': ['ArrowUp ArrowUp', ['', 'Yew']],
    'Alt+Down opens': ['Alt+ArrowDown', ['', 'Alder']],
    'Alt+Up closes': ['ArrowDown Alt+ArrowUp', ['', 'closed']],
    'Enter accepts': ['b ArrowDown Enter', ['Birch', 'closed']],
    'Escape closes': ['b Escape', ['b', 'closed']],
    'a second Escape clears': ['b Escape Escape', ['', 'closed']],
    'Left and Right go back to the text': ['b ArrowLeft', ['b', 'open']],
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

testPattern('Recipe, select', {
  recipe: (
    <>
      <TreeSelect />
      <button>After</button>
    </>
  ),
  first: 'Tab',
  read: () => [focused(), output(), !!find('[role=listbox]')],
  rows: {
    'Down opens on the selected option': ['ArrowDown', ['Birch', 'Birch chosen', true]],
    'Up opens, and then moves': ['ArrowUp ArrowUp', ['Beech', 'Birch chosen', true]],
    'Enter opens, and then chooses': [
      'Enter ArrowDown Enter',
      ['Tree: Cedar', 'Cedar chosen', false],
    ],
    'Space opens, and then chooses': [
      'Space ArrowDown Space',
      ['Tree: Cedar', 'Cedar chosen', false],
    ],
    'Home goes to the first, and Up stays there': [
      'Enter Home ArrowUp',
      ['Alder', 'Birch chosen', true],
    ],
    'End goes to the last': ['Enter End', ['Yew', 'Birch chosen', true]],
    'PageDown moves by a page': [
      'Enter PageDown PageDown PageUp PageDown',
      ['Yew', 'Birch chosen', true],
    ],
    'typing goes to a name': ['Enter h o', ['Holly', 'Birch chosen', true]],
    'Escape closes, and changes nothing': [
      'Enter End Escape',
      ['Tree: Birch', 'Birch chosen', false],
    ],
    'Tab closes, and goes on': ['Enter Tab', ['After', 'Birch chosen', false]],
  },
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
  },
});
