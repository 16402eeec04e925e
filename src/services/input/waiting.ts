// Waiting to see whether more input comes. On a busy page a timer can fire before input that the user made
// in time, so a timer that is late gives that input a moment to arrive.
import type { RunningInteraction } from '../../runtime/index.js';
import { inputCounts } from './latestInput.js';

/** A timer that is later than this was held up by other work. */
const LATE_MS = 30;

/** Long enough for the browser to deliver the input that it has been holding. */
const CATCH_UP_MS = 100;

/**
 * How long to wait for the browser's click after a release. iOS takes about 32 ms. No click comes after
 * a long hold, with several fingers down, or if the element under the mouse was replaced.
 */
const CLICK_WAIT_MS = 80;

/** As `interaction.after`, for work that input may yet call off. Returns a function that cancels it. */
export function waitForInput(
  interaction: RunningInteraction,
  milliseconds: number,
  work: () => void,
): () => void {
  let cancel: () => void;
  function wait(delay: number, eventsSoFar?: number): void {
    const due = performance.now() + delay;
    cancel = interaction.after(delay, () => {
      // A page that is always busy must not wait for ever, so it waits again only after new input.
      const mayHaveMore = performance.now() - due > LATE_MS && eventsSoFar !== inputCounts.events;
      if (mayHaveMore) wait(CATCH_UP_MS, inputCounts.events);
      else work();
    });
  }
  wait(milliseconds);
  return () => cancel();
}

/** Calls `work` if the interaction is still waiting when the click of a release should have come. */
export function unlessClickComes(interaction: RunningInteraction, work: () => void): void {
  waitForInput(interaction, CLICK_WAIT_MS, work);
}

/** How long a pointer is held for a long press, as on iOS and Android. */
export const LONG_PRESS_MS = 500;

/** A finger that rests drifts by less than this. */
export const RESTING_DRIFT_PX = 10;
