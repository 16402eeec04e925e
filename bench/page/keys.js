// Times real keys, which the runner presses: from the start of a `keydown` until what it led to is laid out.
import { check, frame, show } from './tools.js';

let keyTimes = [];
let struckAt;

export const counts = { renders: 0 };

function arrive(element) {
  element.getBoundingClientRect();
  if (struckAt) keyTimes.push(performance.now() - struckAt);
  struckAt = undefined;
}

window.addEventListener('keydown', () => (struckAt = performance.now()), true);
// Once whoever moved focus has scrolled too.
window.addEventListener('focusin', ({ target }) => queueMicrotask(() => arrive(target)));
const activeOptions = new MutationObserver(([{ target }]) => arrive(target));

/** Shows a scene, and focuses the first element that matches a selector. */
export async function showForKeys(element, first = 'button') {
  document.body.style.display = '';
  show(element);
  await frame();
  const focused = document.querySelector(first);
  focused.focus();
  activeOptions.disconnect();
  activeOptions.observe(focused, { attributeFilter: ['aria-activedescendant'] });
  await frame();
  await frame();
  keyTimes = [];
  counts.renders = 0;
}

export const keyMeasures = {
  frame,

  /** The time of each key since the scene was shown, and how many items rendered. */
  keyTimes(wanted) {
    const { activeElement } = document;
    const reached =
      document.getElementById(activeElement.getAttribute('aria-activedescendant')) ?? activeElement;
    const name = reached.dataset.name ?? reached.id;
    check(name === wanted, `the keys reached ${name}, and not ${wanted}`);
    return { times: keyTimes, renders: counts.renders };
  },
};
