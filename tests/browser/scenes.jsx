// Views and steps that several case files share.
import { useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { FocusScope, useEvent, useHotkeys } from 'react-responders';
import { trace } from 'react-responders/devtools';
import { $, Box, centre, expect, focusedId, keys, log, mouse, say, wait } from './kit.jsx';

export const page = (scope) => (
  <>
    <button id="before" />
    {scope}
    <Box as="button" id="after" at={[400, 300]} onFocus={say('page')} />
  </>
);

export const trap = (children, props) => (
  <FocusScope contain autoFocus {...props}>
    {children}
  </FocusScope>
);

export async function tab(stroke, times) {
  const seen = [];
  while (seen.length < times) {
    await keys.press(stroke);
    await wait(20);
    seen.push(focusedId());
  }
  return seen;
}

export async function expectTabs(stroke, ...ids) {
  const seen = await tab(stroke, ids.length);
  await expect(() => [stroke, ...seen], [stroke, ...ids]);
}

export const end = ({ diffX, diffY, canceled, pointerType }) =>
  log.push(
    `${canceled ? 'canceled' : 'end'} ${Math.round(diffX)},${Math.round(diffY)} ${pointerType}`,
  );

export const list = (children) => (
  <Box id="list" at={[0, 0, 600, 400]} style={{ overflow: 'auto' }}>
    {children}
  </Box>
);

export const tall = <div style={{ height: 2000 }} />;

export function Hotkeys({ shortcuts, disabled, children }) {
  useHotkeys(shortcuts, { disabled });
  return children;
}

export function Observer({ of, children, ...handlers }) {
  useEvent(of, handlers);
  return children;
}

/** Logs each change of a state hook. */
export function Watch({ hook, name = 'state', children }) {
  const value = hook();
  const logged = useRef(false);
  useEffect(() => {
    if (logged.current !== value) log.push(`${name} ${value}`);
    logged.current = value;
  }, [name, value]);
  return children;
}

export const onBody = (children) => createPortal(children, document.body);

export const tapOn = (id, device = mouse) => device.tap(...centre($(id)));

/** Adds elements that React knows nothing of, and gives the last. */
export function addHtml(html, parent = document.body) {
  parent.insertAdjacentHTML('beforeend', html);
  return parent.lastElementChild;
}

/** The style of `Box`, for markup. */
export const placed = (left, top, width = 100, height = 100) =>
  `position:fixed;left:${left}px;top:${top}px;width:${width}px;height:${height}px;margin:0`;

/** Collects why responders dropped interactions, as `trace` tells it. */
export function traceDrops() {
  const drops = [];
  trace(({ kind, responder, reason }) => {
    const line = `${responder}: ${reason}`;
    if (kind === 'dropped' && !drops.includes(line)) drops.push(line);
  });
  return () => drops;
}

export const addCss = (text) => addHtml(`<style>${text}</style>`, document.head);

export const range = (length) => [...Array(length).keys()];

/** A handler that logs why a layer was dismissed. */
export const reason = (event) => void log.push(event.reason);

/** Presses each key in turn, and compares where focus was after each. */
export async function expectVisits(strokes, ids) {
  const seen = [];
  for (const stroke of strokes) seen.push(...(await tab(stroke, 1)));
  await expect(() => seen, ids);
}

/** Keeps the page from doing anything else. */
export function block(milliseconds) {
  const until = performance.now() + milliseconds;
  while (performance.now() < until);
}
