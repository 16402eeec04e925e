// Finds the item that has the place of one that was removed.
import type { Direction } from '../../../dom/direction.js';
import { lastDescendantOf } from '../../../dom/flat.js';
import { counterpartsIn, type FocusMark } from '../../../services/focus/index.js';
import { allItems, itemsAfter, itemsIn } from '../../../services/items/index.js';
import { isItemOf } from '../items.js';
import { targetAround } from '../targets.js';
import type { GroupItems } from '../types.js';

function* withNeighbours(
  items: GroupItems,
  element: Element | undefined,
  direction: Direction,
): Generator<Element> {
  if (!element?.isConnected || !targetAround(items.context, element)) return;
  yield* itemsIn(items, element, direction);
  yield* itemsAfter(
    items,
    direction === 'previous' ? element : lastDescendantOf(element),
    direction,
  );
}

/** The items that focus may go to once an element is removed, hidden or disabled, best first. */
export function* successorsOf(items: GroupItems, mark: FocusMark): Generator<Element> {
  const lost = mark.element;
  // A control gives focus to the item around it. A tree item has items of its own kind inside it.
  const role = lost.getAttribute('role');
  const around = mark.ancestors().find((at) => at !== lost && isItemOf(items, at));
  if (around && !(role && role === around.getAttribute('role'))) yield around;
  const gap = mark.gap();
  if (lost.isConnected) {
    yield* itemsAfter(items, lost, 'next');
    yield* itemsAfter(items, lost, 'previous');
  } else if (gap) {
    const { parent, removed, next, previous } = gap;
    const counterpartIn = (other: Element | undefined): Element[] =>
      (other ? counterpartsIn(other, removed, lost) : [])
        .filter((at) => isItemOf(items, at))
        .slice(0, 1);
    yield* counterpartIn(next);
    if (next) yield* withNeighbours(items, next, 'next');
    else if (parent.isConnected && targetAround(items.context, parent)) {
      yield* itemsAfter(items, lastDescendantOf(parent), 'next');
    }
    yield* counterpartIn(previous);
    yield* withNeighbours(items, previous ?? parent, 'previous');
  }
  yield* allItems(items);
}
