// Which device a pointer event comes from, and where it really is.
import { elementAt } from '../../dom/flat.js';
import type { PointerType } from '../../runtime/index.js';

const isAndroid = (): boolean => /Android/.test(navigator.userAgent);

/** A pointer that the browser cannot identify has an empty type, and counts as a mouse. */
export function deviceOf({ width, height, pressure, pointerType }: PointerEvent): PointerType {
  // TalkBack sends a 1 by 1 mouse with no pressure, and some Android phones give real touches no size.
  // VoiceOver on iOS sends a pointer of no size. Their places may be wrong, so wait for the click.
  const isTalkBack = pointerType === 'mouse' && width === 1 && !pressure && isAndroid();
  const isVoiceOver = width === 0 && height === 0 && !isAndroid();
  return isTalkBack || isVoiceOver ? 'virtual' : ((pointerType || 'mouse') as PointerType);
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

/**
 * Whether a `contextmenu` comes from a key. Chromium gives that event no button, and calls it a mouse. The event
 * for a held finger or pen has no button either.
 */
export const isMenuKey = (event: PointerEvent): boolean =>
  event.button < 0 && !/touch|pen/.test(event.pointerType);
