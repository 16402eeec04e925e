// The documents and shadow roots that we listen on. A shadow root needs listeners of its own, since
// scrolling, and focus or a pointer that moves within it, never reach the window.

export type Root = Document | ShadowRoot;

const known = new WeakSet<Node>();
let roots: WeakRef<Root>[] = [];

const listenerTargetOf = (root: Root): EventTarget => (root as Document).defaultView ?? root;

export function eachRoot(visit: (target: EventTarget) => void): void {
  roots = roots.filter((reference) => {
    const root = reference.deref();
    if (root) visit(listenerTargetOf(root));
    return root;
  });
}

/** Returns the root of a node. `onNew` is told of it, and of the roots around it, if they are new. */
export function addRoot(node: Node, onNew: (target: EventTarget) => void): Root {
  const root = node.getRootNode() as Root;
  if (known.has(root)) return root;
  const host = root.nodeType === 11 && (root as ShadowRoot).host;
  // A container that is not in the page yet.
  if (!host && root.ownerDocument) return addRoot(root.ownerDocument, onNew);
  if (host) addRoot(host, onNew);
  known.add(root);
  roots.push(new WeakRef(root));
  onNew(listenerTargetOf(root));
  return root;
}
