// A pinch on a trackpad. Most browsers send it as a wheel with Ctrl, and Safari as gesture events.
import { defer } from '../../runtime/index.js';
import { inputCounts, listenForWindowBlur, waitForInput } from '../../services/input/index.js';
import { eventsToPrevent } from '../../services/pointers/index.js';
import { beginPinch } from './pinching.js';
import type { FoundPinch } from './types.js';

/** The most that one event or one key stroke scales by. A mouse wheel's notch would otherwise leap. */
export const LARGEST_STEP = 1.25;

/** Browsers send 100 px for each factor of e that the fingers spread by. */
const PX_PER_E = 100;

/** Px for a line and for a page, by `deltaMode`. */
const PX_PER_UNIT = [1, 16, 400];

/** A wheel has no release. Several frames with no event mean that the fingers have stopped. */
export const WHEEL_REST_MS = 150;

export const wheelDeltaFor = (factor: number): number => -Math.log(factor) * PX_PER_E;

const cancelRests = /* @__PURE__ */ new WeakMap<object, () => void>();

/** A sideways wheel scrolls, with Ctrl held or not. */
export const isPinchWheel = ({ ctrlKey, deltaX, deltaY }: WheelEvent): boolean =>
  ctrlKey && !(Math.abs(deltaX) > Math.abs(deltaY));

export function pinchWithWheel(event: WheelEvent, { context, target }: FoundPinch): void {
  eventsToPrevent.add(event);
  inputCounts.events++;
  const at = context.describe(event, target);
  const pinch = context.state ?? beginPinch(context, 'wheel', at);
  if (pinch?.by !== 'wheel') return;
  const factor = Math.exp((-(event.deltaY || 0) * (PX_PER_UNIT[event.deltaMode] ?? 1)) / PX_PER_E);
  pinch.move(at, { factor: Math.min(Math.max(factor, 1 / LARGEST_STEP), LARGEST_STEP) });
  // The rest counts from when the handlers are done, however slow they are.
  defer(() => {
    cancelRests.get(pinch)?.();
    cancelRests.set(pinch, waitForInput(pinch.interaction, WHEEL_REST_MS, pinch.release));
  });
}

/** Safari's event. Its `scale` and `rotation` count from the start. */
type GestureEvent = MouseEvent & { scale: number; rotation: number };

export function pinchWithGesture(start: Event, { context, target }: FoundPinch): void {
  start.preventDefault();
  // iOS sends these for two fingers on the screen too, which have begun a pinch already.
  const pinch = beginPinch(context, 'gesture', context.describe(start, target, 'mouse'));
  if (!pinch) return;
  let previous = { scale: 1, rotation: 0 };
  pinch.interaction.listen('gesturechange' as 'abort', (event) => {
    const { scale, rotation = 0 } = event as GestureEvent;
    event.preventDefault();
    if (!(scale > 0 && scale < Infinity)) return;
    const change = { factor: scale / previous.scale, degrees: rotation - previous.rotation };
    previous = { scale, rotation };
    pinch.move(context.describe(event, target, 'mouse'), change);
  });
  pinch.interaction.listen('gestureend' as 'abort', pinch.release);
  listenForWindowBlur(pinch.interaction.listen, () => pinch.interaction.end('window blur'));
}
