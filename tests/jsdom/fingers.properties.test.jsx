// Up to three fingers in any order, on nested gestures that may go away.
import { cleanup, screen } from '@testing-library/react';
import fc from 'fast-check';
import { createElement as h } from 'react';
import * as lib from 'react-responders';
import { expect, test, vi } from 'vitest';
import { isOwnedByOther, running } from '../../src/runtime/core/ownership.ts';
import { pointer, render, tick } from './helpers.jsx';

/** The handler with which each begins, that of its moves, and that of its end. */
const HANDLERS = {
  Pinch: ['onPinchStart', 'onPinchMove', 'onPinchEnd'],
  Drag: ['onDragStart', 'onDragMove', 'onDragEnd'],
  Swipe: ['onSwipeMove', 'onSwipeMove', 'onSwipeEnd'],
};

const gesture = fc.record({
  kind: fc.constantFrom('Pinch', 'Pinch', 'Drag', 'Swipe'),
  axis: fc.constantFrom(undefined, 'x', 'y'),
});
// So few places that two fingers often share one.
const place = fc.constantFrom(0, 0, 40, 200);
const step = fc.record({
  action: fc.constantFrom(...'touch touch touch touch touch touch up cancel toggle'.split(' ')),
  finger: fc.nat(2),
  clientX: place,
  clientY: place,
});

function play(gestures, steps) {
  const events = [];
  const down = new Map();
  let absent;
  function wrap(children, { kind, axis }, id) {
    const hear = (name) => [name, (event) => events.push({ id, name, event })];
    const props = {
      axis,
      disabled: absent === id,
      ...Object.fromEntries(HANDLERS[kind].map(hear)),
    };
    return h(lib[kind], props, h('div', null, children));
  }
  const view = () => absent !== 'all' && gestures.reduce(wrap, <p>surface</p>);
  const { rerender } = render(view());
  const send = (type, fields) =>
    pointer(type, screen.queryByText('surface') ?? document.body, fields);

  for (const { action, finger, ...at } of steps) {
    const isPrimary = down.get(finger)?.isPrimary ?? !down.size;
    const fields = { ...at, isPrimary, pointerType: 'touch', pointerId: finger + 2, buttons: 1 };
    if (action === 'toggle') {
      absent = absent === undefined ? [0, 1, 'all'][finger] : undefined;
      rerender(view());
    } else if (action === 'touch') {
      send(down.has(finger) ? 'pointermove' : 'pointerdown', fields);
      down.set(finger, fields);
    } else if (down.has(finger)) {
      send(`pointer${action}`, { ...down.get(finger), buttons: 0 });
      down.delete(finger);
    }
  }
  for (const fields of down.values()) send('pointerup', { ...fields, buttons: 0 });
  tick(500);
  return events;
}

function holds(gestures, steps) {
  let owner;
  let product;
  for (const { id, name, event } of play(gestures, steps)) {
    const [start, move, end] = HANDLERS[gestures[id].kind];
    const numbers = Object.values(event).filter((value) => typeof value === 'number');
    expect(numbers.every(Number.isFinite), `${name} is finite`).toBe(true);
    if (name === start && (start !== move || owner !== id)) {
      expect(owner, 'at most one gesture owns the fingers').toBeUndefined();
      owner = id;
      product = 1;
    }
    expect(owner, 'a move or an end follows its start').toBe(id);
    if ('scale' in event) {
      product *= event.deltaScale;
      expect(event.scale, 'the factors multiply to the scale').toBeCloseTo(product);
      expect(event.scale).toBeGreaterThan(0);
    }
    if (name === end) owner = undefined;
  }
  expect([owner, running.size, isOwnedByOther({}), vi.getTimerCount()], 'nothing remains').toEqual([
    undefined,
    0,
    false,
    0,
  ]);
}

test('one gesture at a time owns the fingers, and its figures add up', () => {
  vi.useFakeTimers();
  const gestures = fc.array(gesture, { minLength: 1, maxLength: 3 });
  const steps = fc.array(step, { minLength: 6, maxLength: 30, size: 'max' });
  fc.assert(fc.property(gestures, steps, holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 250),
    includeErrorInReport: true,
  });
});
