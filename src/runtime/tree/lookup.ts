// From an element to its fiber. React's link is the quick way. A React that keeps its links to itself is scanned
// instead, from the roots that responders have mounted in, and the result is kept for each element.
import { findAll, parentOf } from '../../dom/flat.js';
import { descend, fiberOf, isDehydrated, isElement, rootOf, type Fiber } from './fiber.js';
import { CONTAINER_LINK, linkOf } from './links.js';

const lookup = {
  /** Whether a responder's element has shown a link. Then nothing is scanned. */
  hasLinks: false,
  /** By element, and by the comment that opens a boundary. Null stands for an element that is not React's. */
  fibers: /* @__PURE__ */ new WeakMap<object, Fiber | null>(),
  /** The boundaries whose server HTML counts as not React's, until they hydrate. */
  dehydrated: [] as Fiber[],
};

const roots = /* @__PURE__ */ new Set<WeakRef<Fiber>>();
const knownRoots = /* @__PURE__ */ new WeakSet<object>();
const rootsWithResponders = /* @__PURE__ */ new WeakSet<object>();

function addRoot(root: Fiber | undefined): void {
  if (!root || knownRoots.has(root.stateNode)) return;
  knownRoots.add(root.stateNode);
  roots.add(new WeakRef(root));
}

function forgetScans(): void {
  lookup.fibers = new WeakMap();
  lookup.dehydrated = [];
}

/** Notes the outermost elements below a fiber, or all of them, and gives them. */
function scan(top: Fiber, isDeep: boolean): Element[] {
  const elements: Element[] = [];
  for (const fiber of descend(top, (below) => isDeep || !isElement(below))) {
    if (isElement(fiber) && fiber.stateNode) {
      elements.push(fiber.stateNode);
      lookup.fibers.set(fiber.stateNode, fiber);
    } else if (isDehydrated(fiber)) {
      lookup.dehydrated.push(fiber);
      lookup.fibers.set(fiber.memoizedState!.dehydrated!, fiber);
    }
  }
  return elements;
}

/** A new element is nearly always its parent's child. Only a portal's, or one that is not React's, needs more. */
function scanFor(element: Element): void {
  const parent = element.parentNode;
  const parentFiber = parent && (linkOf(parent, CONTAINER_LINK) ?? fiberOfElement(parent));
  if (parentFiber) scan(parentFiber, false);
  if (lookup.fibers.has(element)) return;
  // One scan of all roots settles the element's neighbours too.
  const near = [parent ?? element, element, ...findAll(parentOf(element) ?? element, '*')];
  const unknown = near.filter((node) => !lookup.fibers.has(node) || node === parent);
  for (const node of unknown) addRoot(linkOf(node, CONTAINER_LINK));
  for (const reference of roots) {
    const root = reference.deref();
    if (root) scan(root, true);
    else roots.delete(reference);
  }
  for (const node of unknown) if (!lookup.fibers.has(node)) markAsForeign(node);
}

/** Says that React did not render an element, which saves a scan. */
export function markAsForeign(node: Node): void {
  lookup.fibers.set(node, null);
}

export function fiberOfElement(node: Node): Fiber | undefined {
  // Searching a form for a link that it lacks would list all its fields.
  const isScanned = !lookup.hasLinks && !!lookup.fibers.get(node);
  const linked = isScanned ? undefined : linkOf(node);
  if (linked || lookup.hasLinks) return linked;
  if (!lookup.dehydrated.every(isDehydrated)) forgetScans();
  if (node.nodeType === 1 && !lookup.fibers.has(node)) scanFor(node as Element);
  const fiber = lookup.fibers.get(node);
  // React takes a removed element out of its fiber, which then leads nowhere.
  return fiber?.return ? fiber : undefined;
}

/** Call it as a responder mounts. Its elements tell whether React has links, or else need no later scan. */
export function noteMounted(instance: object): void {
  if (lookup.hasLinks) return;
  const own = fiberOf(instance);
  const root = rootOf(own)!;
  // An earlier scan took all of its server HTML for foreign.
  if (!rootsWithResponders.has(root.stateNode)) forgetScans();
  rootsWithResponders.add(root.stateNode);
  addRoot(root);
  // A page may have a widget on another React, so only our own elements count.
  const [first] = scan(own, false);
  lookup.hasLinks = !!first && !!linkOf(first);
}

/** A node with no fiber is foreign HTML, or server HTML after the comment that opens its boundary. */
export function nearestFiber(from: Node): Fiber | undefined {
  for (let node: Node | undefined = from; node; node = parentOf(node)) {
    const own = fiberOfElement(node);
    if (own) return own;
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      const boundary = before.nodeType === 8 && fiberOfElement(before);
      if (boundary && isDehydrated(boundary)) return boundary;
    }
  }
  return undefined;
}

export const isRendered = (element: Element): boolean => !!fiberOfElement(element);
