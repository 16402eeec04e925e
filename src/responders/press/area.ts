// Where a press takes hold and stays, and where its pointer is.
import { numberOr } from '../../dev/numbers.js';
import { encloses } from '../../dom/flat.js';
import { covers, hasBox, type Area } from '../../dom/visibility.js';
import type { Cause } from '../../runtime/index.js';
import { elementUnder } from '../../services/input/index.js';
import type { Offsets, PointerPress, PressProps } from './types.js';

/** Enough for a finger that rolls, and less than the gap to most neighbours. */
const RETENTION_PX = 20;

function grow(area: Area, by: Offsets | undefined, fallback?: number): Area {
  const side = (name: keyof Area): number =>
    numberOr(typeof by === 'object' ? by?.[name] : by, fallback);
  return {
    top: area.top - side('top'),
    right: area.right + side('right'),
    bottom: area.bottom + side('bottom'),
    left: area.left - side('left'),
  };
}

/** Where a touch takes hold: the element with its slop, or its least size if that reaches further. */
export function touchArea(rect: DOMRect, { hitSlop, minHitSize }: PressProps): Area {
  const slop = grow(rect, hitSlop);
  const x = (numberOr(minHitSize) - rect.width) / 2;
  const y = (numberOr(minHitSize) - rect.height) / 2;
  return {
    top: Math.min(slop.top, rect.top - y),
    right: Math.max(slop.right, rect.right + x),
    bottom: Math.max(slop.bottom, rect.bottom + y),
    left: Math.min(slop.left, rect.left - x),
  };
}

/** Where a held pointer still presses. */
export const retentionArea = (rect: DOMRect, props: PressProps, byTouch: boolean): Area =>
  grow(byTouch ? touchArea(rect, props) : rect, props.pressRetentionOffset, RETENTION_PX);

/** More than a hand shakes in a click. Drag libraries start at about this distance. */
export const TRAVEL_PX = 5;

export const causeOf = ({ target, contact }: PointerPress, event: MouseEvent): Cause => ({
  event,
  target,
  pointerType: contact.device,
});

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
