// The input event that came last, and counts of the input so far.

/** Focus, a scroll or a click that comes this soon after input is its effect, and not new input. */
export const CAUSED_BY_INPUT_MS = 100;
/** A transition, a timer or a store may commit the app's answer to input this much later. */
export const LATE_ANSWER_MS = 1000;

/** `strokes` counts each pointer or key that goes down, and `events` every input event. They never start again. */
export const inputCounts = { strokes: 0, events: 0 };

export interface LatestInput {
  /** The input event that is on its way through the page, if any is. */
  underWay(): Event | undefined;
  /** Goes by our own clock, since each frame counts its events' times from its own start. */
  isRecent(): boolean;
  /** An event that a handler dispatches is part of the one that is being handled. */
  note(event: Event): void;
}

export function createLatestInput(): LatestInput {
  let latest: { event: WeakRef<Event>; at: number } | undefined;
  function underWay(): Event | undefined {
    const event = latest?.event.deref();
    return event?.eventPhase ? event : undefined;
  }
  return {
    underWay,
    isRecent: () =>
      !!latest && (performance.now() - latest.at < CAUSED_BY_INPUT_MS || !!underWay()),
    note(event) {
      inputCounts.events++;
      if (!underWay()) latest = { event: new WeakRef(event), at: performance.now() };
    },
  };
}
