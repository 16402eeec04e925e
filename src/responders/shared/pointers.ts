import type { PointerType } from '../../runtime/types.js';
import { elementAt } from './elements.js';

/**
 * How long to wait for the browser's click after a release. iOS takes about 32 ms. No click comes after
 * a long hold, with several fingers down, or if the element under the mouse was replaced.
 */
export const CLICK_WAIT_MS = 80;

/** Whether a move shows that the button came up unseen: behind a native menu, or outside the window. */
export const missedRelease = (down: PointerEvent, move: PointerEvent): boolean =>
  move.pointerType === 'mouse' && !!down.buttons && !move.buttons;

/** Whether a `pointerdown` comes from a screen reader. Its place may be wrong, so wait for the click. */
export function isVirtualPointer({ width, height, pressure, pointerType }: PointerEvent): boolean {
  // TalkBack sends a 1 by 1 mouse with no pressure, and some Android phones give real touches no size.
  if (/Android/.test(navigator.userAgent))
    return pointerType === 'mouse' && width === 1 && !pressure;
  // VoiceOver on iOS sends a pointer of no size.
  return width === 0 && height === 0;
}

/** The element under a pointer. One that is captured, as every touch is, always names the same origin. */
export function elementUnder(
  event: PointerEvent,
  origin: Element,
  near = origin,
): Element | null | undefined {
  const isCaptured = origin.hasPointerCapture?.(event.pointerId);
  return isCaptured ? elementAt(near, event.clientX, event.clientY) : origin;
}

/** A pointer that the browser cannot identify has an empty type, and counts as a mouse. */
export const pointerTypeOf = (event: PointerEvent): PointerType =>
  (event.pointerType || 'mouse') as PointerType;
