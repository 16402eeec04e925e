// A hook observes by keeping a marker in its own state. A responder finds the markers by looking up
// the tree when it emits, so no provider is needed and mounting registers nothing.
import { batchId, queueHandler } from '../events/queue.js';
import {
  SPEC,
  type ComponentSpec,
  type Context,
  type ResponderInstance,
  type StateName,
} from '../model.js';
import { tracing } from '../tracing.js';
import { rootPlaceOf, visitHooksAbove, type SetState } from '../tree.js';
import { areVersions } from './versions.js';

export interface Observer {
  /** The hook's name, for developer tools. */
  hook: string;
  /** What `useEvent` observes, and with which handlers. */
  spec?: ComponentSpec;
  handlers?: object;
  /** What a state hook observes, and how it is told. */
  state?: StateName;
  onState?(on: boolean): void;
}

/** Gives the observer that a marker stands for: always the same one for the same hook. */
type Resolve = (setState: SetState) => Observer;

/** The observers above a responder, innermost first, each with its component. */
type Observers = Map<Observer, unknown>;

const markers = /* @__PURE__ */ new WeakMap<object, Resolve>();

// A responder's ancestors change only when its root moves, and cannot be found once it has unmounted.
const remembered = /* @__PURE__ */ new WeakMap<
  ResponderInstance,
  { place: object[]; found: Observers; checkedAt: number }
>();

const isSame = (a: object[], b: object[]): boolean =>
  a.length === b.length && a.every((one, index) => one === b[index]);

export function observersOf(instance: ResponderInstance): Observers {
  const known = remembered.get(instance);
  const checkedAt = batchId();
  if (known?.checkedAt === checkedAt) return known.found;
  const place = rootPlaceOf(instance);
  if (known && (!place || isSame(place, known.place))) {
    known.checkedAt = checkedAt;
    return known.found;
  }
  const found: Observers = new Map();
  visitHooksAbove(instance, (state, setState, component) => {
    const resolve = markers.get(state as object);
    if (resolve && setState) found.set(resolve(setState), component);
  });
  remembered.set(instance, { place: place ?? [], found, checkedAt });
  return found;
}

/** An observer of Press hears a Pressable too. An observer of Pressable hears nothing else. */
export function hears({ spec }: Observer, { instance, kind }: Context): boolean {
  if (!spec) return false;
  if (
    spec === instance[SPEC] ||
    (spec.displayName === kind.displayName && spec.kinds[0] === kind)
  ) {
    return true;
  }
  return process.env.NODE_ENV !== 'production' && areVersions(spec, instance[SPEC]);
}

function notify(context: Context, name: string, value: unknown): void {
  for (const observer of observersOf(context.instance).keys()) {
    if (hears(observer, context)) queueHandler(() => observer.handlers, name, value);
  }
}

/** Who was told that each state began. They are told of its end, even if the root has moved since. */
const told = /* @__PURE__ */ new WeakMap<Context, Partial<Record<StateName, Observer[]>>>();

function notifyOfState(context: Context, name: StateName, on: boolean): void {
  const audiences = told.get(context) ?? {};
  told.set(context, audiences);
  if (on) {
    audiences[name] = [...observersOf(context.instance).keys()].filter(
      ({ state }) => state === name,
    );
  }
  for (const observer of audiences[name] ?? []) observer.onState?.(on);
}

/** Makes an object a marker: any `useState` that holds it observes the responders below. */
export function mark<Marker extends object>(marker: Marker, resolve: Resolve): Marker {
  tracing.observe = notify;
  tracing.observeState = notifyOfState;
  markers.set(marker, resolve);
  return marker;
}
