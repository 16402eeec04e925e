// One native listener for each event type and root, shared by everything that needs it.
import { canBlockScrolling } from './events.js';
import { attempt, batch } from './queue.js';
import { addRoot, eachRoot, type Root } from './roots.js';
import { route } from './route.js';
import type { Listen } from './types.js';

interface Subscription {
  listener: (event: never, origin: Element) => void;
  active?: boolean;
  /** Whether a whole kind of responder listens, rather than one interaction. */
  shared?: boolean;
}

const subscriptions = new Map<string, Subscription[]>();

/**
 * The native listeners, and whether each is passive. Adding and removing them for each press would cost
 * more than the press, so they stay until nothing at all is subscribed.
 */
const installed = new Map<string, boolean>();

/** The element that stands for an event's first target, which may be text, a document or a window. */
function elementFor(first: EventTarget): Element {
  const node = ((first as Window).window?.document ?? first) as Node;
  if (node.nodeType === 1) return node as Element;
  return node.parentElement ?? (node.ownerDocument ?? (node as Document)).documentElement;
}

function hear(event: Event): void {
  const list = subscriptions.get(event.type);
  if (!list) return;
  const path = event.composedPath();
  // An event may pass several roots. The outermost takes it.
  if (path.at(-1) !== event.currentTarget) return;
  const origin = elementFor(path[0]!);
  // A portal may have put the origin in a shadow root where no responder mounted.
  listenAround(origin);
  batch(() => {
    // Interactions under way hear first, so that one ends before the next begins.
    for (const one of [...list].sort((a, b) => +!!a.shared - +!!b.shared)) {
      if (one.listener !== route && list.includes(one))
        attempt(() => one.listener(event as never, origin));
    }
    if (list.some((one) => one.listener === route)) route(event, origin);
  }, event);
}

function install(target: EventTarget, type: string, passive: boolean | undefined): void {
  target.removeEventListener(type, hear, true);
  if (passive !== undefined) target.addEventListener(type, hear, { capture: true, passive });
}

const installAll = (target: EventTarget): void =>
  installed.forEach((passive, type) => install(target, type, passive));

function update(type: string, list: Subscription[]): void {
  const passive = canBlockScrolling(type) && !list.some((one) => one.active);
  if (list.length) subscriptions.set(type, list);
  else subscriptions.delete(type);
  if (!subscriptions.size) {
    for (const each of installed.keys()) eachRoot((target) => install(target, each, undefined));
    installed.clear();
  } else if (installed.get(type) !== passive) {
    installed.set(type, passive);
    eachRoot((target) => install(target, type, passive));
  }
}

/** Makes sure that events around a node are heard, and returns its root. */
export const listenAround = (node: Node): Root => addRoot(node, installAll);

export const listen: Listen = (type, listener, options) => {
  const subscription = { listener, ...options };
  const list = subscriptions.get(type) ?? [];
  list.push(subscription);
  update(type, list);
  return () => {
    if (!list.includes(subscription)) return;
    list.splice(list.indexOf(subscription), 1);
    update(type, list);
  };
};

/** Also hears the same-origin frames of a page, which may hold a portal with no responder in it. */
export function listenInFrames(page: ParentNode): void {
  for (const frame of page.querySelectorAll('iframe')) {
    if (frame.contentDocument) listenAround(frame.contentDocument);
  }
}

/** Finds frames as focus leaves a window for one of them. Returns a function that stops it. */
export const followIntoFrames = (): (() => void) =>
  listen('blur', (_, origin) => origin.parentElement || listenInFrames(origin));
