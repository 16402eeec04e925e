// The strokes so far of a sequence such as "g i". Only those that a shortcut took count, and any other
// key starts afresh.
import { isRealKey } from '../../dom/events.js';
import { createService, HISTORY, type Listen, type OnStop } from '../../runtime/index.js';

/** The longest pause between two steps. */
const STEP_MS = 1000;

/** The steps before the stroke that is being handled, and those that the next one may carry on. */
let before: KeyboardEvent[] = [];
let taken: KeyboardEvent[] = [];

export const stepsTaken = (): KeyboardEvent[] => before;

interface Progress {
  steps: number;
  isComplete: boolean;
}

/** A shortcut of one step may also begin a sequence. A whole sequence begins none. */
export const stepsAfter = (
  earlier: KeyboardEvent[],
  event: KeyboardEvent,
  { steps, isComplete }: Progress,
): KeyboardEvent[] => (isComplete && steps > 1 ? [] : [...earlier, event].slice(-steps));

export function takeStep(event: KeyboardEvent, match: Progress): void {
  if (!event.repeat) taken = stepsAfter(before, event, match);
}

/** Runs `work` as if these steps had been taken. */
export function supposeSteps<Result>(steps: KeyboardEvent[], work: () => Result): Result {
  const real = before;
  before = steps;
  const result = work();
  before = real;
  return result;
}

function followStrokes(listen: Listen, onStop: OnStop): void {
  listen('keydown', (event) => {
    if (!isRealKey(event) || event.repeat || /^(Shift|Control|Alt|Meta)/.test(event.key)) return;
    const last = taken.at(-1);
    before = last && event.timeStamp - last.timeStamp <= STEP_MS ? taken : [];
    taken = [];
  });
  onStop(() => {
    before = taken = [];
  });
}

export const sequences = /* @__PURE__ */ createService(followStrokes, [], HISTORY);
