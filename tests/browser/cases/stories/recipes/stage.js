// Shows a recipe as Storybook does, and finds things as a user would: by what they are called.
import { createElement } from 'react';
import look from '../../../../../stories/look/index.css?inline';
import { centre, expect, render, wait } from '../../../kit.jsx';

const CONTROLS = 'button, a, input, textarea, [role=option], [role=slider], [tabindex]';
/** Only a failing case waits this long. */
const PATIENCE_MS = 4000;

/**
 * As Storybook's footer does, it keeps a Tab in the page. Firefox's window would lose focus for later cases too.
 * It has no `href`, since the monkey's Ctrl+Enter would open the case again in another tab.
 */
const footer = createElement(
  'a',
  { tabIndex: 0, style: { position: 'fixed', bottom: 0 } },
  'Footer',
);

export const show = (recipe) =>
  render(
    createElement(
      'div',
      { className: 'stage' },
      createElement('style', null, look + (globalThis.importedCss ?? '')),
      recipe,
      footer,
    ),
  );

/** Long enough for a list to render the rows that a key led to. */
export async function twoFrames() {
  for (let left = 2; left > 0; left--) await new Promise(requestAnimationFrame);
}

export const find = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];
export const output = () => find('output').textContent;

/** An element's label, or else its first text. */
export function nameOf(element) {
  if (!element) return undefined;
  if (element === document.body) return 'nothing';
  const text = (element.labels?.[0] ?? element).childNodes;
  const first = [...text].find((node) => node.textContent.trim());
  return element.getAttribute('aria-label') ?? first?.textContent.trim();
}

export const named = (name) => all(CONTROLS).findLast((element) => nameOf(element) === name);
export const focused = () => nameOf(document.activeElement);

/** The names of what is open, lowest first. A tooltip's is its text. */
export const layers = () =>
  all('[role=dialog], [role=alertdialog], [role=menu], [role=tooltip]').map(nameOf);

/** Waits for what is open and what has focus. */
export const expectOpen = (open, focus) => expect(() => [layers(), focused()], [open, focus]);

export async function until(holds, what) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!holds()) {
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await wait(10);
  }
}

const isMoving = ({ playState, effect }) =>
  playState === 'running' && effect.getComputedTiming().endTime !== Infinity;

export const atRest = () => until(() => !document.getAnimations().some(isMoving), 'all to rest');

/** The centre of an element, or of the control with a name, once it is there and at rest. */
export async function placeOf(what) {
  const element = () => (typeof what === 'string' ? named(what) : what);
  await until(element, `"${what}"`);
  await atRest();
  return centre(element());
}

/** Taps each in turn. */
export async function tap(device, ...targets) {
  for (const target of targets) await device.tap(...(await placeOf(target)));
}

export async function slide(device, what, byX, byY) {
  const [x, y] = await placeOf(what);
  await device.drag([x, y], [x + byX, y + byY]);
}

/** Drags one thing onto another, a little below its centre if asked, and does not release. A finger rests first. */
export async function carry(device, what, to, lower = 0) {
  const [x, y] = await placeOf(to);
  await device.down(...(await placeOf(what)));
  if (device.name === 'touch') await wait(270);
  await device.move(x, y + lower, 3);
}

/** Whether a ModalScope keeps the page from scrolling. */
export const isLocked = () =>
  [document.documentElement, document.body].some(
    (element) => getComputedStyle(element).overflow !== 'visible',
  );
