// The account of input, first part: which device an event comes from, and whether it is emulated.
import { elementAt } from '../../dom/flat.js';
import { ACCOUNT, createService, type PointerType } from '../../runtime/index.js';

const isAndroid = (): boolean => /Android/.test(navigator.userAgent);

/** A pointer that the browser cannot identify has an empty type, and counts as a mouse. */
export function deviceOf({ width, height, pressure, pointerType }: PointerEvent): PointerType {
  // TalkBack sends a 1 by 1 mouse with no pressure, and some Android phones give real touches no size.
  // VoiceOver on iOS sends a pointer of no size. Their places may be wrong, so wait for the click.
  const isTalkBack = pointerType === 'mouse' && width === 1 && !pressure && isAndroid();
  const isVoiceOver = width === 0 && height === 0 && !isAndroid();
  return isTalkBack || isVoiceOver ? 'virtual' : ((pointerType || 'mouse') as PointerType);
}

/** Whether a move shows that the button came up unseen: behind a native menu, or outside the window. */
export const missedRelease = (down: PointerEvent, move: PointerEvent): boolean =>
  move.pointerType === 'mouse' && !!down.buttons && !move.buttons;

/** The element under a pointer. One that is captured, as every touch is, always names the same origin. */
export function elementUnder(
  event: PointerEvent,
  origin: Element,
  near = origin,
): Element | null | undefined {
  const isCaptured = origin.hasPointerCapture?.(event.pointerId);
  return isCaptured ? elementAt(near, event.clientX, event.clientY) : origin;
}

/** iOS: a touch can be followed by a `pointerover` typed as mouse. Ignore the mouse for this long. */
const MOUSE_ECHO_MS = 50;

/** When the last release was, if it was a finger's. */
let touchEndedAt: number | undefined;

export const touches = /* @__PURE__ */ createService(
  (listen) => {
    touchEndedAt = undefined;
    listen('pointerup', ({ pointerType, timeStamp }) => {
      touchEndedAt = pointerType === 'touch' ? timeStamp : undefined;
    });
  },
  [],
  ACCOUNT,
);

export const wasLastTouched = (): boolean => touchEndedAt !== undefined;

/** Whether an event is from a real mouse or a pen. It needs the service `touches`. */
export function canHover({ pointerType, timeStamp = Infinity }: Partial<PointerEvent>): boolean {
  const isEcho =
    pointerType === 'mouse' && Math.abs(timeStamp - (touchEndedAt ?? -Infinity)) < MOUSE_ECHO_MS;
  return pointerType !== 'touch' && !isEcho;
}
