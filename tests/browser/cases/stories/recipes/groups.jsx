import { EmojiGrid } from '../../../../../stories/recipes/EmojiGrid.tsx';
import { FormatToolbar } from '../../../../../stories/recipes/examples/FormatToolbar.tsx';
import { RouteTabs } from '../../../../../stories/recipes/examples/RouteTabs.tsx';
import { expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import { all, expectOpen, find, focused, nameOf, output, show, tap } from './stage.js';

const pressed = () => all('[aria-pressed=true]').map(nameOf);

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
