// A hook observes by keeping a marker in its own state. A responder finds the markers by looking up
// the tree the first time that it emits, so no provider is needed and mounting registers nothing.
import type { Context } from './Context.js';
import { queueHandler } from './queue.js';
import type { Definition } from './route.js';
import { taps } from './taps.js';
import { visitHooksAbove, type SetState } from './tree.js';

export interface Observer {
  /** The hook's name, for developer tools. */
  hook: string;
  definition?: Definition;
  handlers?: object;
}

/** Gives the observer that a marker stands for: always the same one for the same hook. */
type Resolve = (setState: SetState) => Observer;

const markers = /* @__PURE__ */ new WeakMap<object, Resolve>();

// A responder's ancestors never change, and cannot be found once it has unmounted.
const remembered = /* @__PURE__ */ new WeakMap<Context, Map<Observer, unknown>>();

/** The observers above a responder, innermost first, each with its component. */
export function observersOf(context: Context): Map<Observer, unknown> {
  const known = remembered.get(context);
  if (known) return known;
  const found = new Map<Observer, unknown>();
  visitHooksAbove(context.instance, (state, setState, component) => {
    const resolve = markers.get(state as object);
    if (resolve && setState) found.set(resolve(setState), component);
  });
  remembered.set(context, found);
  return found;
}

function notify(context: Context, name: string, value: unknown): void {
  for (const observer of observersOf(context).keys()) {
    if (observer.definition !== context.definition) continue;
    queueHandler(() => observer.handlers, name, value);
  }
}

/** Makes an object a marker: any `useState` that holds it observes the responders below. */
export function mark<Marker extends object>(marker: Marker, resolve: Resolve): Marker {
  taps.observe = notify;
  markers.set(marker, resolve);
  return marker;
}
