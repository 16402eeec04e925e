import { InviteModal } from '../../../../../stories/recipes/examples/InviteModal.tsx';
import { expect, expectLog, keys, log, mouse, test, testEach, touch } from '../../../kit.jsx';
import { expectOpen, find, focused, isLocked, named, show, tap } from './stage.js';

const DIALOG = 'Invite someone';
const isSealed = () => [!!find('#app').closest('[inert]'), isLocked()];

test('Recipe: the modal traps focus, and Escape closes its menu and then it', async () => {
  await show(<InviteModal />);
  await keys.press('Tab', 'Enter');
  await expectOpen([DIALOG], 'Email');
  await keys.press('Shift+Tab');
  await expect(() => [focused(), ...isSealed()], ['Send', true, true]);
  await keys.press('Tab', 'Tab', 'Enter');
  await expectOpen([DIALOG, 'Role: Viewer'], 'Viewer');
  await keys.press('Escape');
  await expectOpen([DIALOG], 'Role: Viewer');
  await keys.press('Enter', 'Tab');
  await expectOpen([DIALOG], 'Cancel');
  await keys.press('Escape');
  await expectOpen([], 'Invite someone');
});

testEach(
  [mouse, touch],
  "Recipe: a press outside closes the modal's menu, and then it",
  async (device) => {
    await show(<InviteModal />);
    await tap(device, 'Invite someone', 'Role: Viewer', 'Editor', 'Role: Editor');
    await expectOpen([DIALOG, 'Role: Editor'], 'Editor');
    await device.tap(20, 20);
    await expectOpen([DIALOG], 'Role: Editor');
    await device.tap(20, 20);
    await expectOpen([], 'Invite someone');
  },
);

test('Recipe: the page and its focus are back while the modal still fades out', async () => {
  await show(<InviteModal />);
  await tap(mouse, 'Invite someone');
  await expectOpen([DIALOG], 'Email');
  document.addEventListener('animationstart', ({ animationName }) => {
    if (animationName === 'fade-out') log.push(!!named('Send'), focused(), ...isSealed());
  });
  await tap(mouse, 'Send');
  await expectLog(true, 'Invite someone', false, false);
  await expectOpen([], 'Invite someone');
});
