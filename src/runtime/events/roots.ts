// The event roots that we listen on. A window hears most events first. A shadow root needs listeners of its
// own, since scrolling, and focus or a pointer that moves within it, never reach the window. React's
// containers have them too: React stops events there, `load` never reaches a window, and a container
// may be moved into another window with no commit to tell us.
import { parentOrHostOf } from '../../dom/flat.js';

type Install = (target: EventTarget) => void;

// A window is kept by its document, since it loses its listeners when it loads another.
const pages = /* @__PURE__ */ new WeakSet<Document>();
const nodes = /* @__PURE__ */ new WeakSet<EventTarget>();
const eventRoots = /* @__PURE__ */ new Set<() => EventTarget | null | undefined>();

export function eachEventRoot(visit: Install): void {
  for (const eventRoot of eventRoots) {
    const target = eventRoot();
    if (target) visit(target);
    else eventRoots.delete(eventRoot);
  }
}

/** Forgets the event root of a node that has been collected. */
let sweeper: FinalizationRegistry<() => undefined> | undefined;

function add(node: Node, targetOf: (kept: Node) => EventTarget | null, install: Install): void {
  const reference = new WeakRef(node);
  const eventRoot = (): EventTarget | null | undefined => {
    const kept = reference.deref();
    return kept && targetOf(kept);
  };
  eventRoots.add(eventRoot);
  sweeper ??= new FinalizationRegistry((gone) => eventRoots.delete(gone));
  sweeper.register(node, eventRoot as () => undefined);
  const target = eventRoot();
  if (target) install(target);
}

const itself = (node: Node): Node => node;
const windowOf = (page: Node): Window | null => (page as Document).defaultView;

export function addNode(node: Node, install: Install): void {
  if (nodes.has(node)) return;
  nodes.add(node);
  add(node, itself, install);
  addRootsAround(node, install);
}

/** Adds a node's window, and the shadow roots around it. */
export function addRootsAround(node: Node, install: Install): void {
  const root = node.getRootNode();
  const host = parentOrHostOf(root);
  if (host) {
    addNode(root, install);
    return addRootsAround(host, install);
  }
  const page = node.ownerDocument ?? (node as Document);
  if (pages.has(page)) return;
  pages.add(page);
  add(page, windowOf, install);
}
