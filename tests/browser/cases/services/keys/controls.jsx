// Which keys stay with the focused field or control.
import { Keyboard, Press, useHotkeys } from 'react-responders';
import { $, expect, expectLog, keys, log, render, say, test } from '../../../kit.jsx';
import { Hotkeys } from '../../../scenes.jsx';

const logging = (...texts) => Object.fromEntries(texts.map((text) => [text, say(text)]));
const withHotkeys = (texts, children) => (
  <Hotkeys shortcuts={logging(...texts)}>{children}</Hotkeys>
);

async function strikeOn(id, ...strokes) {
  $(id).focus();
  await keys.press(...strokes);
}

test('Keys: an EditContext host is a field', ['editContext'], async () => {
  await render(withHotkeys(['a', 'F2'], <div id="host" tabIndex={0} />));
  $('host').editContext = new window.EditContext();
  await strikeOn('host', 'a', 'F2');
  await expectLog('F2');
});

test('Keys: a designMode document is a field', async () => {
  await render(withHotkeys(['a', 'F2'], <p>Text</p>));
  document.designMode = 'on';
  await keys.press('a', 'F2');
  await expectLog('F2');
});

test(
  'Keys: an open customizable select is a field, and has its Escape',
  ['baseSelect'],
  async () => {
    await render(
      withHotkeys(
        ['b', 'Down', 'Escape'],
        <>
          <style>{'select, ::picker(select) { appearance: base-select }'}</style>
          <select id="select">
            <option>a</option>
            <option>b</option>
          </select>
        </>,
      ),
    );
    await strikeOn('select', ' ');
    await expect(() => $('select').matches(':open'), true);
    await keys.press('b', 'ArrowDown', 'Escape');
    await expect(() => [$('select').matches(':open'), log], [false, []]);
    await keys.press('Escape');
    await expectLog('Escape');
  },
);

test("Keys: an ordinary select's open list has its Escape", ['picker'], async () => {
  await render(
    withHotkeys(
      ['Escape'],
      <select id="select">
        <option>a</option>
      </select>,
    ),
  );
  await strikeOn('select', ' ');
  await expect(() => $('select').matches(':open'), true);
  await keys.press('Escape');
  await expect(() => [$('select').matches(':open'), log], [false, []]);
  await keys.press('Escape');
  await expectLog('Escape');
});

test('Keys: a hotkey leaves Enter and Space where they click or press', async () => {
  await render(
    withHotkeys(
      ['Enter', 'Space', 'Ctrl+Enter'],
      <>
        <button id="button" onClick={say('click')} />
        <Press onPress={say('press')}>
          <div id="press" tabIndex={0} />
        </Press>
        <a id="link" href="#" onClick={say('follow')} />
        <div id="plain" tabIndex={0} />
      </>,
    ),
  );
  await strikeOn('button', 'Enter', ' ', 'Control+Enter');
  await expectLog('click', 'click', 'Ctrl+Enter');
  await strikeOn('press', 'Enter', ' ', 'Control+Enter');
  await expectLog('press', 'press', 'Ctrl+Enter');
  await strikeOn('link', 'Enter', ' ');
  await expectLog('follow', 'Space');
  await strikeOn('plain', 'Enter', ' ');
  await expectLog('Enter', 'Space');
});

test('Keys: a hotkey leaves arrows, Home and End to a range, a radio and a media element', async () => {
  await render(
    withHotkeys(
      ['Right', 'Home', 'End', 'a'],
      <>
        <input id="range" type="range" />
        <input id="radio" type="radio" />
        <video id="video" tabIndex={0} />
        <button id="button" />
      </>,
    ),
  );
  for (const id of ['range', 'radio', 'video'])
    await strikeOn(id, 'ArrowRight', 'Home', 'End', 'a');
  await expectLog('a', 'a', 'a');
  await strikeOn('button', 'ArrowRight', 'Home', 'End');
  await expectLog('Right', 'Home', 'End');
});

test('Keys: a hotkey leaves a field its editing commands, and a Keyboard does not', async () => {
  const commands = ['z', 'y', 'a', 'x', 'c', 'v'].map((letter) => `Control+${letter}`);
  await render(
    withHotkeys(
      [...commands, 'Control+b'],
      <>
        <input id="field" />
        <Keyboard shortcuts={{ 'Ctrl+Z': say('own undo') }}>
          <input id="wrapped" />
        </Keyboard>
        <button id="button" />
      </>,
    ),
  );
  await strikeOn('field', ...commands, 'Control+b');
  await strikeOn('wrapped', 'Control+z');
  await strikeOn('button', 'Control+z');
  await expectLog('Control+b', 'own undo', 'Control+z');
});

test('Keys: a hotkey leaves letters and digits to a menu, a combobox and a listbox that pops up', async () => {
  const list = (role, id) => (
    <div role={role} id={`${id} list`}>
      <div id={id} tabIndex={-1} />
    </div>
  );
  await render(
    withHotkeys(
      ['a', '1', '/'],
      <>
        {list('menu', 'menu')}
        <div id="combobox" role="combobox" tabIndex={0} aria-expanded aria-controls="popup" />
        <div role="listbox" id="popup" tabIndex={-1} />
        {list('listbox', 'standing')}
      </>,
    ),
  );
  for (const id of ['menu', 'combobox', 'popup']) await strikeOn(id, 'a', '1', '/');
  await expectLog('/', '/', '/');
  await strikeOn('standing', 'a', '1');
  await expectLog('a', '1');
});

test('Keys: hotkeys outside an open modal dialog are silent, and one that renders only the dialog is inside', async () => {
  function Dialog() {
    useHotkeys(logging('b'));
    return <dialog id="dialog">{withHotkeys(['c'], <button />)}</dialog>;
  }
  await render(
    withHotkeys(
      ['a'],
      <main>
        <Dialog />
      </main>,
    ),
  );
  $('dialog').showModal();
  await keys.press('a', 'b', 'c');
  await expectLog('b', 'c');
  $('dialog').close();
  await keys.press('a');
  await expectLog('a');
});

test("Keys: inFields takes a shortcut in a field, before the field's own code", async () => {
  const own = (event) => {
    if (event.key !== 'Control' && !event.defaultPrevented) log.push(`field ${event.key}`);
    event.stopPropagation();
  };
  const view = (inFields) => (
    <Keyboard inFields={inFields} shortcuts={logging('Down', 'Ctrl+Enter')}>
      <textarea autoFocus onKeyDown={own} />
    </Keyboard>
  );
  await render(view(false));
  await keys.press('ArrowDown', 'Control+Enter');
  await expectLog('field ArrowDown', 'field Enter');
  await render(view(true));
  await keys.press('ArrowDown', 'Control+Enter', 'a');
  await expectLog('Down', 'Ctrl+Enter', 'field a');
});

test('Keys: with skipControls, Enter confirms a dialog but not from its Cancel button', async () => {
  const view = (skipControls) => (
    <Keyboard skipControls={skipControls} shortcuts={logging('Enter', 'Ctrl+Enter')}>
      <input id="field" />
      <Press onPress={say('cancel')}>
        <button id="cancel" />
      </Press>
    </Keyboard>
  );
  await render(view(true));
  await strikeOn('field', 'Enter');
  await strikeOn('cancel', 'Enter', 'Control+Enter');
  await expectLog('Enter', 'cancel', 'Ctrl+Enter');
  await render(view(false));
  await keys.press('Enter');
  await expectLog('Enter');
});

test('Keys: a sequence fires in place of its last step, and alternatives each fire', async () => {
  await render(withHotkeys(['g i', 'i', 'Ctrl+K Ctrl+S', 'j, ↓'], <button autoFocus />));
  await keys.press('g', 'i', 'i', 'Control+k', 'Control+s', 'j', 'ArrowDown');
  await expectLog('g i', 'i', 'Ctrl+K Ctrl+S', 'j, ↓', 'j, ↓');
});
