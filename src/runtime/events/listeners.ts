// One native listener for each event type and event root, shared by everything that needs it.
import { canBlockScrolling, isWindow, originOf } from '../../dom/events.js';
import type { ListenInOrder } from '../model.js';
import {
  batch,
  collect,
  deliverAfter,
  deliverIfLast,
  reportUncaught,
  runAndReport,
} from './queue.js';
import { currentDispatch, type EventRecord } from './record.js';
import { addNode, addRootsAround, eachEventRoot } from './roots.js';

// The order in which our listeners hear an event.
/** The record of what the user did, which all later listeners consult. */
export const HISTORY = 0;
/** Interactions under way, so that one ends before the next begins. */
export const INTERACTIONS = 1;
/** Open layers, which may keep an event from the responders outside them. */
export const LAYERS = 2;
/** The listeners that a kind or a service has on behalf of all its responders. */
export const KINDS = 3;
/** The innermost responder of each kind. */
export const TARGETS = 4;
export const LAST = 5;

interface Subscription {
  /** Nothing once it has stopped. */
  listener: ((event: never, origin: Element) => void) | undefined;
  order: number;
  active: boolean | undefined;
}

/** Each list is in order, and is replaced rather than changed. */
const subscriptions = /* @__PURE__ */ new Map<string, Subscription[]>();

/**
 * The native listeners, and whether each is passive. Adding and removing them for each press would cost
 * more than the press, so they stay until nothing at all is subscribed.
 */
const installed = /* @__PURE__ */ new Map<string, boolean>();

/** The types that have had handlers to call. Only these need a second listener, in the bubble phase. */
const delivered = /* @__PURE__ */ new Set<string>();

/** An event may pass several event roots. The outermost one takes it. */
const takenAt = /* @__PURE__ */ new WeakMap<Event, EventTarget | null>();

function callListeners(record: EventRecord, list: Subscription[]): void {
  const outer = currentDispatch.record;
  currentDispatch.record = record;
  let previous: unknown;
  for (const { listener } of list) {
    // Several kinds subscribe the one router.
    if (!listener || listener === previous || record.isSwallowed) continue;
    previous = listener;
    try {
      listener(record.event as never, record.origin);
    } catch (error) {
      reportUncaught(error);
    }
  }
  if (record.afterListeners) runAndReport(record.afterListeners);
  currentDispatch.record = outer;
}

function hear(event: Event): void {
  const eventRoot = event.currentTarget!;
  if ((takenAt.get(event) ?? eventRoot) !== eventRoot) return deliverIfLast(event);
  takenAt.set(event, eventRoot);
  const { type, target } = event;
  const list = subscriptions.get(type);
  if (!list) return;
  const isInShadow = !!(target as Element).shadowRoot;
  const origin = originOf(event);
  // This may be the first that we hear of a shadow root, or of a window that a container has moved to.
  if (isInShadow || !isWindow(eventRoot)) attachToRootsOf(origin);
  if (!collect(() => callListeners({ event, origin, instances: undefined }, list))) return;
  if (event.cancelBubble) return batch(() => {});
  if (!delivered.has(type)) {
    delivered.add(type);
    eachEventRoot((each) => install(each, type));
    // Chromium does not call a listener that is added to a window during its own event. After `pagehide`,
    // there is no later chance.
    if (event.eventPhase === Event.AT_TARGET && isWindow(eventRoot)) return batch(() => {});
  }
  deliverAfter(event, event.composedPath());
}

/** Brings one event root's listeners for a type up to date. Adding a listener again changes nothing. */
function install(eventRoot: EventTarget, type: string): void {
  const passive = installed.get(type);
  if (passive === undefined) return;
  eventRoot.addEventListener(type, hear, { capture: true, passive });
  if (delivered.has(type)) eventRoot.addEventListener(type, deliverIfLast, { passive });
}

function uninstall(eventRoot: EventTarget, type: string): void {
  eventRoot.removeEventListener(type, hear, true);
  eventRoot.removeEventListener(type, deliverIfLast);
}

function installAll(eventRoot: EventTarget): void {
  for (const type of installed.keys()) install(eventRoot, type);
}

function update(type: string, list: Subscription[]): void {
  const passive = canBlockScrolling(type) && !list.some((one) => one.active);
  if (list.length) subscriptions.set(type, list);
  else subscriptions.delete(type);
  if (!subscriptions.size) {
    for (const each of installed.keys()) eachEventRoot((eventRoot) => uninstall(eventRoot, each));
    installed.clear();
    delivered.clear();
  } else if (installed.get(type) !== passive) {
    installed.set(type, passive);
    eachEventRoot((eventRoot) => {
      uninstall(eventRoot, type);
      install(eventRoot, type);
    });
  }
}

/** Makes sure that the events of a node's window and shadow roots are heard. */
export const attachToRootsOf = (node: Node): void => addRootsAround(node, installAll);

/** Makes sure that the events in one of React's containers are heard, wherever it goes. */
export const attachToContainer = (container: Node): void => addNode(container, installAll);

export const listen: ListenInOrder = (type, listener, { active, order = INTERACTIONS } = {}) => {
  const subscription: Subscription = { listener, order, active };
  const current = (): Subscription[] => subscriptions.get(type) ?? [];
  update(
    type,
    [...current(), subscription].sort((a, b) => a.order - b.order),
  );
  return () => {
    if (!subscription.listener) return;
    subscription.listener = undefined;
    update(
      type,
      current().filter((one) => one !== subscription),
    );
  };
};

/** Lets every listener that the page has on the window hear this event before our handlers do. */
export function deliverAfterWindowListeners(event: Event): void {
  const end = event.composedPath().at(-1);
  end?.removeEventListener(event.type, deliverIfLast);
  end?.addEventListener(event.type, deliverIfLast);
}
