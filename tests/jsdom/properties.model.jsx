// Generates trees of responders and any order of events, runs them, and checks what must always hold.
import { act, cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { createElement } from 'react';
import * as lib from 'react-responders';
import { expect, vi } from 'vitest';
import { isOwnedByOther, running } from '../../src/runtime/core/ownership.ts';
import { layers } from '../../src/services/layers/stack.ts';
import { pointer, render, tick } from './helpers.jsx';

/** For each kind: its pairs of start and end, its change handlers, and its other events. */
const KINDS = {
  Press: [
    [['onPressStart', 'onPressEnd']],
    ['onPressChange', 'onLongPressChange'],
    ['onPress', 'onLongPress', 'onPressMove'],
  ],
  Hover: [[['onHoverStart', 'onHoverEnd']], ['onHoverChange'], ['onHoverMove']],
  Focus: [[['onFocus', 'onBlur']], ['onFocusChange', 'onFocusVisibleChange'], []],
  FocusWithin: [[], ['onFocusWithinChange', 'onFocusWithinVisibleChange'], []],
  Drag: [[['onDragStart', 'onDragEnd']], ['onDragChange'], ['onDragMove']],
  Swipe: [[], [], ['onSwipeMove', 'onSwipeEnd', 'onSwipeRight']],
  Scroll: [
    ['', 'Drag', 'Momentum'].map((part) => [`onScroll${part}Start`, `onScroll${part}End`]),
    [],
    ['onScroll'],
  ],
  FocusScope: [[], [], []],
};
const OBSERVED = Object.keys(KINDS).filter((kind) => kind !== 'FocusScope');
const handlersFor = (kind, hear) =>
  Object.fromEntries(KINDS[kind].flat(2).map((name) => [name, (value) => hear(name, value)]));

const index = fc.nat(30);
const node = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS), 'Press', 'Press', 'Hover'),
  parent: fc.option(index, { freq: 4 }),
  delay: fc.constantFrom(0, 0, 100),
  throws: fc.constantFrom(false, false, false, true),
  /** Whether its only child is a second responder of its kind, which must keep it silent. */
  doubled: fc.boolean(),
});
const step = fc.record({
  action: fc.constantFrom(
    ...'down down move move up up tap over cancel click keydown keyup focus blur scroll touchstart touchend wait wait disable remove swap render'.split(
      ' ',
    ),
  ),
  on: index,
  finger: fc.nat(2),
  key: fc.constantFrom('Enter', ' ', 'Escape', 'ArrowRight', 'Tab'),
  amount: fc.nat(600),
});
const scenario = fc.tuple(
  fc.array(node, { minLength: 1, maxLength: 6 }),
  fc.array(step, { minLength: 5, maxLength: 40 }),
);

function run(nodes, steps, subjects) {
  const emitted = [];
  const observed = [];
  const flags = nodes.map(() => ({ disabled: false, removed: false, version: 0 }));
  const parentOf = (id) => (id && nodes[id].parent !== null ? nodes[id].parent % id : undefined);
  const isBelow = (id, above) => id !== undefined && (id === above || isBelow(parentOf(id), above));
  let states = [];
  let activations = 0;

  function Branch({ id }) {
    const { kind, delay, throws, doubled } = nodes[id];
    for (const other of OBSERVED) {
      lib.useEvent(
        subjects[other],
        handlersFor(other, (name, value) => observed.push({ by: id, name, value })),
      );
    }
    const hear = (name, value) => {
      emitted.push({ id, name, value });
      if (throws) throw new Error('planned');
    };
    const delays = {
      Press: { delayPressStart: delay, delayPressEnd: delay },
      Hover: { delayHoverStart: delay, delayHoverEnd: delay },
      FocusScope: { contain: true, restoreFocus: true },
    };
    const props = { ...delays[kind], disabled: flags[id].disabled };
    // One subject may stand for several kinds.
    for (const other of OBSERVED) {
      if (subjects[other] === subjects[kind]) Object.assign(props, handlersFor(other, hear));
    }
    const own = createElement(
      subjects[kind],
      props,
      <div key={flags[id].version} data-id={id} tabIndex={0}>
        {branches(id)}
      </div>,
    );
    const shielded = handlersFor(kind, (name) => emitted.push({ id: 'outer', name }));
    return doubled && !/Within|Scope/.test(kind)
      ? createElement(subjects[kind], shielded, own)
      : own;
  }
  const branches = (parent) =>
    nodes.map(
      (_, id) => parentOf(id) === parent && !flags[id].removed && <Branch key={id} id={id} />,
    );
  function App({ empty }) {
    states = [
      lib.useHover(),
      lib.usePress(),
      lib.useFocus(),
      lib.useFocusVisible(),
      lib.useFocusWithin(),
      lib.useDrag(),
    ];
    return empty ? null : branches(undefined);
  }

  const { rerender } = render(<App />);
  for (const { action, on, finger, key, amount } of steps) {
    const id = on % nodes.length;
    const element = document.querySelector(`[data-id="${id}"]`) ?? document.body;
    const fields = {
      pointerId: finger,
      pointerType: finger ? 'touch' : 'mouse',
      clientX: amount,
      clientY: on,
    };
    if (/^(down|tap|click|keydown)$/.test(action)) activations++;
    if (action === 'tap')
      for (const type of ['pointerdown', 'pointerup', 'click'])
        pointer(type, element, { ...fields, detail: 1 });
    else if (/^(down|move|up|over|cancel)$/.test(action))
      pointer(`pointer${action}`, element, fields);
    else if (/^key/.test(action))
      fireEvent(element, new KeyboardEvent(action, { key, bubbles: true, cancelable: true }));
    else if (/^(click|scroll|touch)/.test(action))
      fireEvent(element, new (action === 'click' ? MouseEvent : Event)(action, { bubbles: true }));
    else if (action === 'focus' || action === 'blur') act(() => element[action]());
    else if (action === 'wait') tick(amount);
    else {
      if (action === 'disable') flags[id].disabled = !flags[id].disabled;
      if (action === 'remove') flags[id].removed = !flags[id].removed;
      if (action === 'swap') flags[id].version++;
      rerender(<App />);
    }
  }
  rerender(<App empty />);
  const emittedByUnmount = emitted.length;
  // The guard against a late click outlives its responder by design, until the pointer is up and 500 ms more.
  pointer('pointerup', document.body);
  tick(500);
  const left = {
    timers: vi.getTimerCount(),
    interactions: running.size,
    layers: layers.length,
    owned: isOwnedByOther({}),
    markup: document.body.innerHTML,
    late: emitted.length - emittedByUnmount,
  };
  return { emitted, observed, states, activations, left, isBelow };
}

function check(nodes, { emitted, observed, states, activations, left, isBelow }) {
  const alternates = (values) =>
    values.length % 2 === 0 && values.every((value, at) => value === (at % 2 === 0));
  const pairs = Object.values(KINDS).flatMap((kind) => kind[0]);
  const changes = Object.values(KINDS).flatMap((kind) => kind[1]);
  for (const id of nodes.keys()) {
    const own = emitted.filter((event) => event.id === id);
    for (const pair of pairs) {
      expect(
        own.filter(({ name }) => pair.includes(name)).map(({ name }) => name === pair[0]),
        'starts and ends pair up',
      ).toSatisfy(alternates);
    }
    for (const change of changes) {
      expect(
        own.filter(({ name }) => name === change).map(({ value }) => value),
        'change values alternate',
      ).toSatisfy(alternates);
    }
    const plain = ({ name, value }) => [name, value];
    const below = emitted.filter((event) => isBelow(event.id, id)).map(plain);
    expect(
      observed.filter(({ by }) => by === id).map(plain),
      'observers hear what is below them',
    ).toEqual(below);
  }
  expect(
    emitted.filter(({ id }) => id === 'outer'),
    'outer responders stay silent',
  ).toEqual([]);
  expect(
    emitted.filter(({ name }) => name === 'onPress').length,
    'no activation presses twice',
  ).toBeLessThanOrEqual(activations);
  expect(states, 'state hooks return to false').not.toContain(true);
  expect(left, 'nothing remains').toEqual({
    timers: 0,
    interactions: 0,
    layers: 0,
    owned: false,
    markup: '<div></div>',
    late: 0,
  });
}

/** Throws with the smallest scenario that breaks a property. `subjects` may replace responders. */
export function holdProperties({ subjects, ...settings }) {
  vi.useFakeTimers();
  const unplanned = [];
  vi.stubGlobal('reportError', (error) => error.message === 'planned' || unplanned.push(error));
  const property = fc.property(scenario, ([nodes, steps]) => {
    check(nodes, run(nodes, steps, { ...lib, ...subjects }));
    expect(unplanned.splice(0)).toEqual([]);
  });
  fc.assert(property.afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    includeErrorInReport: true,
    ...settings,
  });
}
