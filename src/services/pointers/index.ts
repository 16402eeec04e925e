// Following a pointer, and which gesture gets its move.
export { blockOnTargets, taken } from './blocking.js';
export { arm, dropCandidates } from './candidates.js';
export { checkGestureProps, handsOverOtherAxis } from './checks.js';
export {
  trackedPointers,
  type GestureContext,
  type GestureKind,
  type Report,
  type TrackedPointer,
} from './track.js';
export { pointerTracking } from './tracker.js';
export type { GestureData, GestureProps } from './types.js';
