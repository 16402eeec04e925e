// What shows that a held pointer is doing something else than pressing.
import { pageOf } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { hasBox } from '../../dom/visibility.js';
import type { ActivePress, PressHit } from './types.js';

/** More than a hand shakes in a click. Drag libraries start at about this distance. */
const TRAVEL_PX = 5;

/** How far a centre has moved. It stays put when the target only shrinks. */
const shiftBetween = (from: DOMRect, to: DOMRect): [x: number, y: number] => [
  (to.left + to.right - from.left - from.right) / 2,
  (to.top + to.bottom - from.top - from.bottom) / 2,
];

interface Travel {
  /** Takes note of a position, and gives its distance from the first. */
  to(event: PointerEvent): number;
  /** Whether the pointer has been further away than in a click. */
  isFar(): boolean;
  /** Whether the target has gone along with it. */
  wasFollowed(): boolean;
}

export function createTravel(down: PointerEvent, target: Element): Travel {
  // Measured at the first move, when the target has answered the press but not yet any move.
  let base: DOMRect | undefined;
  let isFar = false;
  let wasFollowed = false;
  return {
    isFar: () => isFar,
    wasFollowed: () => wasFollowed,
    to({ clientX, clientY }) {
      const x = clientX - down.clientX;
      const y = clientY - down.clientY;
      const distance = Math.hypot(x, y);
      if (!distance) return 0;
      const rect = target.getBoundingClientRect();
      base ??= rect;
      const [shiftX, shiftY] = shiftBetween(base, rect);
      isFar ||= distance > TRAVEL_PX;
      wasFollowed ||= isFar && (shiftX * x + shiftY * y) / distance > TRAVEL_PX;
      return distance;
    },
  };
}

export function cancelOnInterruption(
  { interaction }: ActivePress,
  { context, target }: PressHit,
  from: DOMRect,
  byTouch: boolean,
): void {
  // Safari sends no `pointercancel` for a native drag. A Drag around us may yet prevent it.
  interaction.listen('dragstart', (event) => {
    context.defer(() => {
      if (!event.defaultPrevented) interaction.end('native drag');
    });
  });
  // Android asks for a menu on a long press. If none opens, the finger is still pressing.
  interaction.listen('contextmenu', () => {
    if (!byTouch || !context.props.preventContextMenu) interaction.end('context menu');
  });
  interaction.listen('blur', (event) => {
    if (pageOf(event) === target.ownerDocument) interaction.end('window blur');
  });
  interaction.listen('scroll', (_, scroller) => {
    if (scroller === target || !encloses(scroller, target)) return;
    // A target does not move if it is fixed, or if the scroll was just before the press.
    const to = target.getBoundingClientRect();
    if (Math.hypot(...shiftBetween(from, to)) >= 0.5 || !hasBox(to)) interaction.end('scroll');
  });
}
