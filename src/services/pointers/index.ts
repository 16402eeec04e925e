// Following a pointer, and which gesture gets its move.
export { eventsToPrevent, keepActiveListeners } from './activeListeners.js';
export { dropContenders, findContenders } from './contenders.js';
export { checkGestureProps, handsOverOtherAxis } from './checks.js';
export {
  gestureRole,
  multiPointerRole,
  type Gesture,
  type GestureContext,
  type GestureReport,
  type GestureStart,
  type TrackedPointer,
} from './trackedPointer.js';
export { pointerTracking, trackedPointers } from './tracking.js';
export type { GestureData, GestureProps } from './types.js';
export { restDelayOf } from './resting.js';
