import { EmojiGrid } from '../../../../../stories/recipes/EmojiGrid.tsx';
import { FormatToolbar } from '../../../../../stories/recipes/examples/FormatToolbar.tsx';
import { RouteTabs } from '../../../../../stories/recipes/examples/RouteTabs.tsx';
import { MenuArea } from '../../../../../stories/recipes/MenuArea.tsx';
import { MenuItem } from '../../../../../stories/recipes/MenuList.tsx';
import { Tabs } from '../../../../../stories/recipes/Tabs.tsx';
import { expect, expectLog, keys, log, mouse, test, testEach, touch } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { all, expectOpen, find, focused, nameOf, output, show, tap } from './stage.js';

const pressed = () => all('[aria-pressed=true]').map(nameOf);

testPattern('Recipe, toolbar', {
  recipe: <FormatToolbar />,
  first: 'Tab',
  read: focused,
  rows: {
    'Tab enters at the first, and Right goes on': ['ArrowRight', 'Italic'],
    'End goes to the last, and Left goes back': ['End ArrowLeft', 'Underline'],
    'Right wraps': ['End ArrowRight', 'Bold'],
    'Left wraps, and Home goes to the first': ['ArrowLeft ArrowLeft Home', 'Bold'],
  },
});

test('Recipe: the toolbar is one tab stop, and remembers its place', async () => {
  await show(<FormatToolbar />);
  await keys.press('Tab', 'ArrowLeft');
  await expectOpen(['Clear formatting'], 'Clear formatting');
  await keys.press('Home', 'ArrowRight', ' ', 'Tab');
  await expect(() => [pressed(), focused()], [['Italic'], 'Text']);
  await keys.press('Shift+Tab');
  await expectOpen(['Italic'], 'Italic');
});

testEach([mouse, touch], "Recipe: the toolbar's tools toggle, each its own", async (device) => {
  await show(<FormatToolbar />);
  await tap(device, 'Bold', 'Underline');
  await expect(pressed, ['Bold', 'Underline']);
  await tap(device, 'Clear formatting');
  await expect(pressed, []);
});

const selected = () => [
  nameOf(find('[role=tab][aria-selected=true]')),
  find('[role=tabpanel]').textContent.split(' ')[0],
];

testPattern('Recipe, tabs', {
  recipe: <RouteTabs />,
  first: 'Tab',
  read: () => [focused(), selected()[0]],
  rows: {
    'Right selects the next': ['ArrowRight', ['Weather', 'Weather']],
    'End selects the last, and Right wraps': ['End ArrowLeft End ArrowRight', ['Route', 'Route']],
    'Left wraps': ['ArrowLeft', ['Tides', 'Tides']],
    'Home selects the first': ['ArrowRight Home', ['Route', 'Route']],
    'Up and Down are left to the page': ['ArrowDown ArrowDown ArrowUp', ['Route', 'Route']],
  },
});

test('Recipe, tabs: Enter and Space select, and Shift+F10 opens the menu of a tab that has one', async () => {
  const withMenu = (tab, name) => (
    <MenuArea label={`${name} menu`} items={<MenuItem>Close</MenuItem>}>
      {tab}
    </MenuArea>
  );
  await show(
    <Tabs
      label="Days"
      names={['One', 'Two']}
      selected="Two"
      onSelect={(name) => log.push(name)}
      wrap={withMenu}
    />,
  );
  await keys.press('Tab');
  await expectLog('Two');
  await keys.press('Enter', ' ');
  await expectLog('Two', 'Two');
  await keys.press('Shift+F10');
  await expectOpen(['Two menu'], 'Close');
});

test('Recipe: the arrows select a tab, and Tab goes to its panel and back', async () => {
  await show(<RouteTabs />);
  await keys.press('Tab', 'ArrowLeft', 'ArrowLeft', 'Tab');
  await expect(
    () => [...selected(), document.activeElement === find('[role=tabpanel]')],
    ['Weather', 'Dry', true],
  );
  await keys.press('Shift+Tab');
  await expect(focused, 'Weather');
});

testEach([mouse, touch], 'Recipe: a press selects a tab', async (device) => {
  await show(<RouteTabs />);
  await tap(device, 'Tides');
  await expect(selected, ['Tides', 'The']);
});

testPattern('Recipe, emoji grid', {
  recipe: <EmojiGrid />,
  first: 'Tab',
  read: focused,
  rows: {
    'End goes to the end of the row, and Right on into the next': ['End ArrowRight', 'Bee'],
    'Home goes to the start of the row, and Left back into the last': [
      'ArrowRight ArrowDown Home ArrowLeft',
      'Peach',
    ],
    'Ctrl+End goes to the last cell, and Up a row back': ['Control+End ArrowUp', 'Sunflower'],
    'Ctrl+Home goes to the first': ['ArrowDown End Control+Home', 'Apple'],
    'PageDown and PageUp move by a page': ['PageDown ArrowRight PageUp', 'Banana'],
  },
});

test('Recipe: the emoji grid goes by rows, by columns and by name', async () => {
  await show(<EmojiGrid />);
  await keys.press('Tab', 'ArrowRight', 'ArrowDown', 'Enter');
  await expect(output, 'Crab picked');
  await keys.press('t', 'u', 'l', 'ArrowDown', 'Enter');
  await expect(output, 'Train picked');
});

testEach([mouse, touch], 'Recipe: a press picks an emoji', async (device) => {
  await show(<EmojiGrid />);
  await tap(device, 'Owl');
  await expect(output, 'Owl picked');
});
