// What a user sees of the task board.
import { devtools, expect } from '../../../kit.jsx';
import { all, find, isLocked, layers, nameOf, until } from '../recipes/stage.js';

/** The first word of each card, by column. */
export const cards = () =>
  Object.fromEntries(
    all('.column').map((column) => [
      nameOf(column),
      [...column.querySelectorAll('strong')]
        .map((title) => title.textContent.split(' ')[0])
        .join(' '),
    ]),
  );

export const expectCards = (toDo, doing, done) =>
  expect(cards, { 'To do': toDo, Doing: doing, Done: done });

export const problem = () => find('[role=alert]').textContent;

const STATES = ['inert', 'data-pressed', 'data-hovered', 'data-dragging=true', 'data-aimed=true'];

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
