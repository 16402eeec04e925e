// The context menu, the help sheet, and the form that asks before it discards.
import { MailHelp } from '../../../../../stories/recipes/examples/MailHelp.tsx';
import { PhotoMenu } from '../../../../../stories/recipes/examples/PhotoMenu.tsx';
import { ProfileModal } from '../../../../../stories/recipes/examples/ProfileModal.tsx';
import { expect, keys, mouse, test, touch } from '../../../kit.jsx';
import { addCss } from '../../../scenes.jsx';
import { all, expectOpen, find, layers, output, placeOf, show, tap } from './stage.js';

const NOON = 'Open the photo at noon';

test(
  'Recipe, context menu: it opens at the pointer, and the click that closes it opens no photo',
  ['rightClick'],
  async () => {
    await show(<PhotoMenu />);
    const before = output();
    const [x, y] = await placeOf(NOON);
    await mouse.tap(x, y, { button: 2 });
    await expectOpen(['Photo at noon'], 'Share');
    await expect(() => Math.round(find('[role=menu]').getBoundingClientRect().left), x);
    await mouse.tap(...(await placeOf('Open the photo at dawn')), { button: 2 });
    await expectOpen(['Photo at dawn'], 'Share');
    await tap(mouse, 'Open the photo at dusk');
    await expect(() => [layers(), output()], [[], before]);
  },
);

test('Recipe, context menu: by keys, and focus comes back', async () => {
  await show(<PhotoMenu />);
  await keys.press('Tab', 'Tab', 'Shift+F10', 'p', 'Enter');
  await expectOpen([], NOON);
  await expect(output, 'Print the photo at noon');
});

test('Recipe, context menu: by a held finger', ['touch'], async () => {
  await show(<PhotoMenu />);
  await touch.down(...(await placeOf(NOON)));
  await expectOpen(['Photo at noon'], 'Share');
  await touch.up();
  await tap(touch, 'Duplicate');
  await expect(output, 'Duplicate the photo at noon');
});

const listed = () =>
  all('dl > div').map(
    ({ firstChild, lastChild }) => `${lastChild.textContent} ${firstChild.textContent}`,
  );

test(
  'Recipe, help sheet: it lists what would fire, and a held key does not close it',
  ['keyRepeat'],
  async () => {
    await show(<MailHelp />);
    for (let count = 0; count < 2; count++) await keys.down('?');
    await keys.up('?');
    await expect(listed, ['? Show shortcuts', 'C Compose', 'G I Go to the inbox', 'R Refresh']);
    await keys.press('?');
    await expect(layers, []);
    find('article').focus();
    await keys.press('?');
    await expect(listed, [
      'R Reply',
      'Shift+Delete Delete',
      '? Show shortcuts',
      'C Compose',
      'G I Go to the inbox',
    ]);
  },
);

const [FORM, QUESTION] = ['Edit the group', 'Discard your changes?'];

test('Recipe, form: it closes at once while clean, and asks once it is not', async () => {
  await show(<ProfileModal />);
  await keys.press('Tab', 'Enter', 'End', 'x', 'Backspace', 'Escape');
  await expectOpen([], FORM);
  await keys.press('Enter', 'End', 'x', 'Escape');
  await expectOpen([FORM, QUESTION], 'Keep editing');
  await keys.press('Escape');
  await expectOpen([FORM], 'Name');
  await mouse.tap(10, 10);
  await tap(mouse, 'Discard');
  await expectOpen([], FORM);
  await keys.press('Enter');
  await expect(() => find('input').value, 'Coast walkers');
});

test('Recipe, form: a double click on Save saves once', async () => {
  await show(<ProfileModal />);
  addCss('.backdrop[data-open=false] { animation-duration: 1s !important }');
  await tap(mouse, FORM);
  const place = await placeOf('Save');
  await mouse.doubleClick(...place);
  await expect(() => [layers(), output()], [[], 'Coast walkers. Saves: 1']);
});
