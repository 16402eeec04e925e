import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('app'));
const { port1, port2 } = new MessageChannel();

export const buttons = () => document.getElementsByTagName('button');
export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
export const task = () =>
  new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function check(condition, what) {
  if (!condition) throw new Error(`The benchmark is void: ${what}.`);
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Renders, and gives the milliseconds that it took. */
export const show = (element) => time(() => flushSync(() => root.render(element)));

export function send(element, type, fields) {
  const Interface = /pointer|click/.test(type) ? PointerEvent : MouseEvent;
  element.dispatchEvent(
    new Interface(type, {
      bubbles: true,
      cancelable: true,
      composed: true,
      pointerType: 'mouse',
      pointerId: 1,
      isPrimary: true,
      width: 1,
      height: 1,
      ...fields,
    }),
  );
}
