// Where the keys of a list lead, whether all its items are rendered or only some.
import { opposite, signOf, type Direction } from '../../dom/direction.js';
import { encloses } from '../../dom/flat.js';
import { elementAtIndex, indexAttributeOf, indexedElementOf, indexOfItem } from './indexes.js';
import type { ItemCandidates, ItemList, ItemPosition } from './types.js';
import { allItems, itemsAfter, itemsIn } from './walk.js';

/** The choices at an index and at each further step from it. `pick` gives those of one rendered index. */
export function* candidatesFromIndex(
  list: ItemList,
  first: number,
  step: number,
  pick = (element: Element): Iterable<Element> =>
    itemsIn(list, element, step < 0 ? 'previous' : 'next'),
): ItemCandidates {
  for (let index = first; index >= 0; index += step) {
    const element = elementAtIndex(list, index);
    // A `count` that is too low hides no rendered item.
    if (element) yield* pick(element);
    else if (index >= list.count!) return;
    else return yield { index, resume: () => candidatesFromIndex(list, index, step, pick) };
  }
}

const candidatesFromEndIndex = (list: ItemList, direction: Direction): ItemCandidates =>
  candidatesFromIndex(list, direction === 'previous' ? list.count! - 1 : 0, signOf(direction));

/** A long list may have items with no index before and after the others, such as a header. */
function* untilIndexed(list: ItemList, items: Iterable<Element>): Generator<Element, boolean> {
  for (const item of items) {
    if (indexOfItem(list, item) !== undefined) return true;
    yield item;
  }
  return false;
}

/** For Home, or with `previous` for End. */
export function* candidatesFromEnd(list: ItemList, direction: Direction): ItemCandidates {
  yield* untilIndexed(list, allItems(list, direction));
  if (indexAttributeOf(list)) yield* candidatesFromEndIndex(list, direction);
}

/** The other items that share an item's index, such as the buttons of a row. */
function* restOfIndex(list: ItemList, item: Element, direction: Direction): Generator<Element> {
  const indexed = indexedElementOf(list, item);
  for (const other of indexed ? itemsAfter(list, item, direction) : []) {
    if (!encloses(indexed!, other)) return;
    yield other;
  }
}

/** For an arrow key. From no item, it leads to the first or the last. */
export function* candidatesAfter(
  list: ItemList,
  { item, index }: ItemPosition,
  direction: Direction,
  wrap?: boolean,
): ItemCandidates {
  if (index !== undefined) {
    const step = signOf(direction);
    if (item) yield* restOfIndex(list, item, direction);
    // The list may have become shorter while that index was not rendered.
    yield* candidatesFromIndex(list, (item ? index : Math.min(index, list.count!)) + step, step);
    yield* [...untilIndexed(list, allItems(list, opposite(direction)))].reverse();
  } else if (item) {
    const reachesIndexed = yield* untilIndexed(list, itemsAfter(list, item, direction));
    if (reachesIndexed) yield* candidatesFromEndIndex(list, direction);
  }
  if (wrap || (!item && index === undefined)) yield* candidatesFromEnd(list, direction);
}
