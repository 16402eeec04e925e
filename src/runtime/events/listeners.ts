// One pair of native listeners for each event type and place, shared by everything that needs it.
import { canBlockScrolling, elementFor, pageOf } from '../../dom/events.js';
import type { Service } from '../model.js';
import { tracing } from '../tracing.js';
import type { Listen, NativeEventMap } from '../types.js';
import { batch, notePassing, runAndReport } from './queue.js';
import { addNode, addRootsAround, eachPlace, isListenedOn } from './roots.js';

// Who hears an event first. Interactions under way come early, so that one ends before the next begins.
export const ACCOUNT = 0;
export const INTERACTION = 1;
export const KIND = 2;
export const ROUTE = 3;
export const LAST = 4;

interface Subscription {
  /** Nothing once it has stopped. */
  listener?: (event: never, origin: Element) => void;
  tier: number;
  active?: boolean;
}

/** Each list is in order, and is replaced rather than changed. */
const subscriptions = /* @__PURE__ */ new Map<string, Subscription[]>();

/**
 * The native listeners, and whether each is passive. Adding and removing them for each press would cost
 * more than the press, so they stay until nothing at all is subscribed.
 */
const installed = /* @__PURE__ */ new Map<string, boolean>();

function hear(event: Event): void {
  if (event.cancelBubble) notePassing(event);
  const list = subscriptions.get(event.type);
  if (!list) return;
  const path = event.composedPath();
  // An event may pass several places. The outermost takes it.
  if (path.findLast(isListenedOn) !== event.currentTarget) return;
  const origin = elementFor(path[0]!);
  listenAround(origin);
  batch(() => {
    let previous: unknown;
    for (const { listener } of list) {
      // Several kinds subscribe the one router.
      if (!listener || listener === previous) continue;
      previous = listener;
      runAndReport(() => listener(event as never, origin));
    }
    tracing.decide?.(event, origin);
  }, event);
}

function install(target: EventTarget, type: string, passive: boolean | undefined): void {
  target.removeEventListener(type, hear, true);
  target.removeEventListener(type, notePassing);
  if (passive === undefined) return;
  target.addEventListener(type, hear, { capture: true, passive });
  target.addEventListener(type, notePassing, { passive });
}

function installAll(target: EventTarget): void {
  installed.forEach((passive, type) => install(target, type, passive));
}

function update(type: string, list: Subscription[]): void {
  const passive = canBlockScrolling(type) && !list.some((one) => one.active);
  if (list.length) subscriptions.set(type, list);
  else subscriptions.delete(type);
  if (!subscriptions.size) {
    for (const each of installed.keys()) eachPlace((target) => install(target, each, undefined));
    installed.clear();
  } else if (installed.get(type) !== passive) {
    installed.set(type, passive);
    eachPlace((target) => install(target, type, passive));
  }
}

/** Makes sure that the events of a node's window and shadow roots are heard. */
export const listenAround = (node: Node): void => addRootsAround(node, installAll);

/** Makes sure that the events in one of React's containers are heard, wherever it goes. */
export const listenOn = (container: Node): void => addNode(container, installAll);

export function listen<Type extends keyof NativeEventMap>(
  type: Type,
  listener: (event: NativeEventMap[Type], origin: Element) => void,
  options?: { active?: boolean },
  tier = INTERACTION,
): () => void {
  const subscription: Subscription = { listener, tier, active: options?.active };
  const current = (): Subscription[] => subscriptions.get(type) ?? [];
  update(
    type,
    [...current(), subscription].sort((a, b) => a.tier - b.tier),
  );
  return () => {
    if (!subscription.listener) return;
    subscription.listener = undefined;
    update(
      type,
      current().filter((one) => one !== subscription),
    );
  };
}

/** Lets every listener that the page has on the window hear this event before our handlers do. */
export function deliverLast(event: Event): void {
  const end = event.composedPath().at(-1);
  end?.removeEventListener(event.type, notePassing);
  end?.addEventListener(event.type, notePassing);
}

type Start = (listen: Listen) => void | (() => void);

/** Makes a service. It starts with its first user, and its listeners and clean-up go with the last. */
export function createService(start: Start, needs: Service[] = [], tier = KIND): Service {
  const stops = new Set<() => void>();
  let users = 0;
  const listenForAll: Listen = (type, listener, options) => {
    const stop = listen(type, listener, options, tier);
    stops.add(stop);
    return () => {
      stops.delete(stop);
      stop();
    };
  };
  function leave(): void {
    users--;
    if (users) return;
    for (const stop of [...stops].reverse()) stop();
    stops.clear();
  }
  return () => {
    users++;
    if (users > 1) return leave;
    // The responder itself may be in a frame.
    listenAround(document);
    for (const join of needs) stops.add(join());
    const cleanUp = start(listenForAll);
    if (cleanUp) stops.add(cleanUp);
    return leave;
  };
}

/** Also hears the same-origin frames of a page, which may hold a portal with no responder in it. */
export function listenInFrames(page: ParentNode): void {
  for (const frame of page.querySelectorAll('iframe')) {
    if (frame.contentDocument) listenAround(frame.contentDocument);
  }
}

/** Finds frames as focus leaves a window for one of them. */
export const frames = /* @__PURE__ */ createService((listenForAll) => {
  listenForAll('blur', (event) => {
    const page = pageOf(event);
    if (page) listenInFrames(page);
  });
});
