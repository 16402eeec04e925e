// The input event that came last, and counts of the input so far.

/** What comes this soon after input is the page's or the browser's answer to it, and not new input. */
export const CAUSED_BY_INPUT_MS = 100;

let latest: { event: WeakRef<Event>; at: number } | undefined;

/** `strokes` counts each pointer or key that goes down, and `events` every input event. */
export const inputCounts = { strokes: 0, events: 0 };

/** The input event that is on its way through the page, if any is. */
export function inputUnderWay(): Event | undefined {
  const event = latest?.event.deref();
  return event?.eventPhase ? event : undefined;
}

/** It goes by our own clock, since each frame counts its events' times from its own start. */
export const followsInput = (): boolean =>
  !!latest && (performance.now() - latest.at < CAUSED_BY_INPUT_MS || !!inputUnderWay());

/** An event that a handler dispatches is part of the one that is being handled. */
export function noteInput(event: Event): void {
  inputCounts.events++;
  if (!inputUnderWay()) latest = { event: new WeakRef(event), at: performance.now() };
}

export function forgetInput(): void {
  latest = undefined;
}

/** Whether a script made up a pointer event while a key was being handled, as animation libraries do. */
export const isSimulatedForKey = (event: PointerEvent): boolean =>
  !event.isTrusted && !!inputUnderWay()?.type.startsWith('key');
