// Scrolls by the least that shows a whole item. Both ways honour `scroll-padding` and `scroll-margin`.
import type { End } from '../../dom/direction.js';
import { ancestry, encloses, parentOf } from '../../dom/flat.js';
import { isScroller, scrollRangeOf, type Axis } from '../../dom/scrolling.js';

/** Scrolls whatever it must, the page too. jsdom cannot scroll. */
export function scrollItemIntoView(item: Element): void {
  item.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

function lengthOf(element: Element, property: string, whole: number): number {
  const value = getComputedStyle(element).getPropertyValue(property);
  return (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);
}

/** How far to scroll along an axis, after scrolling `ahead`. An item that is too large to fit shows its start. */
function distanceToShow(item: Element, scroller: HTMLElement, axis: Axis, ahead = 0): number {
  const [start, end] = SIDES[axis];
  const box = item.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  const size = axis === 'x' ? scroller.clientWidth : scroller.clientHeight;
  const border = axis === 'x' ? scroller.clientLeft : scroller.clientTop;
  // A popup may still be growing by a transform.
  const scale =
    (outer[end] - outer[start]) / (axis === 'x' ? scroller.offsetWidth : scroller.offsetHeight);
  const inView = (edge: number): number => (edge - outer[start]) / (scale || 1) - border - ahead;
  const gap = (side: string): number =>
    lengthOf(scroller, `scroll-padding-${side}`, size) + lengthOf(item, `scroll-margin-${side}`, 0);
  const toStart = inView(box[start]) - gap(start);
  const toEnd = inView(box[end]) + gap(end) - size;
  return toStart < 0 ? toStart : Math.min(Math.max(toEnd, 0), toStart);
}

/**
 * For the first or the last item: scrolls the list to that end, if the item then still shows. So a heading before
 * the first item comes back into view. The page itself is left alone, and so is all outside `top`.
 */
export function scrollListToEnd(item: Element, end: End, top?: Element): void {
  const isOwnScroller = (at: Element): boolean =>
    at !== item.ownerDocument.scrollingElement && isScroller(at);
  const scroller = ancestry(parentOf(item)).find(isOwnScroller) as HTMLElement | undefined;
  if (!scroller || (top && !encloses(top, scroller))) return;
  const range = scrollRangeOf(scroller, 'y');
  const { scrollTop } = scroller;
  // A list that runs upwards has negative positions, and its first item at the bottom.
  if (!range || scrollTop < 0) return;
  const by = end === 'last' ? range - scrollTop : -scrollTop;
  if (Math.abs(by) >= 1 && !distanceToShow(item, scroller, 'y', by)) {
    scroller.scrollBy({ top: by, behavior: 'instant' });
  }
}

/** Scrolls only `top` and the scrollers in it. */
export function scrollItemIntoViewWithin(item: Element, top: Element): void {
  for (const scroller of ancestry(parentOf(item))) {
    if (!encloses(top, scroller)) return;
    if (!isScroller(scroller)) continue;
    const [left, down] = (['x', 'y'] as const).map((axis) =>
      distanceToShow(item, scroller as HTMLElement, axis),
    );
    if (left || down) scroller.scrollBy({ left, top: down, behavior: 'instant' });
  }
}
