// A browser lets a touch or a wheel be cancelled only where an active listener already stands. These stand
// on the gesture's own targets, so that scrolling anywhere else never waits for the main thread.
import {
  outerElementsOf,
  parentNodeOfTargets,
  type ResponderInstance,
} from '../../runtime/index.js';

/** The events that a gesture has taken. We hear them first, but passively. */
export const taken = /* @__PURE__ */ new WeakSet<Event>();

interface Blocker {
  types: string[];
  targets: Element[];
  holder: Node;
  /** Its own, since nested gestures may share a target. */
  listener(event: Event): void;
}

const blockers = /* @__PURE__ */ new WeakMap<ResponderInstance, Blocker>();

// A child may swap its element with no commit of ours, so each node that holds targets is observed.
const instancesByParent = /* @__PURE__ */ new WeakMap<Node, Set<ResponderInstance>>();
let observer: MutationObserver | undefined;

function moveTo(blocker: Blocker, targets: Element[]): void {
  const { types, listener } = blocker;
  const gone = blocker.targets.filter((target) => !targets.includes(target));
  const added = targets.filter((target) => !blocker.targets.includes(target));
  blocker.targets = targets;
  for (const type of types) {
    for (const target of gone) target.removeEventListener(type, listener, true);
    for (const target of added)
      target.addEventListener(type, listener, { capture: true, passive: false });
  }
}

function followTargets(records: MutationRecord[]): void {
  for (const holder of new Set(records.map(({ target }) => target))) {
    for (const instance of instancesByParent.get(holder) ?? [])
      moveTo(blockers.get(instance)!, outerElementsOf(instance));
  }
}

function createBlocker(instance: ResponderInstance, types: string[]): Blocker {
  const holder = parentNodeOfTargets(instance);
  const listener = (event: Event): void => {
    if (taken.has(event) && event.cancelable) event.preventDefault();
  };
  instancesByParent.set(
    holder,
    (instancesByParent.get(holder) ?? new Set<ResponderInstance>()).add(instance),
  );
  observer ??= new MutationObserver(followTargets);
  observer.observe(holder, { childList: true });
  return { types, targets: [], holder, listener };
}

/** Keeps active listeners on a gesture's targets for as long as it is enabled. Call it after each commit. */
export function blockOnTargets(instance: ResponderInstance, types: string[]): void {
  const blocker =
    blockers.get(instance) ?? (instance.enabled ? createBlocker(instance, types) : undefined);
  if (!blocker) return;
  moveTo(blocker, instance.enabled ? outerElementsOf(instance) : []);
  if (instance.enabled) {
    blockers.set(instance, blocker);
    return;
  }
  blockers.delete(instance);
  instancesByParent.get(blocker.holder)?.delete(instance);
}
