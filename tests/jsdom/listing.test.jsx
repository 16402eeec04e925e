// What `useShortcuts` costs, and what it hands on.
import { screen } from '@testing-library/react';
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
