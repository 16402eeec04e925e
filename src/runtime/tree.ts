// The only module that knows React's internal tree. It reads, never writes, and hands out no fiber.
//
// React keeps two copies of each fiber, and a link may point at either. Finding out which is current
// can cost a scan of all siblings, so nothing here needs to know: both copies have the same ancestors,
// and where their children or hooks may differ we read both.

interface Fiber {
  tag: number;
  type: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  deletions: Fiber[] | null;
  /** By tag: a class instance, an element, or the holder of a root's or portal's container. */
  stateNode: Element & { containerInfo: Node };
  /** By tag: the first hook, or the state of a Suspense or Activity boundary. */
  memoizedState: (Hook & { dehydrated?: unknown }) | null;
}

interface Hook {
  memoizedState: unknown;
  queue: { dispatch: SetState } | null;
  next: Hook | null;
}

export type SetState = (state: unknown) => void;

/** Is told of one hook's state, its setter if it has one, and its component. It may be told twice. */
type HookVisitor = (state: unknown, setState: SetState | undefined, component: unknown) => void;

/** Is told of each class instance above a node, its outermost element on the way, and what lay between. */
type Visitor = (instance: object, element: Element, acrossPortal: boolean) => void;

const FUNCTION = 0;
const CLASS = 1;
const ROOT = 3;
const PORTAL = 4;
const ELEMENT = 5;
const FORWARD_REF = 11;
const SUSPENSE = 13;
const MEMO = 15;
const OFFSCREEN = 22;
const DOCUMENT_ELEMENT = 27;
const ACTIVITY = 31;

function unreadable(): never {
  throw new Error("react-responders cannot read this React's tree. Use react-dom ^18.2 or ^19.");
}

const isElement = ({ tag }: Fiber): boolean => tag === ELEMENT || tag === DOCUMENT_ELEMENT;
const copiesOf = (fiber: Fiber): Fiber[] => (fiber.alternate ? [fiber, fiber.alternate] : [fiber]);
const isDehydrated = (fiber: Fiber): boolean =>
  (fiber.tag === SUSPENSE || fiber.tag === ACTIVITY) &&
  copiesOf(fiber).every((copy) => copy.memoizedState?.dehydrated);

function linkOf(node: Node, prefix = '__reactFiber$'): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  return key ? (node as unknown as Record<string, Fiber>)[key] : undefined;
}

/** Whether a node is the container of a root or a portal, where React calls the page's handlers. */
export const isReactListeningOn = (node: EventTarget): boolean =>
  !!linkOf(node as Node, '_reactListening');

function fiberOf(instance: object): Fiber {
  const fiber = (instance as { _reactInternals?: Fiber })._reactInternals;
  return fiber?.stateNode === instance && fiber.tag === CLASS ? fiber : unreadable();
}

/** A node with no fiber is foreign HTML, or server HTML after the comment that opens its boundary. */
function nearestFiber(node: Node | null | undefined): Fiber | undefined {
  for (
    ;
    node;
    node = node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null)
  ) {
    const own = linkOf(node);
    if (own) return own;
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      const boundary = before.nodeType === 8 && linkOf(before);
      if (boundary && isDehydrated(boundary)) return boundary;
    }
  }
  return undefined;
}

/** The parent, which for a nested root is whatever rendered its container. */
const parentOf = (fiber: Fiber): Fiber | null | undefined =>
  fiber.tag === ROOT ? nearestFiber(fiber.stateNode.containerInfo) : fiber.return;

/** Visits the class instances above a node, innermost first. A boundary not yet hydrated is as a portal. */
export function visitAbove(node: Node, visit: Visitor): void {
  let element = node as Element;
  let acrossPortal = false;
  for (let fiber: Fiber | null | undefined = nearestFiber(node); fiber; fiber = parentOf(fiber)) {
    if (isElement(fiber)) element = fiber.stateNode;
    else if (fiber.tag === CLASS) visit(fiber.stateNode, element, acrossPortal);
    else if (fiber.tag === PORTAL || isDehydrated(fiber)) acrossPortal = true;
  }
}

/** Whether one instance is an ancestor of another. */
export function isAbove(outer: object, inner: object): boolean {
  let fiber = parentOf(fiberOf(inner));
  while (fiber && fiber.stateNode !== outer) fiber = parentOf(fiber);
  return !!fiber;
}

/** The node that an instance's elements are put into. */
export function containerOf(instance: object): Node {
  for (let fiber = fiberOf(instance).return; fiber; fiber = fiber.return) {
    if (isElement(fiber)) return fiber.stateNode;
    if (fiber.tag === ROOT || fiber.tag === PORTAL) return fiber.stateNode.containerInfo;
  }
  return unreadable();
}

/** Throws unless the instance's first element links back to the tree. */
export function assertReadable(instance: object): void {
  let fiber: Fiber | null = fiberOf(instance);
  while (fiber && !isElement(fiber)) fiber = fiber.child;
  if (fiber && !linkOf(fiber.stateNode)) unreadable();
}

/** Visits fibers below an instance, without recursion. `visit` says whether to go on below each. */
function descend(instance: object, visit: (fiber: Fiber, queue: Fiber[]) => boolean): void {
  const queue = copiesOf(fiberOf(instance));
  for (const parent of queue) {
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      if (visit(fiber, queue)) queue.push(fiber);
    }
  }
}

/** The outermost elements that an instance renders, without its portals, in no set order. */
export function outerElementsOf(instance: object): Element[] {
  const found = new Set<Element>();
  descend(instance, (fiber) => {
    // The other copy may hold elements that are gone, or not yet committed.
    if (isElement(fiber) && fiber.stateNode?.isConnected) found.add(fiber.stateNode);
    return !isElement(fiber) && fiber.tag !== PORTAL;
  });
  return [...found];
}

/** Visits every fiber below an instance, through portals and into nested roots. */
function descendAll(instance: object, visit: (fiber: Fiber) => void): void {
  descend(instance, (fiber, queue) => {
    const isEmptyElement = isElement(fiber) && !fiber.child && fiber.stateNode;
    const nestedRoot = isEmptyElement && linkOf(fiber.stateNode, '__reactContainer$');
    if (nestedRoot) queue.push(...copiesOf(nestedRoot));
    visit(fiber);
    return true;
  });
}

/** The outermost elements of an instance and of each portal below it, in no set order. */
export function regionsOf(instance: object): Element[] {
  const found = new Set(outerElementsOf(instance));
  descendAll(instance, (fiber) => {
    if (!isElement(fiber) || !fiber.stateNode?.isConnected) return;
    let parent = fiber.return;
    while (parent && !isElement(parent) && parent.tag !== PORTAL) parent = parent.return;
    if (parent?.tag === PORTAL) found.add(fiber.stateNode);
  });
  return [...found];
}

function visitHooks(fiber: Fiber, visit: HookVisitor): void {
  if (fiber.tag !== FUNCTION && fiber.tag !== FORWARD_REF && fiber.tag !== MEMO) return;
  // A copy that suspended part-way through its render has only some of the hooks.
  for (const copy of copiesOf(fiber)) {
    for (let hook: Hook | null = copy.memoizedState; hook; hook = hook.next) {
      if (hook.next === undefined) unreadable();
      visit(hook.memoizedState, hook.queue?.dispatch, copy.type);
    }
  }
}

/** Visits the hooks of the components above an instance, innermost first. */
export function visitHooksAbove(instance: object, visit: HookVisitor): void {
  for (let fiber = parentOf(fiberOf(instance)); fiber; fiber = parentOf(fiber)) {
    visitHooks(fiber, visit);
  }
}

/** Visits the hooks of the components below an instance. */
export function visitHooksBelow(instance: object, visit: HookVisitor): void {
  descendAll(instance, (fiber) => visitHooks(fiber, visit));
}

/** Inside `componentWillUnmount`: whether Strict Mode only rehearses it, with nothing deleted or hidden. */
export function isRehearsal(instance: object): boolean {
  for (let fiber = fiberOf(instance); fiber.return; fiber = fiber.return) {
    const copies = copiesOf(fiber);
    const goes = (parent: Fiber): unknown =>
      parent.deletions?.some((deleted) => copies.includes(deleted)) ||
      (parent.tag === OFFSCREEN && parent.memoizedState);
    if (copiesOf(fiber.return).some(goes)) return false;
  }
  return true;
}
