import type { EventData, Interaction } from '../../runtime/types.js';

/** Asks for a state, now or after a delay. A later request replaces one that is still waiting. */
export type Toggle = (on: boolean, event: EventData, delay?: number) => void;

/**
 * The part of Hover and Press that users see: a start and an end, each of which may be delayed.
 * Turning it off ends the interaction, and however the interaction ends, a start gets its end.
 */
export function createToggle(
  interaction: Interaction,
  report: (on: boolean, event: EventData) => void,
): Toggle {
  let started = false;
  let latest: EventData;
  let cancelWait: (() => void) | undefined;
  interaction.onEnd(() => started && report(false, latest));

  return (on, event, delay) => {
    const apply = (): void => {
      if (!on) interaction.end();
      else if (!started) report((started = true), event);
    };
    latest = event;
    cancelWait?.();
    if (delay && on !== started) cancelWait = interaction.after(delay, apply);
    else apply();
  };
}
