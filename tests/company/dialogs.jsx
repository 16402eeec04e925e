// Their dialogs and ours, in both nestings.
import MuiButton from '@mui/material/Button';
import MuiDialog from '@mui/material/Dialog';
import { Dialog } from 'radix-ui';
import { Dismiss, Keyboard } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
} from '../browser/kit.jsx';
import { expectTabs, tapOn } from '../browser/scenes.jsx';
import { expectShown, MODALS } from './ours.js';

const DIALOGS = {
  MUI: (open, onClose, children) => (
    <MuiDialog open={open} onClose={onClose} sx={{ zIndex: 'auto' }}>
      <div id="theirs">{children}</div>
    </MuiDialog>
  ),
  Radix: (open, onClose, children, props) => (
    <Dialog.Root open={open} onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Dialog.Content
          id="theirs"
          aria-describedby={undefined}
          style={{ position: 'fixed', top: 200, left: 500 }}
          {...props}
        >
          <Dialog.Title>Title</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
};

const theirClose = () => log.push('their close');

const fields = (
  <>
    <input id="a" />
    <input id="b" />
  </>
);

for (const [kit, dialog] of Object.entries(DIALOGS)) {
  for (const [form, modal] of Object.entries(MODALS)) {
    for (const place of ['in', 'beside']) {
      test(`Dialogs: ${kit}'s, rendered ${place} our modal of ${form}, can be used and closes alone`, async () => {
        await render(
          <State initial={false}>
            {(open, set) => {
              const theirs = dialog(open, () => set(false), fields);
              const trigger = <input type="button" id="trigger" onClick={() => set(true)} />;
              return (
                <>
                  {modal(
                    <>
                      {trigger}
                      {place === 'in' && theirs}
                    </>,
                  )}
                  {place === 'beside' && theirs}
                </>
              );
            }}
          </State>,
        );
        for (const close of [() => keys.press('Escape'), () => mouse.tap(700, 550)]) {
          await tapOn('trigger');
          await expectShown('#theirs', true);
          await tapOn('a');
          await expectTabs('Tab', 'b');
          await close();
          await expectShown('#theirs', false);
          await expect(() => /^(trigger|first)$/.test(document.activeElement.id), true);
          await expectLog();
        }
      });
    }
  }

  test(`Dialogs: our ModalScope in ${kit}'s holds focus, and closes alone`, async () => {
    const view = (open) =>
      dialog(
        true,
        theirClose,
        <>
          <input id="trigger" />
          {open && MODALS.ModalScope(<input type="button" id="last" />)}
        </>,
      );
    await render(view(false));
    await expectShown('#theirs', true);
    $('trigger').focus();
    await render(view(true));
    await expectFocus('first');
    await expectTabs('Tab', 'last', 'first', 'last');
    await keys.press('Escape');
    await expectLog('close');
    await tapOn('first');
    await expectFocus('first');
    await expectLog();
    await render(view(false));
    await expectFocus('trigger');
  });

  test(`Dialogs: a Dismiss in ${kit}'s has the first Escape`, async () => {
    const view = (disabled) =>
      dialog(
        true,
        theirClose,
        <Dismiss disabled={disabled} onDismiss={say('close')}>
          <Box as="button" id="own" />
        </Dismiss>,
      );
    await render(view(false));
    await expectShown('#own', true);
    $('own').focus();
    await keys.press('Escape');
    await expectLog('close');
    await render(view(true));
    await keys.press('Escape');
    await expectLog('their close');
  });

  test(`Dialogs: a Dismiss in ${kit}'s has Escape from MUI's button, and from its own trigger`, async () => {
    await render(
      dialog(
        true,
        theirClose,
        <>
          <button id="trigger" aria-expanded />
          <Dismiss onDismiss={say('close')}>
            <div role="dialog">
              <MuiButton id="own">OK</MuiButton>
            </div>
          </Dismiss>
        </>,
      ),
    );
    await expectShown('#own', true);
    for (const id of ['own', 'trigger']) {
      $(id).focus();
      await keys.press('Escape');
      await expectLog('close');
    }
  });

  test(`Dialogs: a Keyboard's Escape keeps ${kit}'s open only if that honours a prevented default`, async () => {
    await render(
      dialog(
        true,
        theirClose,
        <Keyboard shortcuts={{ Escape: say('shortcut') }}>
          <button id="own" />
        </Keyboard>,
      ),
    );
    await expectShown('#own', true);
    $('own').focus();
    await keys.press('Escape');
    await expectLog(...(kit === 'MUI' ? ['their close'] : []), 'shortcut');
  });
}

test("Dialogs: from a field, Radix's hears Escape before our layer, unless onEscapeKeyDown takes it", async () => {
  const layer = (
    <Dismiss onDismiss={say('close')}>
      <input id="own" />
    </Dismiss>
  );
  await render(DIALOGS.Radix(true, theirClose, layer));
  await expectFocus('own');
  await keys.press('Escape');
  await expect(() => log.includes('their close'), true);
  log.length = 0;
  const onEscapeKeyDown = (event) => {
    event.preventDefault();
    log.push('remedy');
  };
  await render(DIALOGS.Radix(true, theirClose, layer, { onEscapeKeyDown }));
  await keys.press('Escape');
  await expect(() => [log[0], log.includes('their close')], ['remedy', false]);
});

test("Dialogs: from a field, MUI's hears Escape before our layer only under a key handler", async () => {
  const view = (onKeyDown) =>
    DIALOGS.MUI(
      true,
      theirClose,
      <Dismiss onDismiss={say('close')}>
        <input id="own" onKeyDown={onKeyDown} />
      </Dismiss>,
    );
  await render(view());
  $('own').focus();
  await keys.press('Escape');
  await expectLog('close');
  await render(view(say('handler')));
  await keys.press('Escape');
  await expectLog('handler', 'their close');
});
