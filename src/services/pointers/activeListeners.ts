// A browser lets a touch or a wheel be cancelled only where an active listener already stands. These stand
// on the gesture's own targets, so that scrolling anywhere else never waits for the main thread.
import {
  outerElementsOf,
  parentNodeOfTargets,
  type ResponderInstance,
} from '../../runtime/index.js';

/** The events that a gesture has taken. We hear them first, but passively. */
export const eventsToPrevent = /* @__PURE__ */ new WeakSet<Event>();

interface ActiveListeners {
  types: string[];
  targets: Element[];
  parent: Node;
  /** Its own, since nested gestures may share a target. */
  listener(event: Event): void;
}

const listenersByInstance = /* @__PURE__ */ new WeakMap<ResponderInstance, ActiveListeners>();

// A child may swap its element with no commit of ours, so each node that holds targets is observed.
const instancesByParent = /* @__PURE__ */ new WeakMap<Node, Set<ResponderInstance>>();
let observer: MutationObserver | undefined;

function moveTo(listeners: ActiveListeners, targets: Element[]): void {
  const { types, listener } = listeners;
  const gone = listeners.targets.filter((target) => !targets.includes(target));
  const added = targets.filter((target) => !listeners.targets.includes(target));
  listeners.targets = targets;
  for (const type of types) {
    for (const target of gone) target.removeEventListener(type, listener, true);
    for (const target of added)
      target.addEventListener(type, listener, { capture: true, passive: false });
  }
}

function followTargets(records: MutationRecord[]): void {
  // A reorder only moves elements, which keep their listeners.
  const removed = new Set(records.flatMap(({ removedNodes }) => [...removedNodes]));
  const withNewNodes = records.filter(({ addedNodes }) =>
    [...addedNodes].some((node) => !removed.has(node)),
  );
  for (const parent of new Set(withNewNodes.map(({ target }) => target))) {
    for (const instance of instancesByParent.get(parent) ?? [])
      moveTo(listenersByInstance.get(instance)!, outerElementsOf(instance));
  }
}

function createListeners(instance: ResponderInstance, types: string[]): ActiveListeners {
  const parent = parentNodeOfTargets(instance);
  const listener = (event: Event): void => {
    if (eventsToPrevent.has(event) && event.cancelable) event.preventDefault();
  };
  instancesByParent.set(
    parent,
    (instancesByParent.get(parent) ?? new Set<ResponderInstance>()).add(instance),
  );
  observer ??= new MutationObserver(followTargets);
  observer.observe(parent, { childList: true });
  return { types, targets: [], parent, listener };
}

/** Keeps active listeners on a gesture's targets for as long as it is enabled. Call it after each commit. */
export function keepActiveListeners(instance: ResponderInstance, types: string[]): void {
  const listeners =
    listenersByInstance.get(instance) ??
    (instance.enabled ? createListeners(instance, types) : undefined);
  if (!listeners) return;
  moveTo(listeners, instance.enabled ? outerElementsOf(instance) : []);
  if (instance.enabled) {
    listenersByInstance.set(instance, listeners);
    return;
  }
  listenersByInstance.delete(instance);
  instancesByParent.get(listeners.parent)?.delete(instance);
}
