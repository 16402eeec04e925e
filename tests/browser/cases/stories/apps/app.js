// What the tests of both apps share.
import { devtools } from '../../../kit.jsx';
import { all, find, isLocked, layers, nameOf, until } from '../recipes/stage.js';

const STATES = [
  'inert',
  'data-pressed',
  'data-hovered',
  'data-dragging',
  'data-drag-ready',
  'data-drag-preview',
  'data-drop-over',
];

/** Whatever is still open, pressed, hovered, dragged, inert or locked. */
export const leftovers = () => [
  ...layers(),
  ...STATES.flatMap((state) => all(`[${state}]`).map((element) => `${state}: ${nameOf(element)}`)),
  ...(find('.backdrop') ? ['a backdrop'] : []),
  ...(isLocked() ? ['a scroll lock'] : []),
];

/** It needs `devtools`. */
export async function resizeTo(width, height) {
  const metrics = { width, height, deviceScaleFactor: 1, mobile: false };
  await devtools('Emulation.setDeviceMetricsOverride', metrics);
  await until(() => innerWidth === width, `a width of ${width}`);
}
