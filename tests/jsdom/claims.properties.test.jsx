// Whatever is nested around the focus, one key stroke does at most one thing.
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { createElement as h, useEffect, useRef } from 'react';
import * as lib from 'react-responders';
import { expect, test, vi } from 'vitest';
import { heard, render, say, tick, Use } from './helpers.jsx';

const KEYS = {
  Escape: 'Escape',
  Enter: 'Enter',
  Space: ' ',
  Right: 'ArrowRight',
  a: 'a',
  '+': '+',
};
const all = (handler) => Object.fromEntries(Object.keys(KEYS).map((name) => [name, handler]));

const Custom = lib.createResponder({
  displayName: 'Custom',
  on: { keydown: (event, context) => lib.claimKey(event, context, context.props.take) },
});

function Native({ listener, children }) {
  const ref = useRef();
  useEffect(() => {
    const element = ref.current;
    element.addEventListener('keydown', listener);
    return () => element.removeEventListener('keydown', listener);
  });
  return <div ref={ref}>{children}</div>;
}

const takeBy = (stops) => (event) => (stops ? event.stopPropagation() : event.preventDefault());

/** Each wraps its children, and calls `take` if it consumes the key. */
const OURS = {
  keyboard: ({ flag, other }, take, children) =>
    h(lib.Keyboard, { shortcuts: all(take), inFields: flag, skipControls: other }, children),
  hotkey: (_, take, children) => h(Use, { hook: () => lib.useHotkeys(all(take)) }, children),
  drag: (_, take, children) => h(lib.Drag, { onDragStart: take }, children),
  pinch: (_, take, children) => h(lib.Pinch, { onPinchStart: take }, children),
  dismiss: (_, take, children) => h(lib.Dismiss, { onDismiss: take }, children),
  group: (_, take, children) => h(lib.FocusGroup, { onFocusMove: take }, children, h('button')),
  custom: (_, take, children) => h(Custom, { take }, children),
  press: (_, take, children) => h(lib.Press, { onPress: take }, children),
};
const FOREIGN = {
  react: ({ flag }, _, children) => h('div', { onKeyDown: takeBy(flag) }, children),
  native: ({ flag }, _, children) => h(Native, { listener: takeBy(flag) }, children),
};

const wrapper = fc.record({
  kind: fc.constantFrom(...Object.keys({ ...OURS, ...FOREIGN }), 'keyboard', 'hotkey'),
  flag: fc.boolean(),
  other: fc.boolean(),
});
const control = fc.constantFrom('button', 'div', 'input', 'textarea');
const stroke = fc.constantFrom(...Object.values(KEYS));

/** `wrappers` are innermost first. */
function holds(wrappers, tag, key) {
  const wrap = (children, each, at) =>
    (OURS[each.kind] ?? FOREIGN[each.kind])(each, say(`${at} ${each.kind}`), children);
  render(wrappers.reduce(wrap, h(tag, { tabIndex: 0, 'data-testid': 'control' })));
  const element = screen.getByTestId('control');
  act(() => element.focus());
  const isPrevented = !fireEvent.keyDown(element, { key });
  fireEvent.keyUp(element, { key });
  tick(100);
  const takers = heard();
  expect(takers.length, `taken by ${takers}`).toBeLessThanOrEqual(1);

  const isField = tag === 'input' || tag === 'textarea';
  const firstForeign = wrappers.findIndex(({ kind }) => kind in FOREIGN);
  const taker = wrappers[parseInt(takers[0])];
  if (taker && taker.kind !== 'press') {
    expect(isPrevented, 'a key that is taken is prevented').toBe(true);
    const goesFirst = taker.kind === 'keyboard' && taker.flag && isField;
    const isAroundForeign = firstForeign >= 0 && firstForeign < wrappers.indexOf(taker);
    // Dismiss takes an Escape at once where it sees nothing inside that could want it.
    const takesAtOnce = taker.kind === 'dismiss' && !isField;
    expect(isAroundForeign && !goesFirst && !takesAtOnce, 'inner code goes first').toBe(false);
    expect(isField && /^[ a+]$/.test(key) && !goesFirst, 'a field keeps its letters').toBe(false);
  }
  if (firstForeign < 0 && !isField && key === 'a') {
    const isDeclared = wrappers.some(({ kind }) => /keyboard|hotkey|custom/.test(kind));
    expect(takers.length, 'a free key is taken').toBe(isDeclared ? 1 : 0);
  }
}

test('one key stroke is consumed at most once', () => {
  vi.useFakeTimers();
  const wrappers = fc.array(wrapper, { minLength: 2, maxLength: 6 });
  fc.assert(fc.property(wrappers, control, stroke, holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 500),
    includeErrorInReport: true,
  });
});
