// The times that a trap has pulled focus back, and what they show.
import { inputCounts } from '../../services/input/index.js';

/** Focus that is taken from us this soon, this many times running, is held by another trap. */
const FIGHT_MS = 50;
const FIGHT_ROUNDS = 4;

/** Long enough for the render that a handler asked for. */
const SAME_ACTION_MS = 250;

export interface PullHistory {
  notePull(): void;
  isOtherTrapPulling(): boolean;
  /** Focus is inside. If that is not because we have just pulled it there, no other trap is pulling. */
  noteFocusInside(): void;
  reset(): void;
  /** A handler has moved focus outside, and is about to be overruled. */
  noteOverruled(element: Element): void;
  /** That element, if the handler's own render may be what is closing the scope now. */
  overruled(): Element | undefined;
}

export function createPullHistory(): PullHistory {
  let rounds = 0;
  let pulledAt = -Infinity;
  let overruled: { element: Element; stroke: number } | undefined;
  const isWithin = (milliseconds: number): boolean => performance.now() - pulledAt < milliseconds;
  return {
    notePull() {
      rounds = isWithin(FIGHT_MS) ? rounds + 1 : 0;
      pulledAt = performance.now();
    },
    isOtherTrapPulling: () => rounds >= FIGHT_ROUNDS,
    noteFocusInside() {
      if (!isWithin(FIGHT_MS)) rounds = 0;
    },
    reset() {
      rounds = 0;
      pulledAt = -Infinity;
    },
    noteOverruled(element) {
      overruled = { element, stroke: inputCounts.strokes };
    },
    overruled: () =>
      isWithin(SAME_ACTION_MS) && overruled?.stroke === inputCounts.strokes
        ? overruled.element
        : undefined,
  };
}
