// Scrolls by the least that shows a whole item. Both ways honour `scroll-padding` and `scroll-margin`.
import { ancestry, encloses, parentOf } from '../../dom/flat.js';
import { isScroller, type Axis } from '../../dom/scrolling.js';

/** Scrolls whatever it must, the page too. jsdom cannot scroll. */
export function scrollItemIntoView(item: Element): void {
  item.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

function lengthOf(element: Element, property: string, whole: number): number {
  const value = getComputedStyle(element).getPropertyValue(property);
  return (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);
}

/** How far to scroll along an axis. An item that is too large to fit shows its start. */
function distanceToShow(item: Element, scroller: HTMLElement, axis: Axis): number {
  const [start, end] = SIDES[axis];
  const box = item.getBoundingClientRect();
  const outer = scroller.getBoundingClientRect();
  const size = axis === 'x' ? scroller.clientWidth : scroller.clientHeight;
  const border = axis === 'x' ? scroller.clientLeft : scroller.clientTop;
  // A popup may still be growing by a transform.
  const scale =
    (outer[end] - outer[start]) / (axis === 'x' ? scroller.offsetWidth : scroller.offsetHeight);
  const inView = (edge: number): number => (edge - outer[start]) / (scale || 1) - border;
  const gap = (side: string): number =>
    lengthOf(scroller, `scroll-padding-${side}`, size) + lengthOf(item, `scroll-margin-${side}`, 0);
  const toStart = inView(box[start]) - gap(start);
  const toEnd = inView(box[end]) + gap(end) - size;
  return toStart < 0 ? toStart : Math.min(Math.max(toEnd, 0), toStart);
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
