// What a case uses. It runs in the page, under Strict Mode, and any error, rejection or `console.error` fails it.
import { equals, iterableEquality, typeEquality } from '@vitest/expect';
import { diff } from '@vitest/utils/diff';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { wait } from './input.js';

export * from './input.js';

/** Longer than the library waits for a click, so that a late or a doubled event shows. */
const SETTLE_MS = 110;
/** Only a failing case waits this long, so it can be generous to a busy machine. */
const PATIENCE_MS = 4000;

export const log = [];
export const errors = [];
/** What `console.warn` was given. */
export const warnings = [];
export const cases = new Map();

/** `needs` names entries of the table in harness/engines.js, `Activity`, `formActions`, `links`, `long` or `minutes`. */
export function test(name, ...rest) {
  if (cases.has(name)) throw new Error(`Two cases are called "${name}".`);
  const needs = rest.length > 1 ? rest[0] : [];
  const absent = needs.find((need) => need in OF_REACT && !OF_REACT[need]);
  const missing = absent && `this React has no ${absent}`;
  // Many names are built from templates, so a failure also tells where its case is written.
  cases.set(name, { name, needs, missing, run: rest.at(-1), written: new Error() });
}

/** One case for each device. */
export function testEach(devices, name, run, needs = []) {
  for (const device of devices)
    test(`${name} (${device.name})`, [device.name, ...needs], () => run(device));
}

export const { Activity, useActionState } = { ...React };
const OF_REACT = { Activity, formActions: useActionState, links: process.env.LINKS !== 'hidden' };

let root;
export async function render(element, container = $('app')) {
  root ??= createRoot(container);
  flushSync(() => root.render(<React.StrictMode>{element}</React.StrictMode>));
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

export const $ = (id) => document.getElementById(id);

/** A handler that logs a word, with its argument if that is a boolean. */
export const say = (word) => (value) =>
  void log.push(typeof value === 'boolean' ? `${word} ${value}` : word);

/** A handler that logs a word and the event's pointer type. */
export const sayBy = (word) => (event) => void log.push(`${word} ${event.pointerType}`);

/** Vitest's `toEqual`, and the types must be the same too. */
export const isEqual = (a, b) => equals(a, b, [iterableEquality, typeEquality]);

/** An element that is read may not be there yet. If it never comes, the last read throws. */
function gives(read, wanted) {
  try {
    return isEqual(read(), wanted);
  } catch {
    return false;
  }
}

/** Waits until `read` gives the value, and checks that it still does a little later. */
export async function expect(read, wanted) {
  // Made before the first wait, while the stack still has the case's line.
  const failure = new Error();
  const deadline = performance.now() + PATIENCE_MS;
  while (!gives(read, wanted) && performance.now() < deadline) await wait(10);
  await wait(SETTLE_MS);
  const got = read();
  if (isEqual(got, wanted)) return;
  failure.message = diff(wanted, got, { expand: false, contextLines: 8 });
  throw failure;
}

export async function expectLog(...wanted) {
  await expect(() => log, wanted);
  log.length = 0;
}

export function focusedId(page = document) {
  const element = page.activeElement;
  return element?.shadowRoot ? focusedId(element.shadowRoot) : element?.id || element?.localName;
}

export const expectFocus = (id) => expect(focusedId, id);

/** An element at a known place: `at` is left, top, width and height. Its default centre is (150, 150). */
export const Box = React.forwardRef(function Box(
  { as: Tag = 'div', at = [], style, ...props },
  ref,
) {
  const [left = 100, top = 100, width = 100, height = 100] = at;
  const place = {
    position: 'fixed',
    left,
    top,
    width,
    height,
    boxSizing: 'border-box',
    margin: 0,
    padding: 0,
  };
  return <Tag ref={ref} style={{ ...place, ...style }} {...props} />;
});

/** Renders `children(value, setValue)`. */
export function State({ initial, children }) {
  return children(...React.useState(initial));
}
