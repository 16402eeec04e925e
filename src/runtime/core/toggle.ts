import type { EventData, Interaction } from '../types.js';

/** Asks for a state, now or after a delay. A later request replaces one that is still waiting. */
export type Toggle = (on: boolean, event: EventData, delay?: number) => void;

/**
 * The part of Hover and Press that users see: a start and an end, each of which may be delayed.
 * However the interaction ends, a start gets its end. `onOff` runs whenever it settles as off.
 */
export function createToggle(
  interaction: Interaction,
  report: (on: boolean, event: EventData) => void,
  onOff?: () => void,
): Toggle {
  let asked = false;
  let shown = false;
  let latest: EventData;
  let cancelWait: (() => void) | undefined;

  function show(on: boolean): void {
    if (on === shown) return;
    shown = on;
    report(on, latest);
  }
  function apply(): void {
    show(asked);
    if (!asked) onOff?.();
  }
  interaction.onEnd(() => show(false));

  return (on, event, delay) => {
    asked = on;
    latest = event;
    cancelWait?.();
    if (delay && on !== shown) cancelWait = interaction.after(delay, apply);
    else apply();
  };
}
