// A hook observes by keeping a marker in its own state. A responder finds the markers by looking up
// the tree when it emits, so no provider is needed and mounting registers nothing.
import { haveSameItems } from '../../dom/arrays.js';
import { queueHandler } from '../events/queue.js';
import {
  SPEC,
  type ComponentSpec,
  type Context,
  type ResponderInstance,
  type StateName,
} from '../model.js';
import { rootParentsOf, visitHooksAbove, type SetState } from '../tree/index.js';
import { observing, type ObservingHooks } from './observing.js';
import { isInteracting } from './ownership.js';
import { areVersions } from './versions.js';

export interface Observer {
  /** The hook's name, for developer tools. */
  hook: string;
  /** The responder that `useEvent` observes, and its handlers. */
  spec?: ComponentSpec;
  handlers?: object;
  /** The state that a state hook observes, and its setter. */
  state?: StateName;
  onState?(on: boolean): void;
}

/** Gives the observer that a marker stands for: always the same one for the same hook. */
type Resolve = (setState: SetState) => Observer;

/** An observer above a responder, and the component that calls its hook. */
export type ObserverAbove = [observer: Observer, component: unknown];

const markers = /* @__PURE__ */ new WeakMap<object, Resolve>();

/** A responder's ancestors change only when its root moves, and cannot be found once it has unmounted. */
const remembered = /* @__PURE__ */ new WeakMap<
  ResponderInstance,
  { rootParents: object[]; found: ObserverAbove[] }
>();

/** The observers above a responder now, innermost first. */
export function observersOf(instance: ResponderInstance): ObserverAbove[] {
  const known = remembered.get(instance);
  const rootParents = rootParentsOf(instance);
  if (known && (!rootParents || haveSameItems(rootParents, known.rootParents))) return known.found;
  const found = new Map<Observer, unknown>();
  visitHooksAbove(instance, (state, setState, component) => {
    const resolve = setState && markers.get(state as object);
    if (resolve) found.set(resolve(setState), component);
  });
  const all = [...found];
  remembered.set(instance, { rootParents: rootParents ?? [], found: all });
  return all;
}

/** During an interaction, the observers are those that were found as it began. */
function observersFor({ instance }: Context): ObserverAbove[] {
  const known = isInteracting(instance) && remembered.get(instance);
  return known ? known.found : observersOf(instance);
}

/** An observer of Press hears a Pressable too. An observer of Pressable hears nothing else. */
export function isObserverOf({ spec }: Observer, { instance, kind }: Context): boolean {
  if (!spec) return false;
  const isOfThisKind = spec.displayName === kind.displayName && spec.kinds[0] === kind;
  if (spec === instance[SPEC] || isOfThisKind) return true;
  return process.env.NODE_ENV !== 'production' && areVersions(spec, instance[SPEC]);
}

/** Who was told that each state began. They are told of its end, even if the root has moved since. */
const told = /* @__PURE__ */ new WeakMap<Context, Partial<Record<StateName, ObserverAbove[]>>>();

const hooks: ObservingHooks = {
  refresh: observersOf,
  haveHandler: (context, name) =>
    observersFor(context).some(
      ([observer]) => isObserverOf(observer, context) && Reflect.get(observer.handlers!, name),
    ),
  emit(context, name, value) {
    for (const [observer] of observersFor(context)) {
      if (isObserverOf(observer, context)) queueHandler(() => observer.handlers, name, value);
    }
  },
  showState(context, name, on) {
    const audiences = told.get(context) ?? {};
    if (on) {
      audiences[name] = observersFor(context);
      told.set(context, audiences);
    }
    for (const [observer] of audiences[name] ?? []) {
      if (observer.state === name) observer.onState?.(on);
    }
  },
};

/** A hook calls this as it renders. From then on, responders look for hooks above them. */
export function enableObservers(): void {
  observing.hooks = hooks;
}

/** Makes an object a marker: any `useState` that holds it observes the responders below. */
export function markAsObserver<Marker extends object>(marker: Marker, resolve: Resolve): Marker {
  markers.set(marker, resolve);
  return marker;
}
