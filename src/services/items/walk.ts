// Steps through a list's items in the page's order, looking only at what lies between one and the next.
import { startFor, type Direction, type End } from '../../dom/direction.js';
import { ancestryBelow, elementAfter, lastDescendantOf, stepFrom } from '../../dom/flat.js';
import type { ItemList } from './types.js';

/** The outermost element around a hidden one that hides all its content, so that a walk can pass it whole. */
const hiddenBranchOf = (element: Element, top: Element): Element | undefined =>
  ancestryBelow(top, element).findLast((at) => getComputedStyle(at).display === 'none');

/** The items from an element on, itself included, that lie within `top`. */
function* itemsWithin(
  list: ItemList,
  top: Element,
  first: Element | undefined,
  direction: Direction,
): Generator<Element> {
  for (let at = first; at;) {
    const mayBeItem = list.mayBeItem(at);
    const isItem = mayBeItem && list.isItem(at);
    if (isItem) yield at;
    const hidden = mayBeItem && !isItem && hiddenBranchOf(at, top);
    if (hidden && direction === 'next') at = elementAfter(hidden, top);
    else at = stepFrom(hidden || at, direction, top);
  }
}

/** The items in an element, itself included. */
export const itemsIn = (
  list: ItemList,
  element: Element,
  direction: Direction = 'next',
): Generator<Element> =>
  itemsWithin(
    list,
    element,
    direction === 'previous' ? lastDescendantOf(element) : element,
    direction,
  );

function* itemsFromTop(
  list: ItemList,
  first: Element | undefined,
  direction: Direction,
): Generator<Element> {
  for (let top = first; top; top = list.nextTop(top, direction))
    yield* itemsIn(list, top, direction);
}

/** The items after an element, or before it, nearest first. */
export function* itemsAfter(
  list: ItemList,
  from: Element,
  direction: Direction,
): Generator<Element> {
  const top = list.topOf(from);
  yield* itemsWithin(list, top, stepFrom(from, direction, top), direction);
  yield* itemsFromTop(list, list.nextTop(top, direction), direction);
}

/** All items, from the first or from the last. */
export const allItems = (list: ItemList, direction: Direction = 'next'): Generator<Element> =>
  itemsFromTop(list, list.endTop(startFor(direction)), direction);

/** All items, disabled ones too. */
export function* allItemsOrDisabled(list: ItemList): Generator<Element> {
  yield* allItems({ ...list, isItem: list.isItemOrDisabled });
}

/** Which end of its list an item is at, if it is at one. In a table that is its row. */
export function endReachedBy(
  list: ItemList,
  item: Element,
  index: number | undefined,
): End | undefined {
  if (index !== undefined) {
    if (index === 0) return 'first';
    return index === list.count! - 1 ? 'last' : undefined;
  }
  const part = list.indexedPartOf?.(item) ?? item;
  if (itemsAfter(list, part, 'previous').next().done) return 'first';
  return itemsAfter(list, lastDescendantOf(part), 'next').next().done ? 'last' : undefined;
}
