// One record for each native event. All our listeners share it, so nothing is looked up twice.
import type { ResponderInstance } from '../model.js';

/** A responder's instance above a node: its outermost element there, and whether a portal lies between. */
export type InstanceAbove = [instance: ResponderInstance, target: Element, acrossPortal: boolean];

export interface EventRecord {
  readonly event: Event;
  /** The element that it began on, also inside a shadow root. */
  origin: Element;
  /** The responders around the origin. The first listener that asks finds them. */
  instances: InstanceAbove[] | undefined;
  /** Runs once all our listeners have heard the event, before the page's own do. */
  afterListeners?: () => void;
  /** Whether one of our listeners has kept the event from the rest of them. */
  isSwallowed?: boolean;
}

/** The record of the event that our listeners are hearing now, if they are. */
export const currentDispatch: { record?: EventRecord | undefined } = {};

/** Keeps the event that is being heard from our later listeners and from the page. The browser still acts on it. */
export function withhold(event: Event): void {
  event.stopPropagation();
  if (currentDispatch.record?.event === event) currentDispatch.record.isSwallowed = true;
}

/** The same, and it prevents the event too. */
export function swallow(event: Event): void {
  event.preventDefault();
  withhold(event);
}

/** For a key that is being heard: our later listeners take it as pressed on the element that focus has just moved to. */
export function redirectTo(origin: Element): void {
  if (currentDispatch.record)
    Object.assign(currentDispatch.record, { origin, instances: undefined });
}
