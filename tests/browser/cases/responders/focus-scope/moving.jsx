// A scope that moves focus: in the middle of a key stroke, to a handle, in a popup window, and back inside.
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FocusScope, ModalScope } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { page, trap } from '../../../scenes.jsx';

const opensOnKeyDown = (content, props) => (
  <State initial={false}>
    {(open, setOpen) => (
      <>
        <div id="row" tabIndex={0} onKeyDown={({ key }) => key !== 'Tab' && setOpen(true)} />
        {open && <ModalScope {...props}>{content}</ModalScope>}
      </>
    )}
  </State>
);

const button = <button id="in" onClick={say('click')} onKeyDown={say('key')} />;
for (const [name, content] of Object.entries({
  button,
  'button with autoFocus': <button {...button.props} autoFocus />,
  'text area': <textarea id="in" />,
})) {
  for (const key of ['Enter', ' ']) {
    test(`FocusScope: the rest of the "${key}" that opened it does nothing to a ${name}`, async () => {
      await render(opensOnKeyDown(content));
      $('row').focus();
      await keys.down(key);
      await expectFocus('in');
      await keys.down(key);
      await keys.up(key);
      await expect(() => [log, $('in').value], [[], '']);
      await keys.press(key);
      await expect(
        () => log.join() || $('in').value.length,
        name === 'text area' ? 1 : 'key,click',
      );
    });
  }
}

test('FocusScope: a letter that opened it is typed into its field', async () => {
  await render(opensOnKeyDown(<input id="in" />));
  $('row').focus();
  await keys.press('a');
  await expect(() => $('in').value, 'a');
});

test('FocusScope: the Enter that closes it does not click the opener', async () => {
  await render(
    <State initial={false}>
      {(open, setOpen) => (
        <>
          <button id="opener" onClick={() => (log.push('open'), setOpen(true))} />
          {open && (
            <ModalScope>
              <input id="in" onKeyDown={() => setOpen(false)} />
            </ModalScope>
          )}
        </>
      )}
    </State>,
  );
  $('opener').focus();
  await keys.press('Enter');
  await expectFocus('in');
  await keys.press('Enter');
  await expectFocus('opener');
  await expectLog('open');
});

test('FocusScope: autoFocus and restoreFocus call a handle’s focus(), once', async () => {
  const handleFor = (id) => ({ current: { focus: () => (log.push(id), $(id).focus()) } });
  const scope = trap(
    <>
      <input />
      <input id="in" />
    </>,
    { autoFocus: handleFor('in'), restoreFocus: handleFor('before') },
  );
  await render(page(scope));
  await expectFocus('in');
  await render(page(null));
  await expectFocus('before');
  await expectLog('in', 'before');
});

test('FocusScope: a ref that holds no element and has no focus() is ignored', async () => {
  const odd = { current: { open: true } };
  await render(page(null));
  $('before').focus();
  await render(
    page(
      <ModalScope autoFocus={odd} restoreFocus={odd} exclude={[odd]}>
        <input id="in" />
      </ModalScope>,
    ),
  );
  await expectFocus('in');
  await render(page(null));
  await expect(() => [focusedId(), $('before').inert], ['before', false]);
});

test(
  'FocusScope: restoreFocus works in a popup window when a child has autoFocus',
  ['popup'],
  async () => {
    const popup = window.open('', '', 'width=300,height=300');
    popup.focus();
    const view = (scope) =>
      createPortal(
        <>
          <button id="opener" />
          {scope}
        </>,
        popup.document.body,
      );
    await render(view());
    popup.document.getElementById('opener').focus();
    await render(
      view(
        <FocusScope restoreFocus>
          <input id="in" autoFocus />
        </FocusScope>,
      ),
    );
    await expect(() => focusedId(popup.document), 'in');
    await render(view());
    await expect(() => focusedId(popup.document), 'opener');
    popup.close();
  },
);

for (const [name, field] of Object.entries({
  input: <input id="in" defaultValue="text" />,
  'text area': <textarea id="in" defaultValue="text" />,
  editor: <div id="in" contentEditable />,
})) {
  test(`FocusScope: pulling focus back scrolls nothing (${name})`, async () => {
    await render(
      <div style={{ height: 4000 }}>
        {trap(field)}
        <Box as="button" tabIndex={0} />
      </div>,
    );
    await expectFocus('in');
    scrollTo(0, 2000);
    await mouse.tap(150, 150);
    await wait(200);
    await expect(() => [focusedId(), scrollY], ['in', 2000]);
  });
}

test('FocusScope: a scroll just after it opened is not undone, however slow the frames are', async () => {
  const view = (
    <div style={{ height: 4000 }}>
      {trap(<input id="in" />)}
      <Box as="button" id="out" />
    </div>
  );
  flushSync(() => createRoot($('app')).render(view));
  scrollTo(0, 2000);
  $('out').focus();
  await wait(200);
  await expect(() => [focusedId(), scrollY], ['in', 2000]);
});
