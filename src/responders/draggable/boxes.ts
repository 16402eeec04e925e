// An element's box at one time, and how far it has moved since, other than by scrolling.
import { ancestry, parentOf } from '../../dom/flat.js';
import { scaleInside } from '../../dom/scale.js';
import type { Offset } from './slides.js';

/** Where some elements were scrolled to. */
export type ScrollPositions = Map<Element, Offset>;

export function noteScrollsAround(element: Element, positions: ScrollPositions): ScrollPositions {
  for (let at = parentOf(element); at && !positions.has(at); at = parentOf(at)) {
    positions.set(at, { x: at.scrollLeft, y: at.scrollTop });
  }
  return positions;
}

/** How far scrolling has carried an element since the positions were noted, in px of the screen. */
export function scrolledSince(positions: ScrollPositions, element: Element): Offset {
  const carried = { x: 0, y: 0 };
  for (const at of ancestry(parentOf(element))) {
    const then = positions.get(at);
    if (!then || (then.x === at.scrollLeft && then.y === at.scrollTop)) continue;
    const scale = scaleInside(at);
    carried.x += (then.x - at.scrollLeft) * scale.x;
    carried.y += (then.y - at.scrollTop) * scale.y;
  }
  return carried;
}

export function hasScrolledSince(positions: ScrollPositions, element: Element): boolean {
  const { x, y } = scrolledSince(positions, element);
  return !!(x || y);
}

/** Of the moves of two opposite edges, the part that both share. The rest is a change of size. */
const shared = (a: number, b: number): number => (a * b > 0 ? (a * a < b * b ? a : b) : 0);

/** The way from an element's box back to an earlier one. Less than a pixel is rounding. */
export function wayBack(
  element: Element,
  now: DOMRect,
  then: DOMRect,
  positions: ScrollPositions,
): Offset {
  const x = shared(then.left - now.left, then.right - now.right);
  const y = shared(then.top - now.top, then.bottom - now.bottom);
  // One that is fixed, or stuck, stays where it is however the page scrolls.
  const carried = x || y ? scrolledSince(positions, element) : { x, y };
  const whole = (length: number): number => (Math.abs(length) < 1 ? 0 : length);
  return { x: whole(x + carried.x), y: whole(y + carried.y) };
}
