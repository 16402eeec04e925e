// The strokes so far of a sequence such as "g i". Only those that a shortcut took count, and any other
// key starts afresh.
import { isRealKey } from '../../dom/events.js';
import { createService, HISTORY, type Listen } from '../../runtime/index.js';

/** The longest pause between two steps. */
const STEP_MS = 1000;

/** The steps before the stroke that is being handled, and those that the next one may carry on. */
let before: KeyboardEvent[] = [];
let taken: KeyboardEvent[] = [];

export const stepsTaken = (): KeyboardEvent[] => before;

/** A shortcut of one step may also begin a sequence. A whole sequence begins none. */
export function takeStep(
  event: KeyboardEvent,
  match: { steps: number; isComplete: boolean },
): void {
  if (event.repeat) return;
  const isOver = match.isComplete && match.steps > 1;
  taken = isOver ? [] : [...before, event].slice(-match.steps);
}

function followStrokes(listen: Listen): () => void {
  listen('keydown', (event) => {
    if (!isRealKey(event) || event.repeat || /^(Shift|Control|Alt|Meta)/.test(event.key)) return;
    const last = taken.at(-1);
    before = last && event.timeStamp - last.timeStamp <= STEP_MS ? taken : [];
    taken = [];
  });
  return () => {
    before = taken = [];
  };
}

export const sequences = /* @__PURE__ */ createService(followStrokes, [], HISTORY);
