// Where the parts of a HoverIntent's region are: its targets, its portals, and what is positioned outside them.
import { childrenNearEnds } from '../../dom/flat.js';
import { isVisible, type Area } from '../../dom/visibility.js';
import { eachRegionOf } from '../../runtime/index.js';

const liesIn = (inner: Area, outer: Area): boolean =>
  inner.left >= outer.left &&
  inner.right <= outer.right &&
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom;

/** A popup stands near the top of what holds it. Looking deeper would measure all of a large card. */
const POPUP_DEPTH = 4;

interface Step {
  element: Element;
  /** The nearest part around it. */
  around?: Area | undefined;
  depth: number;
}

/** Gives the boxes one by one, outermost first, so that whoever has found one can stop. */
export function* partsOf(instance: object): Generator<Area> {
  const inner: Step[] = [];

  function* measure({ element, around, depth }: Step): Generator<Area> {
    const rect = element.getBoundingClientRect();
    const { overflow, pointerEvents } = getComputedStyle(element);
    // A popup's wrapper may fill the window, and let pointers through.
    const isReachable =
      rect.width * rect.height > 0 && pointerEvents !== 'none' && isVisible(element);
    const isPart = isReachable && !(around && liesIn(rect, around));
    if (isPart) yield rect;
    // What scrolls out of its box is not there to be reached, but a fixed popup in it is.
    const isClipping = isReachable && overflow !== 'visible';
    for (const child of depth < POPUP_DEPTH ? childrenNearEnds(element) : []) {
      if (isClipping && getComputedStyle(child).position !== 'fixed') continue;
      inner.push({ element: child, around: isPart ? rect : around, depth: depth + 1 });
    }
  }

  for (const element of eachRegionOf(instance)) yield* measure({ element, depth: 0 });
  for (const step of inner) yield* measure(step);
}
