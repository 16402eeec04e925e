// What is known of a press by mouse, touch or pen, and where its pointer is.
import { encloses } from '../../dom/flat.js';
import { covers, hasBox } from '../../dom/visibility.js';
import type { Cause } from '../../runtime/index.js';
import { elementUnder, isSimulatedForKey, type Contact } from '../../services/input/index.js';
import { retentionArea } from './area.js';
import type { ActivePress, FoundPress } from './types.js';

/** Where a pointer went down for a Press. */
export interface Landing extends FoundPress {
  /** The element that was hit, or for a touch on the slop the nearest part of the target. */
  grabbed: Element;
  isOnSlop: boolean;
}

export interface PointerPress extends Landing {
  readonly press: ActivePress;
  readonly down: PointerEvent;
  readonly contact: Contact;
  readonly byTouch: boolean;
  /** The target's box before it showed as pressed. */
  readonly startRect: DOMRect;
  /** Its box at the first move, when it has answered the press but not yet any move. */
  rectAtFirstMove: DOMRect | undefined;
  /** Whether the pointer has been further away than in a click. */
  hasTravelled: boolean;
  /** Whether the target has gone along with the pointer. */
  wasFollowed: boolean;
}

/** More than a hand shakes in a click. Drag libraries start at about this distance. */
const TRAVEL_PX = 5;

export const causeOf = ({ target, contact }: PointerPress, event: MouseEvent): Cause => ({
  event,
  target,
  pointerType: contact.device,
});

/** Whether an event is from this press's pointer, while that is down. */
export const isOwnPointer = ({ down, press }: PointerPress, event: PointerEvent): boolean =>
  event.pointerId === down.pointerId &&
  press.phase !== 'awaiting click' &&
  !isSimulatedForKey(event);

/** Whether the browser hits the target where the pointer is. */
export function isOverTarget(
  { context, target }: PointerPress,
  event: PointerEvent,
  origin: Element,
): boolean {
  const hit = elementUnder(event, origin, target);
  return !!hit && (encloses(target, hit) || context.find(hit)[0]?.context === context);
}

/** Whether the pointer is near enough to the target, as that was at the start or is now. */
export const isRetained = (
  { context, target, startRect, byTouch }: PointerPress,
  { clientX, clientY }: PointerEvent,
): boolean =>
  [startRect, target.getBoundingClientRect()].some(
    (rect) => hasBox(rect) && covers(retentionArea(rect, context.props, byTouch), clientX, clientY),
  );

/** How far a centre has moved. It stays put when the target only shrinks. */
export const shiftBetween = (from: DOMRect, to: DOMRect): [x: number, y: number] => [
  (to.left + to.right - from.left - from.right) / 2,
  (to.top + to.bottom - from.top - from.bottom) / 2,
];

/** Takes note of a position, and gives its distance from the first. */
export function noteTravel(pointer: PointerPress, { clientX, clientY }: PointerEvent): number {
  const x = clientX - pointer.down.clientX;
  const y = clientY - pointer.down.clientY;
  const distance = Math.hypot(x, y);
  if (!distance) return 0;
  const rect = pointer.target.getBoundingClientRect();
  pointer.rectAtFirstMove ??= rect;
  const [shiftX, shiftY] = shiftBetween(pointer.rectAtFirstMove, rect);
  pointer.hasTravelled ||= distance > TRAVEL_PX;
  pointer.wasFollowed ||= pointer.hasTravelled && (shiftX * x + shiftY * y) / distance > TRAVEL_PX;
  return distance;
}

/** Whether the pointer has travelled, and no gesture of ours explains that. Another library may be dragging. */
export const mayBeOtherDrag = ({ hasTravelled, contact }: PointerPress): boolean =>
  hasTravelled && !contact.isDragged;
