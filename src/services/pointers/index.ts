export { blockOnTargets, taken } from './blocking.js';
export { arm, dismissSuitors } from './candidates.js';
export { checkGestureProps } from './checks.js';
export { tracks, type GestureContext, type GestureKind, type Report, type Track } from './track.js';
export { tracker } from './tracker.js';
export type { GestureData, GestureProps } from './types.js';
