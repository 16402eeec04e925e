// Counts presses in one place. It goes by place and not by responder, since the first press may remove its own
// row, or close the menu that it was in.
import { hasLayout } from '../../dom/visibility.js';
import { timeOf, type Cause } from '../../runtime/index.js';
import { RESTING_DRIFT_PX } from '../../services/input/index.js';

/** Two taps of a finger that mean the same target land within this distance. */
const ON_ONE_TARGET_PX = 24;

let last: { x: number; y: number; at: number; target: WeakRef<Element>; count: number } | undefined;

function isNearLast({ clientX, clientY }: MouseEvent, target: Element): boolean {
  const distance = Math.hypot(clientX - last!.x, clientY - last!.y) || 0;
  if (last!.target.deref() === target) return distance <= ON_ONE_TARGET_PX;
  // With no layout, as under jsdom, every element is in the same place.
  return distance < RESTING_DRIFT_PX && hasLayout(target);
}

/** Gives a pointer's press its number: 1, or one more than the last if that was here within `delay`. */
export function countPress(cause: Cause, delay: number): number {
  const event = cause.event as MouseEvent;
  const at = timeOf(cause);
  const goesOn = last && Math.abs(at - last.at) < delay && isNearLast(event, cause.target);
  const count = goesOn ? last!.count + 1 : 1;
  last = { x: event.clientX, y: event.clientY, at, target: new WeakRef(cause.target), count };
  return count;
}
