import { InboxToasts } from '../../../../../stories/recipes/examples/InboxToasts.tsx';
import { Toasts, useToasts } from '../../../../../stories/recipes/Toasts.tsx';
import { expect, keys, mouse, test, testEach, touch, wait } from '../../../kit.jsx';
import { all, expectOpen, find, focused, output, placeOf, show, slide, tap } from './stage.js';

const count = () => all('.toasts-item').length;
const DURATION = 300;

/** A toast that stays, to rest on, and on the key N one that is brief. */
function Brief() {
  const { show: showToast, ...toasts } = useToasts();
  const onKeyDown = ({ key }) => key === 'n' && showToast({ text: 'Brief', duration: DURATION });
  return (
    <div onKeyDown={onKeyDown}>
      <button onClick={() => showToast({ text: 'Lasting', duration: Infinity })}>Show</button>
      <Toasts {...toasts} />
    </div>
  );
}

for (const [name, pause, resume] of [
  [
    'hover',
    async () => mouse.move(...(await placeOf(find('.toasts-item')))),
    () => mouse.move(5, 5),
  ],
  ['focus', () => keys.press('F8'), () => keys.press('F8')],
]) {
  test(`Recipe: toasts pause on ${name}, and then go by themselves`, async () => {
    await show(<Brief />);
    await keys.press('Tab', 'Enter');
    await pause();
    await keys.press('n');
    await wait(DURATION * 2);
    await expect(count, 2);
    await resume();
    await expect(
      () => [all('.toasts-item span').map((one) => one.textContent), focused()],
      [['Lasting'], 'Show'],
    );
  });
}

testEach(
  [mouse, touch],
  'Recipe: a swipe closes a toast, also from its button, which it does not press',
  async (device) => {
    await show(<InboxToasts />);
    await tap(device, 'Archive');
    await slide(device, 'Undo', -120, 0);
    await expect(() => [count(), parseInt(output())], [0, 1]);
  },
);

test('Recipe: F8 reaches a toast, and its action gives focus back', async () => {
  await show(<InboxToasts />);
  await keys.press('Tab', 'Enter', 'F8');
  await expect(focused, 'Archived a message.');
  await keys.press('Tab', 'Enter');
  await expect(() => [count(), parseInt(output()), focused()], [0, 0, 'Archive']);
});

test('Recipe: over a modal, the keys reach a toast, and Escape closes only that', async () => {
  await show(<InboxToasts />);
  await keys.press('Tab', 'Tab', 'Enter');
  await expectOpen(['Share'], 'Invite');
  await keys.press('Enter', 'F8');
  await expectOpen(['Share'], 'Sent an invitation.');
  await keys.press('Tab');
  await expectOpen(['Share'], 'Close');
  await keys.press('Escape');
  await expectOpen(['Share'], 'Invite');
  await expect(count, 0);
});

testEach(
  [mouse, touch],
  'Recipe: over a modal, a press or a swipe closes only the toast',
  async (device) => {
    await show(<InboxToasts />);
    await tap(device, 'Share', 'Invite', 'Close');
    await expect(count, 0);
    await tap(device, 'Invite');
    await expect(count, 1);
    await slide(device, find('.toasts-item'), -120, 0);
    await expect(() => [count(), !!find('[role=dialog]:focus-within')], [0, true]);
  },
);

test('Recipe: a double click on a toast’s Undo leaves the toast that comes under it', async () => {
  await show(<InboxToasts />);
  await tap(mouse, 'Archive', 'Archive');
  await mouse.doubleClick(...(await placeOf('Undo')));
  await expect(() => [count(), output().slice(0, 10)], [1, '1 archived']);
});
