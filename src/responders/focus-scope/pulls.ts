// The times that a trap has pulled focus back, and what they show.
import { strokeCount } from '../../services/input/index.js';

/** Focus that is taken from us this soon, this many times running, is held by another trap. */
const FIGHT_MS = 50;
const FIGHT_ROUNDS = 4;

/** Long enough for the render that a handler asked for. */
const SAME_ACTION_MS = 250;

export interface Pulls {
  count(): void;
  isFight(): boolean;
  /** Focus is inside. If it got there by itself, any fight is over. */
  settle(): void;
  forget(): void;
  /** A handler has moved focus outside, and is about to be overruled. */
  refuse(element: Element): void;
  /** That element, if the handler's own render may be what is closing the scope now. */
  refused(): Element | undefined;
}

export function createPulls(): Pulls {
  let rounds = 0;
  let pulledAt = -Infinity;
  let refused: { element: Element; stroke: number } | undefined;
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
    refuse(element) {
      refused = { element, stroke: strokeCount() };
    },
    refused: () =>
      isWithin(SAME_ACTION_MS) && refused?.stroke === strokeCount() ? refused.element : undefined,
  };
}
