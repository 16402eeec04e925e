// Browsers send no event when an element is removed, hidden or disabled, or not all do.
import { parentOrHostOf } from './flat.js';

/** Whether an element is in the page, and not hidden by Suspense or Activity, which set its style. */
export const isShown = (element: Element): boolean =>
  element.isConnected && (element as HTMLElement).style?.display !== 'none';

const watchers = /* @__PURE__ */ new Map<(records: MutationRecord[]) => void, Element>();

// One observer serves all. It sees only the watched elements' ancestors, so other renders pay nothing.
// A MutationObserver cannot let go of a single node, so nodes stay observed until one of them next changes.
let observer: MutationObserver | undefined;
let observed = /* @__PURE__ */ new WeakSet<Node>();

function observeAround(element: Element): void {
  observer ??= new MutationObserver(checkAll);
  // The ancestors of an observed node are observed too. If it has moved, `checkAll` is about to run.
  for (
    let node: Node | null | undefined = element;
    node && !observed.has(node);
    node = parentOrHostOf(node)
  ) {
    observed.add(node);
    observer.observe(node, { childList: true, attributeFilter: ['style', 'disabled', 'hidden'] });
  }
}

function checkAll(records: MutationRecord[]): void {
  observer?.disconnect();
  observed = new WeakSet();
  watchers.forEach(observeAround);
  for (const check of [...watchers.keys()]) check(records);
}

/** Calls `check` when an element may have been removed, hidden or disabled. Returns what stops it. */
export function watchElement(
  element: Element,
  check: (records: MutationRecord[]) => void,
): () => void {
  const watcher = (records: MutationRecord[]): void => {
    if (watchers.has(watcher)) check(records);
  };
  watchers.set(watcher, element);
  observeAround(element);
  return () => watchers.delete(watcher);
}

/** Tells the watchers now of the changes that they would hear of in a microtask. */
export function flushWatchers(): void {
  const records = observer?.takeRecords();
  if (records?.length) checkAll(records);
}

/** Calls `check` when any element of a tree is added, removed or disabled. Returns what stops it. */
export function watchTree(root: Node, check: () => void): () => void {
  const treeObserver = new MutationObserver(check);
  treeObserver.observe(root, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  return () => treeObserver.disconnect();
}
