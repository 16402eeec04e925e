// Shortcuts that are objects, `skipFields`, and the list of shortcuts.
import { useEffect } from 'react';
import {
  Dismiss,
  FocusGroup,
  FocusScope,
  Keyboard,
  ModalScope,
  useShortcuts,
} from 'react-responders';
import {
  $,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  render,
  say,
  test,
  warnings,
} from '../../../kit.jsx';
import { Hotkeys, onBody, range, tall } from '../../../scenes.jsx';

const OWNERS = {
  Keyboard: (shortcuts, disabled) => (
    <Keyboard shortcuts={shortcuts} disabled={disabled}>
      <div id="a" tabIndex={0} />
    </Keyboard>
  ),
  useHotkeys: (shortcuts, disabled) => (
    <Hotkeys shortcuts={shortcuts} disabled={disabled}>
      <div id="a" tabIndex={0} />
    </Hotkeys>
  ),
};

const pan = {
  run: say('pan'),
  repeat: false,
  onKeyUp: ({ type, code }) => log.push(`${type} ${code}`),
};

for (const [name, owner] of Object.entries(OWNERS)) {
  async function show(shortcuts, disabled) {
    await render(
      <>
        {owner(shortcuts, disabled)}
        {tall}
      </>,
    );
    $('a').focus();
  }

  test(
    `${name}: a held key repeats, unless repeat is false, and its repeats are still taken`,
    ['keyRepeat'],
    async () => {
      await show({ Space: pan, j: { run: say('next') } });
      for (const key of [' ', 'j']) {
        for (let count = 0; count < 3; count++) await keys.down(key);
        await keys.up(key);
      }
      await expectLog('pan', 'keyup Space', 'next', 'next', 'next');
      await expect(() => scrollY, 0);
    },
  );

  for (const [when, release] of Object.entries({
    'the window loses focus': () => window.dispatchEvent(new FocusEvent('blur')),
    'it is disabled': () => show({ Space: pan }, true),
    'it unmounts': () => render(null),
  })) {
    test(`${name}: onKeyUp is called once when ${when}`, async () => {
      await show({ Space: pan });
      await keys.down(' ');
      await release();
      await expectLog('pan', 'keyup Space');
      await keys.up(' ');
      await expectLog();
    });
  }

  test(`${name}: onKeyUp comes when focus has moved, and the modifier came up first`, async () => {
    await show({ 'Shift+P': pan });
    await keys.down('Shift');
    await keys.down('P');
    $('a').blur();
    await keys.up('Shift');
    await expectLog('pan');
    await keys.up('P');
    await expectLog('keyup KeyP');
  });

  test(`${name}: false, null and undefined declare nothing`, async () => {
    await render(
      <Hotkeys shortcuts={{ 'a, b, c': say('outer') }}>
        {owner({ a: false, b: null, c: undefined })}
      </Hotkeys>,
    );
    $('a').focus();
    await keys.type('abc');
    await expectLog('outer', 'outer', 'outer');
  });
}

test('Keyboard: with skipFields a field keeps all its keys, also against inFields', async () => {
  await render(
    <Keyboard skipFields inFields shortcuts={{ 'Mod+A, Escape, Enter': say('list') }}>
      <div id="a" tabIndex={0}>
        <input id="name" defaultValue="old" />
      </div>
    </Keyboard>,
  );
  $('name').focus();
  await keys.press('Control+a', 'n', 'Enter', 'Escape');
  await expect(
    () => [log, $('name').value, warnings.some((text) => /skipFields wins/.test(text))],
    [[], 'n', process.env.NODE_ENV !== 'production'],
  );
  $('a').focus();
  await keys.press('Control+a');
  await expectLog('list');
});

const labelled = (...all) =>
  Object.fromEntries(
    all.map((one) => [one.split(': ')[0], { run() {}, label: one.split(': ')[1] }]),
  );

let renders = 0;
function Help({ id = 'help', wrap = (text) => text }) {
  const all = useShortcuts();
  useEffect(() => void renders++);
  return wrap(
    <p id={id} tabIndex={0}>
      {all.map(({ label }) => label).join()}
    </p>,
  );
}

const expectHelp = (labels, id = 'help') => expect(() => $(id).textContent, labels);

const mail = (
  <Hotkeys
    shortcuts={labelled(
      'Mod+K: Search',
      'Delete: Clear',
      'Down: Later',
      'Escape: Back',
      'g i: Inbox',
    )}
  >
    <Keyboard shortcuts={labelled('Delete: Remove')}>
      <FocusGroup>
        <div>
          <button id="row" />
          <button id="next" />
        </div>
      </FocusGroup>
    </Keyboard>
    <input id="field" />
  </Hotkeys>
);

test('useShortcuts: it follows the focus, and renders only when the list changes', async () => {
  await render(
    <>
      <Help />
      {mail}
    </>,
  );
  await expectHelp('Search,Clear,Later,Back,Inbox');
  $('row').focus();
  await expectHelp('Remove,Search,Back,Inbox');
  const before = renders;
  await keys.press('ArrowDown');
  await expect(() => [focusedId(), renders], ['next', before]);
  await keys.press('Tab');
  await expectHelp('Search,Back');
  $('field').blur();
  await expectHelp('Search,Clear,Later,Back,Inbox');
});

test('useShortcuts: it follows labels, disabling and layers, also among a thousand declarations', async () => {
  const help = <Help />;
  const view = (label, more) => (
    <>
      {help}
      <Keyboard shortcuts={labelled(`e: ${label}`)} disabled={!label}>
        <button id="row" />
      </Keyboard>
      <Hotkeys shortcuts={labelled(`Escape: ${label || 'Back'}`, 'e: Shadowed')} />
      {more}
    </>
  );
  await render(view('One'));
  $('row').focus();
  await render(view('Two'));
  await expectHelp('Two,Two');
  await render(
    view(
      'Two',
      <Dismiss>
        <p />
      </Dismiss>,
    ),
  );
  await expectHelp('Two');
  await render(
    view(
      '',
      range(1000).map((key) => <Hotkeys key={key} shortcuts={labelled(`x: Row ${key}`)} />),
    ),
  );
  await expectHelp('Row 999,Back,Shadowed');
});

const inModal = (children) =>
  onBody(
    <ModalScope>
      <Hotkeys shortcuts={labelled('q: Close')}>
        <div role="dialog" aria-modal>
          {children}
        </div>
      </Hotkeys>
    </ModalScope>,
  );

for (const [name, sheet] of Object.entries({
  'inside a ModalScope': inModal(<Help />),
  'that renders its ModalScope': <Help wrap={inModal} />,
  'inside a Dismiss and a FocusScope': (
    <Dismiss>
      <FocusScope contain autoFocus>
        <Help />
      </FocusScope>
    </Dismiss>
  ),
  'inside a native dialog': (
    <dialog ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}>
      <Help />
    </dialog>
  ),
})) {
  test(`useShortcuts: a caller ${name} answers for where focus was before`, async () => {
    await render(
      <>
        {mail}
        {null}
      </>,
    );
    $('row').focus();
    await render(
      <>
        {mail}
        {sheet}
      </>,
    );
    await expectFocus('help');
    await expectHelp('Remove,Search,Back,Inbox');
  });
}

test("useShortcuts: behind a modal it lists what fires now, and in a second modal the first one's", async () => {
  const view = (second) => (
    <>
      <Help id="status" />
      {mail}
      {inModal(<button />)}
      {second}
    </>
  );
  await render(view());
  await expectHelp('Close', 'status');
  await render(
    view(
      onBody(
        <ModalScope>
          <Help />
        </ModalScope>,
      ),
    ),
  );
  await expectHelp('Close');
  await expectHelp('', 'status');
});
