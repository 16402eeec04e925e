// The times that a trap has pulled focus back, and what they show.
import { inputCounts } from '../../services/input/index.js';

/** Focus that is taken from us this soon, this many times running, is held by another trap. */
const FIGHT_MS = 50;
const FIGHT_ROUNDS = 4;

/** Long enough for the render that a handler asked for. */
const SAME_ACTION_MS = 250;

export interface PullHistory {
  count(): void;
  isFight(): boolean;
  /** Focus is inside. If it got there by itself, any fight is over. */
  settle(): void;
  forget(): void;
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
    count() {
      rounds = isWithin(FIGHT_MS) ? rounds + 1 : 0;
      pulledAt = performance.now();
    },
    isFight: () => rounds >= FIGHT_ROUNDS,
    settle() {
      if (!isWithin(FIGHT_MS)) rounds = 0;
    },
    forget() {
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
