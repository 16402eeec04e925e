// One key stroke does one thing: what consumes a key stands down for the code inside it.
import {
  claimKey,
  createResponder,
  Dismiss,
  Drag,
  FocusGroup,
  Keyboard,
  Pinch,
  Press,
} from 'react-responders';
import { $, expect, expectFocus, expectLog, keys, log, render, say, test } from '../../../kit.jsx';
import { Hotkeys } from '../../../scenes.jsx';

const Custom = createResponder({
  displayName: 'Custom',
  on: { keydown: (event, context) => claimKey(event, context, () => context.emit('onTake', {})) },
});

const took = say('took');

/** For each consumer: its key, and how it wraps an element. */
const CONSUMERS = {
  Keyboard: ['a', (child) => <Keyboard shortcuts={{ a: took }}>{child}</Keyboard>],
  'a hotkey': ['a', (child) => <Hotkeys shortcuts={{ a: took }}>{child}</Hotkeys>],
  Drag: ['ArrowRight', (child) => <Drag onDragEnd={took}>{child}</Drag>],
  Pinch: ['-', (child) => <Pinch onPinchEnd={took}>{child}</Pinch>],
  Dismiss: ['Escape', (child) => <Dismiss onDismiss={took}>{child}</Dismiss>],
  FocusGroup: [
    'ArrowRight',
    (child) => (
      <FocusGroup onFocusMove={took}>
        {child}
        <button />
      </FocusGroup>
    ),
  ],
  'a custom responder': ['a', (child) => <Custom onTake={took}>{child}</Custom>],
};

for (const [name, [key, wrap]] of Object.entries(CONSUMERS)) {
  test(`Keys: ${name} stands down for a handler inside that stops or prevents the key`, async () => {
    let method;
    const handle = (event) => {
      log.push(`prevented ${event.defaultPrevented}`);
      event[method]?.();
    };
    await render(wrap(<button id="own" autoFocus onKeyDown={handle} />));
    for (method of ['stopPropagation', 'preventDefault']) {
      await keys.press(key);
      await expectLog('prevented false');
    }
    method = undefined;
    await keys.press(key);
    await expectLog('prevented false', 'took');
  });

  // Dismiss cannot see a native listener, so it takes an Escape from a plain button at once.
  test(`Keys: ${name} stands down for a native listener inside`, async () => {
    await render(
      wrap(name === 'Dismiss' ? <input id="own" autoFocus /> : <button id="own" autoFocus />),
    );
    for (const method of ['stopPropagation', 'stopImmediatePropagation', 'preventDefault']) {
      $('own').addEventListener('keydown', (event) => event[method](), { once: true });
      await keys.press(key);
    }
    await expectLog();
    await keys.press(key);
    await expectLog('took');
  });
}

test('Keys: code outside a Keyboard does not keep it from its key, but any code does a hotkey', async () => {
  await render(
    <Hotkeys shortcuts={{ b: say('hotkey') }}>
      <div onKeyDown={(event) => event.preventDefault()}>
        <Keyboard shortcuts={{ a: say('shortcut') }}>
          <button autoFocus />
        </Keyboard>
      </div>
    </Hotkeys>,
  );
  await keys.press('a', 'b');
  await expectLog('shortcut');
});

test('Keys: the innermost claim wins, whatever its kind, and onKeyDown hears all the same', async () => {
  await render(
    <Hotkeys shortcuts={{ Right: say('hotkey'), Left: say('hotkey'), Up: say('hotkey') }}>
      <Keyboard shortcuts={{ Right: say('shortcut'), Up: say('shortcut') }} onKeyDown={say('down')}>
        <Drag axis="x" onDragEnd={say('drag')}>
          <button autoFocus />
        </Drag>
      </Keyboard>
    </Hotkeys>,
  );
  await keys.press('ArrowRight', 'ArrowUp');
  await expectLog('down', 'drag', 'down', 'shortcut');
});

test('Keys: an editor that prevents every Escape keeps it only by stopping it or by showing a popup', async () => {
  let stops = false;
  await render(
    <Keyboard shortcuts={{ Escape: took }}>
      <div id="editor" contentEditable />
    </Keyboard>,
  );
  $('editor').addEventListener('keydown', (event) => {
    event.preventDefault();
    if (stops) event.stopPropagation();
  });
  $('editor').focus();
  await keys.press('Escape');
  await expectLog('took');
  for (const [name, value] of [
    ['aria-expanded', 'true'],
    ['aria-activedescendant', 'item'],
  ]) {
    $('editor').setAttribute(name, value);
    await keys.press('Escape');
    $('editor').removeAttribute(name);
  }
  stops = true;
  await keys.press('Escape');
  await expectLog();
});

test('Keys: a combobox that prevents every Escape keeps it while it has a list or text', async () => {
  const view = (props) => (
    <Dismiss onDismiss={took}>
      <input
        role="combobox"
        readOnly
        autoFocus
        onKeyDown={(event) => event.preventDefault()}
        {...props}
      />
    </Dismiss>
  );
  for (const [expanded, value] of [
    [true, ''],
    [false, 'text'],
  ]) {
    await render(view({ 'aria-expanded': expanded, value }));
    await keys.press('Escape');
  }
  await expectLog();
  await render(view({ 'aria-expanded': false, value: '' }));
  await keys.press('Escape');
  await expectLog('took');
});

const NATIVE = {
  popover: [<div key="" id="popup" popover="auto" />, 'showPopover', ':popover-open'],
  dialog: [
    <dialog key="" id="popup">
      <button />
    </dialog>,
    'showModal',
    '[open]',
  ],
};
const ESCAPERS = {
  Keyboard: (child) => <Keyboard shortcuts={{ Escape: took }}>{child}</Keyboard>,
  'a hotkey': (child) => <Hotkeys shortcuts={{ Escape: took }}>{child}</Hotkeys>,
  Dismiss: CONSUMERS.Dismiss[1],
};

for (const [kind, [popup, open, isOpen]] of Object.entries(NATIVE)) {
  for (const [name, wrap] of Object.entries(ESCAPERS)) {
    test(`Keys: a native ${kind} over ${name} has the first Escape`, async () => {
      await render(
        wrap(
          <div>
            <button id="own" autoFocus />
            {popup}
          </div>,
        ),
      );
      $('popup')[open]();
      await keys.press('Escape');
      await expect(() => [$('popup').matches(isOpen), log], [false, []]);
      await expectFocus('own');
      await keys.press('Escape');
      await expectLog('took');
    });
  }
}

test('Keys: a key that a shortcut took presses no Press', async () => {
  await render(
    <Keyboard shortcuts={{ 'Enter, Space': took }}>
      <Press onPress={say('press')}>
        <button autoFocus onClick={say('click')} />
      </Press>
    </Keyboard>,
  );
  await keys.press('Enter', ' ');
  await expectLog('took', 'took');
});

test('Keys: an Escape that nothing inside could want is ours before a capturing dialog around us', async () => {
  const closeUnlessPrevented = (event) =>
    log.push(event.defaultPrevented ? 'stays open' : 'closes');
  document.addEventListener('keydown', closeUnlessPrevented, true);
  await render(
    <div role="dialog">
      <Keyboard shortcuts={{ Escape: took }}>
        <button id="button" />
        <input id="field" />
      </Keyboard>
    </div>,
  );
  $('button').focus();
  await keys.press('Escape');
  await expectLog('stays open', 'took');
  // The documented limit.
  $('field').focus();
  await keys.press('Escape');
  await expectLog('closes', 'took');
});

test('Keys: a disabled responder claims nothing, also from its setup', async () => {
  const Eager = createResponder({
    displayName: 'Eager',
    setup(listen, find) {
      listen('keydown', (event, origin) => claimKey(event, find(origin)[0].context, took));
    },
  });
  const view = (disabled) => (
    <Eager disabled={disabled}>
      <button autoFocus />
    </Eager>
  );
  await render(view(true));
  await keys.press('a');
  await render(view(false));
  await keys.press('a');
  await expectLog('took');
});
