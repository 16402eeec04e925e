// After a flick, a scroller glides on. A finger that lands on it then only stops it, and presses nothing.
import { encloses } from '../../dom/flat.js';
import { listen } from '../../runtime/index.js';
import { CAUSED_BY_INPUT_MS } from './latestInput.js';

/** A finger that comes up further than this from where it went down has made no tap. */
const TAP_PX = 10;

let stopListening: (() => void) | undefined;
let lastScroll: { scroller: WeakRef<Element>; at: number } | undefined;

/**
 * The browser cancels a finger that it scrolls with. But in Chromium a flick can be over before its scroll
 * begins, and then ends with `pointerup`.
 */
export function mayGlideAfter(end: PointerEvent, from: { x: number; y: number }): boolean {
  const distance = Math.hypot(end.clientX - from.x, end.clientY - from.y);
  return end.type === 'pointercancel' || distance > TAP_PX;
}

export function followGlide(): void {
  stopListening ??= listen('scroll', ({ timeStamp }, scroller) => {
    lastScroll = { scroller: new WeakRef(scroller), at: timeStamp };
  });
}

export function isGlidingUnder(down: PointerEvent, origin: Element): boolean {
  const isRecent = lastScroll && down.timeStamp - lastScroll.at < CAUSED_BY_INPUT_MS;
  const scroller = isRecent && lastScroll?.scroller.deref();
  return !!scroller && encloses(scroller, origin);
}

export function forgetGlide(): void {
  stopListening?.();
  stopListening = undefined;
  lastScroll = undefined;
}
