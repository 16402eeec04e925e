// PageDown and PageUp move by the visible height of the list's scroller.
import { firstOf } from '../../dom/arrays.js';
import { signOf, type Direction } from '../../dom/direction.js';
import { ancestry, parentOf } from '../../dom/flat.js';
import { scrollRangeOf, viewportOf } from '../../dom/scrolling.js';
import { hasLayout } from '../../dom/visibility.js';
import { candidatesFromEnd, candidatesFromIndex } from './candidates.js';
import { elementAtIndex, indexAttributeOf, indexOfItem } from './indexes.js';
import type { ItemCandidates, ItemList, ItemPosition } from './types.js';
import { itemsAfter } from './walk.js';

/** With no layout, as under jsdom, a page is this many items. */
const ITEMS_PER_PAGE = 10;

/** Less than a pixel is left by rounding. */
const ROUNDING_PX = 1;

/** `clientHeight` in the units of a bounding box, which a transform scales, and in most browsers `zoom`. */
function innerHeightOf(scroller: Element): number {
  const { clientHeight, offsetHeight } = scroller as HTMLElement;
  const scale = offsetHeight ? scroller.getBoundingClientRect().height / offsetHeight : 1;
  return clientHeight * scale;
}

function visibleHeightAround(element: Element): number {
  const { clientHeight } = viewportOf(element.ownerDocument);
  const scroller = ancestry(parentOf(element)).find((at) => scrollRangeOf(at, 'y') > 0);
  const height = scroller && innerHeightOf(scroller);
  return Math.min(
    scroller === element.ownerDocument.scrollingElement ? Infinity : (height ?? Infinity),
    clientHeight,
  );
}

/** The furthest of some elements that is within a page of the first, and at least the nearest. */
export function lastOnPage(from: Element, onward: Iterable<Element>): Element | undefined {
  const height = hasLayout(from) ? visibleHeightAround(from) + ROUNDING_PX : undefined;
  const { top } = from.getBoundingClientRect();
  let last: Element | undefined;
  let passed = 0;
  for (const element of onward) {
    passed++;
    const isBeyond = height
      ? Math.abs(element.getBoundingClientRect().top - top) > height
      : passed > ITEMS_PER_PAGE;
    if (isBeyond) return last ?? element;
    last = element;
  }
  return last;
}

/** How many indexes of a long list fit on a page, going by those that are rendered. */
function indexesPerPage(list: ItemList, near: number): number {
  const any = elementAtIndex(list, near) ?? firstOf(list.select(`[${indexAttributeOf(list)}]`));
  if (!any || !hasLayout(any)) return ITEMS_PER_PAGE;
  const box = any.getBoundingClientRect();
  const index = indexOfItem(list, any) ?? 0;
  // The distance to the next row counts the gap too.
  const next = elementAtIndex(list, index + 1)?.getBoundingClientRect();
  const rowHeight = (next && next.top - box.top) || box.height || 1;
  return Math.max(1, Math.floor((visibleHeightAround(any) + ROUNDING_PX) / Math.abs(rowHeight)));
}

/** The index that lies a page from another. `columns` is how many indexes share a row. */
export function indexOnePageOn(
  list: ItemList,
  index: number,
  direction: Direction,
  columns = 1,
): number {
  const distance = indexesPerPage(list, index) * columns;
  return Math.max(
    0,
    Math.min(index + (direction === 'previous' ? -distance : distance), list.count! - 1),
  );
}

export function* candidatesOnePageOn(
  list: ItemList,
  from: ItemPosition,
  direction: Direction,
): ItemCandidates {
  const step = signOf(direction);
  if (from.index !== undefined) {
    const index = indexOnePageOn(list, from.index, direction);
    yield* candidatesFromIndex(list, index, step);
    return yield* candidatesFromIndex(list, index - step, -step);
  }
  const last = from.item && lastOnPage(from.item, itemsAfter(list, from.item, direction));
  if (last) yield last;
  else if (!from.item) yield* candidatesFromEnd(list, direction);
}
