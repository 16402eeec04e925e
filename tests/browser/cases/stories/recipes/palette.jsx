import { EditorCommands } from '../../../../../stories/recipes/examples/EditorCommands.tsx';
import { $, expect, keys, mouse, test, testEach, touch } from '../../../kit.jsx';
import { expectOpen, find, focused, layers, nameOf, output, placeOf, show, tap } from './stage.js';

const active = () => nameOf($(find('[role=combobox]').getAttribute('aria-activedescendant')));

test('Recipe: the command palette opens, filters and runs by keys', async () => {
  await show(<EditorCommands />);
  await keys.press('Tab', 'Control+k', 'ArrowUp');
  await expect(active, 'Toggle sidebar');
  await keys.press('r', 'e', 'ArrowDown', 'Enter');
  await expect(() => [output(), layers(), focused()], ['Ran “Rename”', [], 'Commands']);
});

test('Recipe: with no match the palette runs nothing, and one Escape closes it', async () => {
  await show(<EditorCommands />);
  await keys.press('Tab', 'Enter', 'q', 'ArrowDown', 'Enter');
  await expectOpen(['Commands'], 'Run a command');
  await keys.press('Backspace', 'Escape');
  await expectOpen([], 'Commands');
});

testEach([mouse, touch], 'Recipe: a press runs a command of the palette', async (device) => {
  await show(<EditorCommands />);
  await tap(device, 'Commands');
  if (device === mouse) {
    await mouse.move(...(await placeOf('Split editor')), 2);
    await expect(() => [active(), focused()], ['Split editor', 'Run a command']);
  }
  await tap(device, 'Split editor');
  await expect(() => [output(), layers(), focused()], ['Ran “Split editor”', [], 'Commands']);
});
