// The strokes so far of a sequence such as "g i". Only those that a shortcut took count, and any other
// key starts afresh.
import { isRealKey } from '../../dom/events.js';
import { createService, HISTORY, readService, type Listen } from '../../runtime/index.js';

/** The longest pause between two steps. */
const STEP_MS = 1000;

export interface SequenceProgress {
  /** The steps matched, this key included. */
  steps: number;
  isComplete: boolean;
}

/** Above 0 if the first has matched more steps, or as many and is complete where the second is not. */
export const compareProgress = (a: SequenceProgress, b: SequenceProgress): number =>
  a.steps - b.steps || Number(a.isComplete) - Number(b.isComplete);

/** A shortcut of one step may also begin a sequence. A whole sequence begins none. */
export const stepsAfter = (
  earlier: KeyboardEvent[],
  event: KeyboardEvent,
  { steps, isComplete }: SequenceProgress,
): KeyboardEvent[] => (isComplete && steps > 1 ? [] : [...earlier, event].slice(-steps));

interface Steps {
  /** The steps before the stroke that is being handled. */
  before: KeyboardEvent[];
  /** The steps that the next stroke may carry on. */
  taken: KeyboardEvent[];
}

function followStrokes(listen: Listen): Steps {
  const steps: Steps = { before: [], taken: [] };
  listen('keydown', (event) => {
    if (!isRealKey(event) || event.repeat || /^(Shift|Control|Alt|Meta)/.test(event.key)) return;
    const last = steps.taken.at(-1);
    steps.before = last && event.timeStamp - last.timeStamp <= STEP_MS ? steps.taken : [];
    steps.taken = [];
  });
  return steps;
}

export const sequences = /* @__PURE__ */ createService(followStrokes, [], HISTORY);

export const stepsTaken = (): KeyboardEvent[] => readService(sequences).before;

/** Notes that a shortcut has taken a key. The page's handlers may have unmounted all shortcuts by then. */
export function takeStep(event: KeyboardEvent, progress: SequenceProgress): void {
  const steps = sequences.state;
  if (steps && !event.repeat) steps.taken = stepsAfter(steps.before, event, progress);
}
