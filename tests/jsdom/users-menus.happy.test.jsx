// Tests of context menus, help sheets and forms, as users write them: with no set-up.
import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import {
  ContextMenu,
  formatShortcut,
  FormScope,
  Keyboard,
  Press,
  useFormDirty,
  useHotkeys,
  useShortcuts,
} from 'react-responders';
import { expect, test, vi } from 'vitest';
import {
  expectRenderToThrow,
  heard,
  pretendNavigator,
  render,
  say,
  sayBy,
  Use,
} from './helpers.jsx';
import { renderToString } from 'react-dom/server';
import { contextMenu, doublePress } from 'react-responders/testing';

test.each(['mouse', 'touch', 'pen', 'keyboard'])(
  'contextMenu asks once, by %s',
  async (pointerType) => {
    render(
      <ContextMenu onContextMenu={sayBy('menu')}>
        <Press onPress={say('press')}>
          <button>Row</button>
        </Press>
      </ContextMenu>,
    );
    await contextMenu(screen.getByText('Row'), { pointerType });
    expect(heard()).toEqual([`menu ${pointerType}`]);
  },
);

test('user-event and fireEvent ask too, and x and y are numbers', async () => {
  const onContextMenu = vi.fn();
  render(
    <ContextMenu onContextMenu={onContextMenu}>
      <p>Row</p>
    </ContextMenu>,
  );
  await userEvent.pointer({ keys: '[MouseRight]', target: screen.getByText('Row') });
  fireEvent.contextMenu(screen.getByText('Row'));
  fireEvent.contextMenu(screen.getByText('Row'));
  expect(onContextMenu.mock.calls.map(([{ x, y }]) => [x, y])).toEqual(Array(3).fill([0, 0]));
});

test('a double click counts its presses', async () => {
  render(
    <Press onPress={({ pressCount }) => say(pressCount)()}>
      <button>Row</button>
      <button>Other</button>
    </Press>,
  );
  await doublePress(screen.getByText('Row'));
  await userEvent.click(screen.getByText('Other'));
  expect(heard()).toEqual([1, 2, 1]);
});

function Help() {
  useHotkeys({ 'Mod+K': { run() {}, label: 'Search', group: 'Go' }, x: () => {} });
  return <p>{JSON.stringify(useShortcuts())}</p>;
}

test('useShortcuts lists straight after a render, and nothing on the server', () => {
  expect(renderToString(<Help />)).toBe('<p>[]</p>');
  const { container } = render(<Help />);
  expect(JSON.parse(container.textContent)).toEqual([
    { keys: 'Mod+K', label: 'Search', group: 'Go' },
  ]);
});

test.each([
  ['Mod+Shift+K', '⇧⌘K', 'Ctrl+Shift+K', 'Control+Shift+K'],
  ['shift+alt+ctrl+up', '⌃⌥⇧↑', 'Ctrl+Alt+Shift+ArrowUp', 'Control+Alt+Shift+ArrowUp'],
  ['esc, Space', '⎋, Space', 'Escape, Space', 'Escape Space'],
  ['Ctrl++', '⌃+', 'Ctrl++', 'Control+Plus'],
  ['g i, f2', 'G I, F2', 'G I, F2', 'F2'],
  ['PgDn, ?, ß', 'PageDown, ?, ß', 'PageDown, ?, ß', 'PageDown ? ß'],
])('formatShortcut writes %s', (keys, apple, other, aria) => {
  const written = [{ platform: 'apple' }, { platform: 'other' }, { platform: 'other', aria: true }];
  expect(written.map((options) => formatShortcut(keys, options))).toEqual([apple, other, aria]);
});

test("formatShortcut goes by the device's platform, and says what is wrong", () => {
  pretendNavigator({ platform: 'MacIntel' });
  expect([formatShortcut('Mod+K'), formatShortcut('Mod+K', { aria: true })]).toEqual([
    '⌘K',
    'Meta+K',
  ]);
  expect(() => formatShortcut('Mod+Entr')).toThrow('Did you mean "Mod+Enter"?');
  expect(() => formatShortcut('Mod+K', { platform: 'mac' })).toThrow('Pass "apple" or "other"');
  expect(() => formatShortcut()).toThrow('Pass a shortcut');
});

test.each([
  [{ label: 'Save' }, 'has no function as run. Write { run: handler }'],
  [
    { run() {}, description: 'Save' },
    'unknown field "description". Use run, label, group, repeat, onKeyUp',
  ],
  [{ run() {}, onKeyUp: true }, 'true as onKeyUp'],
])('a shortcut of %j throws, and names the remedy', (shortcut, message) => {
  expectRenderToThrow(<Keyboard shortcuts={{ s: shortcut }} />, message);
  expectRenderToThrow(<Use hook={() => useHotkeys({ s: shortcut })} />, message);
});

function Settings() {
  const [size, setSize] = useState('m');
  return (
    <FormScope>
      <input aria-label="Name" defaultValue="Ann" />
      <input aria-label="News" type="checkbox" />
      <select aria-label="Size" value={size} onChange={({ target }) => setSize(target.value)}>
        {['s', 'm'].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button disabled={!useFormDirty()}>Save</button>
    </FormScope>
  );
}

const field = (name) => screen.getByLabelText(name);
const change = (name, value) => fireEvent.change(field(name), { target: { value } });

test.each([
  ['typing', () => userEvent.type(field('Name'), 'x'), () => userEvent.keyboard('{Backspace}')],
  ['a click', () => userEvent.click(field('News')), () => userEvent.click(field('News'))],
  [
    'selecting',
    () => userEvent.selectOptions(field('Size'), 's'),
    () => userEvent.selectOptions(field('Size'), 'm'),
  ],
  ['fireEvent.change', () => change('Name', 'Bea'), () => change('Name', 'Ann')],
  ['fireEvent.change on a select', () => change('Size', 's'), () => change('Size', 'm')],
  ['fireEvent.click', () => fireEvent.click(field('News')), () => fireEvent.click(field('News'))],
])('a FormScope is dirty after %s, and clean once that is undone', async (_, edit, undo) => {
  render(<Settings />);
  await edit();
  expect(screen.getByText('Save').disabled).toBe(false);
  await undo();
  expect(screen.getByText('Save').disabled).toBe(true);
});
