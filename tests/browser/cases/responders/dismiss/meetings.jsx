// Dismiss where it meets moving focus, double clicks, and the browser's own dialogs and popovers.
import { Dismiss, ModalScope, Pressable } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { onBody, reason, tapOn } from '../../../scenes.jsx';

const dropdown = (props) => (
  <>
    <span id="trigger">Fruit</span>
    <Dismiss focusOutside exclude={['#trigger']} onDismiss={reason} {...props}>
      <div>
        <input id="field" />
        <div id="option" onClick={say('chosen')}>
          Apples
        </div>
      </div>
    </Dismiss>
  </>
);

testEach(
  [mouse, touch],
  'Dismiss: a press inside or on what it excludes never dismisses, in a dialog',
  async (device) => {
    await render(<dialog id="dialog" />);
    $('dialog').showModal();
    await render(<dialog id="dialog">{dropdown()}</dialog>);
    for (const id of ['option', 'trigger']) {
      $('field').focus();
      await tapOn(id, device);
    }
    await expectLog('chosen');
  },
);

test(
  'Dismiss: a Tab out of the page dismisses, and switching windows does not',
  ['devtools'],
  async () => {
    await render(dropdown());
    $('field').focus();
    // A window that loses focus tells its focused element so, and keeps it.
    $('field').dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    window.dispatchEvent(new FocusEvent('blur'));
    await expectLog();
    await keys.press('Tab');
    await expectLog('focus');
  },
);

test('Dismiss: a Tab into a frame outside dismisses', async () => {
  await render(
    <>
      {dropdown()}
      <iframe src="/frame" onLoad={say('loaded')} />
    </>,
  );
  await expectLog('loaded');
  $('field').focus();
  await keys.press('Tab');
  await expectLog('focus');
});

const opensOnPress = (layer) => (
  <State initial={false}>
    {(open, setOpen) => (
      <>
        <Pressable onPress={() => setOpen(true)}>
          <Box as="button" />
        </Pressable>
        {open && onBody(layer)}
      </>
    )}
  </State>
);

const content = (
  <Box role="dialog" at={[300]}>
    <input id="in" autoFocus />
  </Box>
);
for (const [name, layer] of Object.entries({
  ModalScope: <ModalScope onDismiss={reason}>{content}</ModalScope>,
  focusOutside: (
    <Dismiss focusOutside onDismiss={reason}>
      {content}
    </Dismiss>
  ),
})) {
  test(
    `Dismiss: the second click of the double click that opened it does not dismiss, with ${name}`,
    ['devtools'],
    async () => {
      await render(opensOnPress(layer));
      await mouse.tap(150, 150);
      await mouse.tap(150, 150, { count: 2 });
      await expectLog();
      await mouse.tap(150, 150);
      await expectLog('outside');
    },
  );
}

const isOpen = () => $('popover').matches(':popover-open');
const withPopover = (layer) => (
  <>
    <div id="popover" popover="auto">
      <button />
    </div>
    {layer && (
      <Dismiss onDismiss={reason}>
        <Box as="button" id="in" />
      </Dismiss>
    )}
  </>
);

test('Escape: it goes to what opened last, a layer or a native popover', async () => {
  await render(withPopover());
  $('popover').showPopover();
  await render(withPopover(true));
  $('in').focus();
  await keys.press('Escape');
  await expectLog('escape');
  await expect(isOpen, true);
  $('popover').hidePopover();
  $('popover').showPopover();
  await keys.press('Escape');
  await expect(() => [log, isOpen()], [[], false]);
});

test('Escape: a native modal dialog over a layer keeps it, even if it will not close', async () => {
  await render(
    <Dismiss onDismiss={reason}>
      <div>
        <dialog id="dialog" closedby="none" onCancel={(event) => event.preventDefault()}>
          <button />
        </dialog>
      </div>
    </Dismiss>,
  );
  $('dialog').showModal();
  await keys.press('Escape');
  await expectLog();
  $('dialog').close();
  await keys.press('Escape');
  await expectLog('escape');
});

test('Escape: a popover that renders a layer through a portal is never over it', async () => {
  await render(
    <div id="popover" popover="auto">
      {onBody(
        <Dismiss onDismiss={reason}>
          <Box as="button" id="in" />
        </Dismiss>,
      )}
    </div>,
  );
  $('popover').showPopover();
  await keys.press('Escape');
  await expectLog('escape');
});
