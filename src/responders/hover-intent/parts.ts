import { childrenOf } from '../../dom/flat.js';
import { isVisible, type Area } from '../../dom/visibility.js';
import { regionsOf } from '../../runtime/index.js';

const liesIn = (inner: Area, outer: Area): boolean =>
  inner.left >= outer.left &&
  inner.right <= outer.right &&
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom;

/** A popup stands near the top of what holds it. Looking deeper would measure all of a large card. */
const POPUP_DEPTH = 4;

function boxesOf(element: Element, around: Area | undefined, depth: number): Area[] {
  const rect = element.getBoundingClientRect();
  const hasSize = rect.width * rect.height > 0;
  const { overflow, pointerEvents } = getComputedStyle(element);
  // A popup's wrapper may fill the window, and let pointers through.
  const isReachable = hasSize && pointerEvents !== 'none' && isVisible(element);
  const isPart = isReachable && !(around && liesIn(rect, around));
  const isClipping = isReachable && overflow !== 'visible';
  // What scrolls out of its box is not there to be reached, but a fixed popup in it is.
  const children = (depth ? childrenOf(element) : []).filter(
    (child) => !isClipping || getComputedStyle(child).position === 'fixed',
  );
  const deeper = children.flatMap((child) => boxesOf(child, isPart ? rect : around, depth - 1));
  return isPart ? [rect, ...deeper] : deeper;
}

/** Where a region is now: its targets, its portals, and what is positioned outside their boxes. */
export const partsOf = (instance: object): Area[] =>
  regionsOf(instance).flatMap((region) => boxesOf(region, undefined, POPUP_DEPTH));
