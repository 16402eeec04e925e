// A hook observes by keeping a marker in its own state. A responder finds the markers by looking up
// the tree when it emits, so no provider is needed and mounting registers nothing.
import { moment, queueHandler } from '../events/queue.js';
import { SORT, type Context, type Host, type Sort, type StateName } from '../model.js';
import { taps } from '../tracing.js';
import { rootPlaceOf, visitHooksAbove, type SetState } from '../tree.js';
import { areVersions } from './versions.js';

export interface Observer {
  /** The hook's name, for developer tools. */
  hook: string;
  /** What `useEvent` observes, and with which handlers. */
  sort?: Sort;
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
  Host,
  { place: object[]; found: Observers; checkedAt: number }
>();

const isSame = (a: object[], b: object[]): boolean =>
  a.length === b.length && a.every((one, index) => one === b[index]);

export function observersOf(host: Host): Observers {
  const known = remembered.get(host);
  const checkedAt = moment();
  if (known?.checkedAt === checkedAt) return known.found;
  const place = rootPlaceOf(host);
  if (known && (!place || isSame(place, known.place))) {
    known.checkedAt = checkedAt;
    return known.found;
  }
  const found: Observers = new Map();
  visitHooksAbove(host, (state, setState, component) => {
    const resolve = markers.get(state as object);
    if (resolve && setState) found.set(resolve(setState), component);
  });
  remembered.set(host, { place: place ?? [], found, checkedAt });
  return found;
}

/** An observer of Press hears a Pressable too. An observer of Pressable hears nothing else. */
export function hears({ sort }: Observer, { host, kind }: Context): boolean {
  if (!sort) return false;
  if (sort === host[SORT] || (sort.displayName === kind.displayName && sort.kinds[0] === kind)) {
    return true;
  }
  return process.env.NODE_ENV !== 'production' && areVersions(sort, host[SORT]);
}

function notify(context: Context, name: string, value: unknown): void {
  for (const observer of observersOf(context.host).keys()) {
    if (hears(observer, context)) queueHandler(() => observer.handlers, name, value);
  }
}

/** Who was told that each state began. They are told of its end, even if the root has moved since. */
const told = /* @__PURE__ */ new WeakMap<Context, Partial<Record<StateName, Observer[]>>>();

function notifyOfState(context: Context, name: StateName, on: boolean): void {
  const audiences = told.get(context) ?? {};
  told.set(context, audiences);
  if (on) {
    audiences[name] = [...observersOf(context.host).keys()].filter(({ state }) => state === name);
  }
  for (const observer of audiences[name] ?? []) observer.onState?.(on);
}

/** Makes an object a marker: any `useState` that holds it observes the responders below. */
export function mark<Marker extends object>(marker: Marker, resolve: Resolve): Marker {
  taps.observe = notify;
  taps.observeState = notifyOfState;
  markers.set(marker, resolve);
  return marker;
}
