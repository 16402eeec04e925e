// After a flick, a scroller glides on. A finger that lands on it then only stops it, and presses nothing.
import { encloses } from '../../dom/flat.js';
import type { ListenInOrder } from '../../runtime/index.js';
import { CAUSED_BY_INPUT_MS } from './latestInput.js';

/** A finger that comes up further than this from where it went down has made no tap. */
const TAP_PX = 10;

/**
 * The browser cancels a finger that it scrolls with. But in Chromium a flick can be over before its scroll
 * begins, and then ends with `pointerup`.
 */
export function mayGlideAfter(end: PointerEvent, from: { x: number; y: number }): boolean {
  const distance = Math.hypot(end.clientX - from.x, end.clientY - from.y);
  return end.type === 'pointercancel' || distance > TAP_PX;
}

/** Follows the scrolling after a flick, until the next pointer. The result stops, and tells if that is on the glide. */
export function followGlide(
  listen: ListenInOrder,
): (down: PointerEvent, origin: Element) => boolean {
  let last: { scroller: WeakRef<Element>; at: number } | undefined;
  const stopListening = listen('scroll', ({ timeStamp }, scroller) => {
    last = { scroller: new WeakRef(scroller), at: timeStamp };
  });
  return (down, origin) => {
    stopListening();
    const scroller = last && down.timeStamp - last.at < CAUSED_BY_INPUT_MS && last.scroller.deref();
    return !!scroller && encloses(scroller, origin);
  };
}
