import { act, fireEvent, render as renderPlain } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, expect, vi } from 'vitest';

export const render = (element) => renderPlain(element, { wrapper: StrictMode });

const log = [];
beforeEach(() => void (log.length = 0));

/** A handler that logs a word, with its argument if that is a boolean. */
export const say = (word) => (value) =>
  void log.push(typeof value === 'boolean' ? `${word} ${value}` : word);
export const sayBy = (word) => (event) => void log.push(`${word} ${event.pointerType}`);

/** What was logged since the last call. */
export const heard = () => log.splice(0);

export const tick = (ms) => act(() => void vi.advanceTimersByTime(ms));

export const pointer = (type, element, fields) =>
  fireEvent(
    element,
    new PointerEvent(type, {
      bubbles: true,
      cancelable: true,
      pointerType: 'mouse',
      pointerId: 1,
      ...fields,
    }),
  );

export function click(element, fields) {
  pointer('pointerdown', element, fields);
  pointer('pointerup', element, fields);
  pointer('click', element, { detail: 1, ...fields });
}

/** Checks that rendering throws. React and jsdom also log the error, which is no fault here. */
export function expectRenderToThrow(element, message) {
  expect(() => render(element)).toThrow(message);
  console.error.mockClear();
}

export const warnings = () => console.warn.mock.calls.map(([message]) => message);

export function pretendNavigator(fields) {
  for (const [name, value] of Object.entries(fields))
    vi.spyOn(navigator, name, 'get').mockReturnValue(value);
}

/** Renders nothing, and calls a hook. */
export function Use({ hook, children }) {
  hook();
  return children;
}
