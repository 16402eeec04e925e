// Drags by mouse and by keys, among nested Draggables and Droppables that change, throw and go away.
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import { Draggable, Droppable } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { pointer, render, tick } from './helpers.jsx';
import fc from 'fast-check';
import { isOwnedByOther, running } from '../../src/runtime/core/ownership.ts';

const part = fc.record({
  kind: fc.constantFrom('Draggable', 'Droppable'),
  throwsIn: fc.constantFrom(
    ...'- - - - accept onDragStart onDropEnter onDropLeave onDrop announce'.split(' '),
  ),
  refuses: fc.constantFrom(false, false, true),
});
const towers = fc.array(fc.array(part, { minLength: 1, maxLength: 3 }), {
  minLength: 2,
  maxLength: 3,
});
const step = fc.record({
  action: fc.constantFrom(
    ...'grab grab move move move up up cancel lift lift key key key disable unmount'.split(' '),
  ),
  tower: fc.nat(2),
  depth: fc.nat(2),
  key: fc.constantFrom('ArrowDown', 'ArrowUp', 'Tab', 'Tab', 'Enter', ' ', 'Escape'),
});

const HANDLERS = {
  Draggable: ['onDragStart', 'onDragEnd'],
  Droppable: ['onDropEnter', 'onDropLeave', 'onDrop'],
};

function Tower({ parts, tower, changes, events }) {
  function wrap(children, { kind, throwsIn, refuses }, depth) {
    const id = `${tower} ${depth}`;
    const run = (name, result) => (event) => {
      if (name.startsWith('on'))
        events.push({ id, name, event, accepts: !refuses && throwsIn !== 'accept' });
      if (throwsIn === name) throw new Error('Planned');
      return result;
    };
    const Responder = { Draggable, Droppable }[kind];
    const own =
      kind === 'Draggable'
        ? { data: id, announce: run('announce', id) }
        : { accept: run('accept', !refuses) };
    const handlers = Object.fromEntries(HANDLERS[kind].map((name) => [name, run(name)]));
    return (
      changes.get(id) !== 'unmount' && (
        <Responder {...own} {...handlers} disabled={changes.get(id) === 'disable'}>
          <div tabIndex={-1} data-testid={id}>
            {children}
          </div>
        </Responder>
      )
    );
  }
  return parts.reduceRight(wrap, null);
}

function play(all, steps) {
  const events = [];
  const changes = new Map();
  const view = () =>
    all.map((parts, tower) => <Tower key={tower} {...{ parts, tower, changes, events }} />);
  const { rerender, container } = render(view());
  let clientX = 0;
  const send = (type, element, buttons) =>
    pointer(type, element, { clientX: (clientX += 20), buttons, isPrimary: true });
  function press(key) {
    for (const type of ['keyDown', 'keyUp']) fireEvent[type](document.activeElement, { key });
  }

  for (const { action, tower, depth, key } of steps) {
    const id = `${tower} ${depth}`;
    const element = screen.queryByTestId(id) ?? screen.queryByTestId(`${tower} 0`) ?? container;
    if (action === 'grab') send('pointerdown', element, 1);
    if (action === 'grab' || action === 'move') send('pointermove', element, 1);
    else if (action === 'up' || action === 'cancel') send(`pointer${action}`, element, 0);
    else if (action === 'key') press(key);
    else if (action === 'lift') {
      act(() => element.focus());
      press(' ');
    } else {
      if (!changes.delete(id)) changes.set(id, action);
      rerender(view());
    }
  }
  send('pointerup', container, 0);
  press('Escape');
  tick(2000);
  return events;
}

const seen = { drags: 0, drops: 0 };

function holds(all, steps) {
  let drag;
  for (const { id, name, event, accepts } of play(all, steps)) {
    if (name === 'onDragStart') {
      expect(drag, 'one drag at a time').toBeUndefined();
      drag = { id, drops: 0 };
      seen.drags++;
    }
    expect(event.data, 'each event is of the drag under way').toBe(drag?.id);
    if (name === 'onDropEnter')
      expect([drag.over, accepts], 'one accepting place at a time').toEqual([undefined, true]);
    if (name === 'onDropLeave') expect(drag.over, 'it leaves what it entered').toBe(id);
    if (name === 'onDrop') {
      expect([drag.left, drag.drops], 'one drop, where it left').toEqual([id, 0]);
      drag.drops++;
      seen.drops++;
    }
    if (name === 'onDragEnd')
      expect([drag.over, event.dropped]).toEqual([undefined, drag.drops === 1]);
    Object.assign(drag, {
      over: name === 'onDropEnter' ? id : undefined,
      left: name === 'onDropLeave' && id,
    });
    if (name === 'onDragEnd') drag = undefined;
  }
  const shown =
    '[data-dragging],[data-drag-ready],[data-drag-preview],[data-drop-over],[aria-live]';
  expect(
    [drag, running.size, isOwnedByOther({}), vi.getTimerCount(), document.querySelector(shown)],
    'nothing remains',
  ).toEqual([undefined, 0, false, 0, null]);
}

test('a drag ends once, drops at most once, and leaves nothing behind', () => {
  vi.useFakeTimers();
  const reported = new Set();
  const onError = (event) => (event.preventDefault(), reported.add(event.error.message));
  window.addEventListener('error', onError);
  const steps = fc.array(step, { minLength: 6, maxLength: 30, size: 'max' });
  fc.assert(fc.property(towers, steps, holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 300),
    includeErrorInReport: true,
  });
  window.removeEventListener('error', onError);
  expect([...reported]).toEqual(['Planned']);
  expect(
    Math.min(seen.drags / 10, seen.drops),
    'the steps do make drags and drops',
  ).toBeGreaterThan(10);
});
