// Turns a pointer's positions into distances and speeds.
import type { EventData } from '../../runtime/index.js';
import type { GestureData, GestureProps } from './types.js';

/** Long enough to smooth a few frames, short enough that a pause before the release reads as still. */
const VELOCITY_WINDOW_MS = 100;

/** Gives the gesture data for each position in turn. `silent` leaves the delta to the next one. */
export type Motion = (at: EventData, silent?: boolean) => GestureData;

export function createMotion(first: EventData, axis: GestureProps['axis']): Motion {
  let recent = [first];
  let reported = first;
  const x = (to: EventData, from: EventData): number => (axis === 'y' ? 0 : to.x! - from.x!);
  const y = (to: EventData, from: EventData): number => (axis === 'x' ? 0 : to.y! - from.y!);

  return (at, silent) => {
    recent = [...recent.filter((old) => at.timeStamp - old.timeStamp <= VELOCITY_WINDOW_MS), at];
    const oldest = recent[0]!;
    const elapsed = at.timeStamp - oldest.timeStamp;
    const previous = silent ? at : reported;
    if (!silent) reported = at;
    return {
      ...at,
      diffX: x(at, first),
      diffY: y(at, first),
      deltaX: x(at, previous),
      deltaY: y(at, previous),
      velocityX: elapsed > 0 ? x(at, oldest) / elapsed : 0,
      velocityY: elapsed > 0 ? y(at, oldest) / elapsed : 0,
      canceled: false,
    };
  };
}
