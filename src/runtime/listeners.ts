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

/** Whether the native listener is passive, or undefined if none is needed. */
function isPassive(type: string): boolean | undefined {
  const list = subscriptions.get(type);
  return list?.length ? canBlockScrolling(type) && !list.some((one) => one.active) : undefined;
}

/** The element that stands for an event's first target, which may be text, a document or a window. */
function elementFor(first: EventTarget): Element {
  const node = ((first as Window).window?.document ?? first) as Node;
  if (node.nodeType === 1) return node as Element;
  return node.parentElement ?? (node.ownerDocument ?? (node as Document)).documentElement;
}

function hear(event: Event): void {
  const path = event.composedPath();
  // An event may pass several roots. The outermost takes it.
  if (path.at(-1) !== event.currentTarget) return;
  const origin = elementFor(path[0]!);
  // A portal may have put the origin in a shadow root where no responder mounted.
  listenAround(origin);
  const list = subscriptions.get(event.type) ?? [];
  batch(() => {
    // Interactions under way hear first, so that one ends before the next begins.
    for (const one of [...list].sort((a, b) => +!!a.shared - +!!b.shared)) {
      if (one.listener !== route && list.includes(one))
        attempt(() => one.listener(event as never, origin));
    }
    if (list.some((one) => one.listener === route)) route(event, origin);
  }, event);
}

function install(target: EventTarget, type: string): void {
  const passive = isPassive(type);
  target.removeEventListener(type, hear, true);
  if (passive !== undefined) target.addEventListener(type, hear, { capture: true, passive });
}

function installAll(target: EventTarget): void {
  for (const type of subscriptions.keys()) install(target, type);
}

/** Makes sure that events around a node are heard, and returns its root. */
export const listenAround = (node: Node): Root => addRoot(node, installAll);

export const listen: Listen = (type, listener, options) => {
  const subscription = { listener, ...options };
  const list = subscriptions.get(type) ?? [];
  subscriptions.set(type, list);
  const change = (edit: () => void): void => {
    const before = isPassive(type);
    edit();
    if (isPassive(type) !== before) eachRoot((target) => install(target, type));
  };
  change(() => list.push(subscription));
  return () =>
    change(() => list.includes(subscription) && list.splice(list.indexOf(subscription), 1));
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
