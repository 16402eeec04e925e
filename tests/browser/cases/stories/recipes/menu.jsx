import { EditMenu } from '../../../../../stories/recipes/examples/EditMenu.tsx';
import { expect, keys, mouse, pen, test, testEach, touch, wait } from '../../../kit.jsx';
import { testPattern } from './patterns.js';
import { expectOpen, focused, layers, named, output, placeOf, show, tap } from './stage.js';

const expectChosen = (name) =>
  expect(() => [output(), layers(), focused()], [`${name} chosen`, [], 'Edit']);

const inMenu = (item, ...submenus) => [['Edit', ...submenus], item, 'Nothing'];

testPattern('Recipe, menu button', {
  recipe: <EditMenu />,
  first: 'Tab',
  read: () => [layers(), focused(), output().replace(' chosen', '')],
  rows: {
    'Enter opens on the first item': ['Enter', inMenu('Cut')],
    'Space does too': ['Space', inMenu('Cut')],
    'Down opens, and then moves': ['ArrowDown ArrowDown', inMenu('Copy')],
    'Up opens on the last item': ['ArrowUp', inMenu('Select all')],
    'Down wraps': ['ArrowUp ArrowDown', inMenu('Cut')],
    'Home goes to the first': ['ArrowUp Home', inMenu('Cut')],
    'End goes to the last': ['Enter End', inMenu('Select all')],
    'a letter goes to the next item with it': ['Enter c c', inMenu('Change case')],
    'a disabled item takes focus, and no press': ['ArrowUp ArrowUp Enter Space', inMenu('Redo')],
    'Enter chooses': ['Enter Enter', [[], 'Edit', 'Cut']],
    'Space chooses': ['ArrowUp Space', [[], 'Edit', 'Select all']],
    'Enter opens a submenu': ['Enter p Enter', inMenu('Plain text', 'Paste as')],
    'Space opens a submenu': ['Enter ArrowDown ArrowDown Space', inMenu('Plain text', 'Paste as')],
    'Right opens a submenu, and does nothing on a plain item': [
      'Enter p ArrowRight ArrowRight',
      inMenu('Plain text', 'Paste as'),
    ],
    'Left closes a submenu, and does nothing in the menu': [
      'Enter p ArrowRight ArrowLeft ArrowLeft',
      inMenu('Paste as'),
    ],
    'Escape closes one menu at a time': [
      'Enter p ArrowRight Escape Escape',
      [[], 'Edit', 'Nothing'],
    ],
  },
});

testEach(
  [mouse, pen],
  'Recipe: one stroke opens the menu and chooses from a submenu',
  async (device) => {
    await show(<EditMenu />);
    await device.down(...(await placeOf('Edit')));
    await expectOpen(['Edit'], 'Cut');
    await device.move(...(await placeOf('Change case')), 2);
    await expectOpen(['Edit', 'Change case'], 'Change case');
    await device.move(...(await placeOf('Upper case')), 2);
    await device.up();
    await expectChosen('Upper case');
  },
);

test('Recipe: a finger opens the menu only as it lifts', ['touch'], async () => {
  await show(<EditMenu />);
  await touch.down(...(await placeOf('Edit')));
  await expect(layers, []);
  await touch.up();
  await expectOpen(['Edit'], 'Cut');
});

test('Recipe: the menu and its submenus work by arrows and by typing', async () => {
  await show(<EditMenu />);
  await keys.press('Tab', 'ArrowDown', 'ArrowUp');
  await expectOpen(['Edit'], 'Select all');
  await keys.press('c', 'h', 'ArrowRight');
  await expectOpen(['Edit', 'Change case'], 'Upper case');
  await keys.press('ArrowLeft', 'ArrowUp', 'Enter', 'End', 'ArrowRight');
  await expectOpen(['Edit', 'Paste as', 'Table'], 'With a header');
  await keys.press('Escape');
  await expectOpen(['Edit', 'Paste as'], 'Table');
  await keys.press(' ', 'ArrowDown', 'Enter');
  await expectChosen('Rows only');
});

test('Recipe: Tab closes the menu from any depth, and goes on from its button', async () => {
  await show(<EditMenu />);
  await keys.press('Tab', 'Enter', 'Tab');
  await expectOpen([], 'Clear');
  for (const [stroke, next] of [
    ['Tab', 'Clear'],
    ['Shift+Tab', 'Edit'],
  ]) {
    await keys.press('Shift+Tab', 'Enter', 'p', 'ArrowRight');
    await expectOpen(['Edit', 'Paste as'], 'Plain text');
    await keys.press(stroke);
    await expectOpen([], next);
  }
});

testEach(
  [mouse, touch],
  'Recipe: the menu closes for an item, its button or outside',
  async (device) => {
    await show(<EditMenu />);
    await tap(device, 'Edit', 'Change case', 'Lower case');
    await expectChosen('Lower case');
    await tap(device, 'Edit', 'Change case', 'Paste as');
    await expectOpen(['Edit', 'Paste as'], 'Plain text');
    await tap(device, 'Edit');
    await expectOpen([], 'Edit');
    await tap(device, 'Edit', 'Paste as');
    await device.tap(700, 500);
    await expect(layers, []);
  },
);

test('Recipe: a hovered submenu stays while the mouse cuts the corner to it', async () => {
  await show(<EditMenu />);
  await tap(mouse, 'Edit');
  await mouse.move(...(await placeOf('Paste as')));
  await expectOpen(['Edit', 'Paste as'], 'Paste as');
  const crossed = new Set();
  named('Change case').addEventListener('pointerover', ({ type }) => crossed.add(type));
  named('Change case').addEventListener('focus', ({ type }) => crossed.add(type));
  await mouse.move(...(await placeOf('Table')), 6);
  await expectOpen(['Edit', 'Paste as', 'Table'], 'Table');
  await expect(() => [...crossed], ['pointerover']);
  await mouse.move(...(await placeOf('Cut')));
  await expectOpen(['Edit'], 'Cut');
});

test('Recipe: the keys take over a submenu that the mouse has shown', async () => {
  await show(<EditMenu />);
  await tap(mouse, 'Edit');
  await mouse.move(...(await placeOf('Paste as')));
  await expectOpen(['Edit', 'Paste as'], 'Paste as');
  await keys.press('ArrowRight');
  await expectOpen(['Edit', 'Paste as'], 'Plain text');
  await keys.press('ArrowLeft', 'ArrowUp');
  await expectOpen(['Edit'], 'Copy');
});

test('Recipe: Escape closes one submenu, though that takes it from under the mouse', async () => {
  await show(<EditMenu />);
  await tap(mouse, 'Edit');
  for (const name of ['Paste as', 'Table', 'Rows only'])
    await mouse.move(...(await placeOf(name)), 3);
  await expectOpen(['Edit', 'Paste as', 'Table'], 'Rows only');
  await keys.press('Escape');
  await wait(400);
  await expectOpen(['Edit', 'Paste as'], 'Table');
});
