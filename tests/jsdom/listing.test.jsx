// What `useShortcuts` costs, and what it hands on.
import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { Keyboard, useHotkeys, useShortcuts } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { render, Use } from './helpers.jsx';

const run = () => {};

test('a label may be an element, which does not render its caller again and again', () => {
  function Help({ text }) {
    useHotkeys({ h: { run, label: <b>{text}</b> } });
    return (
      <Keyboard shortcuts={{ k: { run, label: <i>Keys</i> } }}>
        <button autoFocus>
          {useShortcuts().map(({ keys, label }) => (
            <span key={keys}>{label}</span>
          ))}
        </button>
      </Keyboard>
    );
  }
  const { rerender } = render(<Help text="One" />);
  rerender(<Help text="Two" />);
  expect(screen.getByRole('button').innerHTML).toBe(
    '<span><i>Keys</i></span><span><b>Two</b></span>',
  );
});

test('listing shortcuts is linear in their number, sequences included', () => {
  const letter = (n) => String.fromCharCode(97 + n);
  const [few, many] = [5, 15].map((side) => {
    const texts = Array.from(
      { length: side * side },
      (_, n) => `${letter(n % side)} ${letter(Math.floor(n / side))}`,
    );
    const shortcuts = Object.fromEntries(texts.map((text) => [text, { run, label: text }]));
    let listed;
    function useBoth() {
      useHotkeys(shortcuts);
      listed = useShortcuts();
    }
    const reads = vi.spyOn(KeyboardEvent.prototype, 'key', 'get');
    reads.mockClear();
    const { unmount } = render(<Use hook={useBoth} />);
    expect(listed).toHaveLength(texts.length);
    unmount();
    return reads.mock.calls.length / texts.length;
  });
  expect(many).toBeLessThan(few * 1.5);
});

test('the list follows a Keyboard that renders by itself', async () => {
  let setLabel;
  function Editor() {
    const [label, set] = useState('Save');
    setLabel = set;
    return (
      <Keyboard shortcuts={{ s: { run, label } }}>
        <button autoFocus />
      </Keyboard>
    );
  }
  const Help = () => <output>{useShortcuts().map(({ label }) => label)}</output>;
  render(
    <>
      <Editor />
      <Help />
    </>,
  );
  await act(async () => {});
  expect(screen.getByRole('status').textContent).toBe('Save');
  await act(async () => setLabel('Send'));
  expect(screen.getByRole('status').textContent).toBe('Send');
});
