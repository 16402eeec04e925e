// The only module that knows React's internal tree. It reads, never writes, and hands out no fiber.
//
// React keeps two copies of each fiber, and a link may point at either. Finding out which is current
// can cost a scan of all siblings, so nothing here needs to know: both copies have the same ancestors,
// and where their children or hooks may differ we read both. One copy may be from a render that React
// abandoned, so an element counts only if it is in the page.
import { findAll, ownChildrenOf, parentOf } from '../dom/flat.js';

interface Fiber {
  tag: number;
  type: unknown;
  elementType: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  deletions: Fiber[] | null;
  /** By tag: a class instance, an element, or the record of a root, a portal or hidden content. */
  stateNode: Element & {
    containerInfo: Node;
    current: Fiber;
    isHidden?: boolean;
    _visibility?: number;
  };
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

/** Is told of an element or a class instance, of the outermost element so far, and of what lay between. */
type Visitor = (owner: object, element: Element, acrossPortal: boolean) => void;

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
const hasContainer = ({ tag }: Fiber): boolean => tag === ROOT || tag === PORTAL;
const holdsElements = (fiber: Fiber): boolean => isElement(fiber) || hasContainer(fiber);
const copiesOf = (fiber: Fiber): Fiber[] => (fiber.alternate ? [fiber, fiber.alternate] : [fiber]);
const isDehydrated = (fiber: Fiber): boolean =>
  (fiber.tag === SUSPENSE || fiber.tag === ACTIVITY) &&
  copiesOf(fiber).every((copy) => copy.memoizedState?.dehydrated);

const FIBER_LINK = '__reactFiber$';

/** A link's name ends in a random string, the same for all nodes of one copy of React. */
const lastKeys: Record<string, string> = {};

function linkOf<Link = Fiber>(node: object, prefix = FIBER_LINK): Link | undefined {
  const known = lastKeys[prefix];
  const link = known && (node as Record<string, Link | undefined>)[known];
  if (link) return link;
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  if (!key) return undefined;
  lastKeys[prefix] = key;
  return Reflect.get(node, key);
}

function fiberOf(instance: object): Fiber {
  const fiber = (instance as { _reactInternals?: Fiber })._reactInternals;
  // React takes an unmounted instance out of its fiber, which then leads nowhere.
  return fiber?.tag === CLASS && (fiber.stateNode ?? instance) === instance ? fiber : unreadable();
}

/** A node with no fiber is foreign HTML, or server HTML after the comment that opens its boundary. */
function nearestFiber(from: Node): Fiber | undefined {
  for (let node: Node | undefined = from; node; node = parentOf(node)) {
    const own = linkOf(node);
    if (own) return own;
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      const boundary = before.nodeType === 8 && linkOf(before);
      if (boundary && isDehydrated(boundary)) return boundary;
    }
  }
  return undefined;
}

/** The nearest fiber from one upwards that passes a test, within its own root. */
function findUp(
  from: Fiber | null | undefined,
  test: (fiber: Fiber) => boolean,
): Fiber | undefined {
  let fiber = from;
  while (fiber && !test(fiber)) fiber = fiber.return;
  return fiber ?? undefined;
}

const rootOf = (fiber: Fiber | undefined): Fiber | undefined =>
  findUp(fiber, ({ tag }) => tag === ROOT);

/**
 * A fiber and its ancestors. Those of a nested root go on from whatever rendered an element around its
 * container. A root that renders `<body>` is around its own container, so no root is entered twice.
 */
function lineOf(first: Fiber | undefined): Fiber[] {
  const line: Fiber[] = [];
  for (let fiber: Fiber | null | undefined = first; fiber;) {
    line.push(fiber);
    if (fiber.tag !== ROOT) {
      fiber = fiber.return;
      continue;
    }
    const outer = nearestFiber(fiber.stateNode.containerInfo);
    const root = outer && rootOf(outer)?.stateNode;
    fiber = root && !line.some(({ stateNode }) => stateNode === root) ? outer : undefined;
  }
  return line;
}

/**
 * Visits the elements and class instances around a node, innermost first. A boundary that is not yet
 * hydrated is as a portal. A slotted element passes through the shadow tree before it reaches its host.
 */
export function visitAbove(node: Node, visit: Visitor, rejoinAt: object[] = []): void {
  const line = lineOf(nearestFiber(node));
  let element = node as Element;
  let slot: Element | null | undefined;
  let acrossPortal = false;
  const visitInShadow: Visitor = (owner, at, across) => visit(owner, at, across || acrossPortal);
  for (const fiber of line) {
    const { tag, stateNode } = fiber;
    if (stateNode && rejoinAt.includes(stateNode)) return;
    if (slot && holdsElements(fiber)) {
      visitAbove(slot, visitInShadow, [...rejoinAt, ...line.map((passed) => passed.stateNode)]);
      slot = undefined;
    }
    if (isElement(fiber)) {
      element = stateNode;
      slot = element.assignedSlot;
    }
    if (tag === CLASS || isElement(fiber)) visit(stateNode, element, acrossPortal);
    else if (tag === PORTAL || isDehydrated(fiber)) acrossPortal = true;
  }
}

/** The elements and class instances around an instance, innermost first, through portals and roots. */
export const ownersAbove = (instance: object): object[] =>
  lineOf(fiberOf(instance))
    .slice(1)
    .filter((fiber) => fiber.tag === CLASS || isElement(fiber))
    .map(({ stateNode }) => stateNode);

/** Something that changes when an instance's root moves to another place. Nothing once it is unmounted. */
export function rootParentsOf(instance: object): object[] | undefined {
  const line = lineOf(rootOf(fiberOf(instance)));
  if (line.at(-1)?.tag !== ROOT) return undefined;
  return line
    .filter((_, at) => at > 0 && line[at - 1]!.tag === ROOT)
    .map(({ stateNode }) => stateNode);
}

/** The container of the root or the portal that an instance renders into. */
export const containerOf = (instance: object): Node =>
  (findUp(fiberOf(instance), hasContainer) ?? unreadable()).stateNode.containerInfo;

/** The same while it renders. There is none on the server. */
export const containerWhileRendering = (instance: object): Node | undefined =>
  (instance as { _reactInternals?: Fiber })._reactInternals?.stateNode === instance
    ? containerOf(instance)
    : undefined;

/** The node that an instance's elements are put into. */
export function parentNodeOfTargets(instance: object): Node {
  const holder = findUp(fiberOf(instance), holdsElements) ?? unreadable();
  return isElement(holder) ? holder.stateNode : holder.stateNode.containerInfo;
}

/** Something that is the same for all the nodes of one portal. Nothing outside any portal. */
export const portalAround = (node: Node): object | undefined =>
  findUp(nearestFiber(node), ({ tag }) => tag === PORTAL)?.stateNode;

/** The container of the root that rendered a node, or the nearest element around it that has one. */
export const rootContainerOf = (node: Node): Node | undefined =>
  rootOf(nearestFiber(node))?.stateNode.containerInfo;

export const isRendered = (element: Element): boolean => !!linkOf(element);

/** Whether a node is the container of a root or a portal, where React calls the page's handlers. */
export const isReactListeningOn = (node: EventTarget): boolean => !!linkOf(node, '_reactListening');

/** A prop that React last rendered an element with. */
export const renderedPropOf = (element: object, name: string): unknown =>
  linkOf<Record<string, unknown>>(element, '__reactProps$')?.[name];

/** Whether React has a handler of this name on an element. */
export const hasHandler = (element: object, name: string): boolean =>
  !!renderedPropOf(element, name);

/** The value or checkedness that React last saw in an input. It learns of a change in its own listener. */
export const valueSeenByReact = (input: object): string | undefined =>
  (input as { _valueTracker?: { getValue(): string } })._valueTracker?.getValue();

/** An abandoned render that had a `<body>` points at the real one, which does not link back. */
const isInPage = (fiber: Fiber): boolean =>
  isElement(fiber) &&
  fiber.stateNode?.isConnected &&
  (fiber.tag === ELEMENT || copiesOf(fiber).includes(linkOf(fiber.stateNode)!));

/** The fibers below one, nearest first and without recursion. `enter` says whether to go on below each. */
function* descend(top: Fiber, enter: (fiber: Fiber, queue: Fiber[]) => boolean): Generator<Fiber> {
  const queue = copiesOf(top);
  for (const parent of queue) {
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      yield fiber;
      if (enter(fiber, queue)) queue.push(fiber);
    }
  }
}

function outerElements(top: Fiber, throughPortals?: boolean): Element[] {
  const found = new Set<Element>();
  const enter = (fiber: Fiber): boolean =>
    !isElement(fiber) && (throughPortals || fiber.tag !== PORTAL);
  for (const fiber of descend(top, enter)) if (isInPage(fiber)) found.add(fiber.stateNode);
  return [...found];
}

/** The outermost elements that an instance renders, without its portals, in no set order. */
export const outerElementsOf = (instance: object): Element[] => outerElements(fiberOf(instance));

/** Throws unless the instance's elements link back to the tree. */
export function assertReadable(instance: object): void {
  if (!outerElementsOf(instance).every(isRendered)) unreadable();
}

const CONTAINER_LINK = '__reactContainer$';

/** The roots in an element, or in what a script has put into it. */
function rootsIn(
  parent: Element | ShadowRoot,
  mayBeContainer: boolean,
  containerKey: string,
): Fiber[] {
  const foreign: (Element | ShadowRoot)[] = ownChildrenOf(parent).filter((at) => !isRendered(at));
  // Searching each leaf for a link is slow. An empty container may hold a portal, so ours is looked for by name.
  const root =
    mayBeContainer &&
    (parent.firstElementChild
      ? linkOf(parent, CONTAINER_LINK)
      : (Reflect.get(parent, containerKey) as Fiber | undefined));
  if ('shadowRoot' in parent && parent.shadowRoot) foreign.push(parent.shadowRoot);
  const deeper = foreign.flatMap((child) => rootsIn(child, true, containerKey));
  return root ? [root, ...deeper] : deeper;
}

/** Every fiber below one, through portals and into nested roots. */
function descendAll(top: Fiber): Generator<Fiber> {
  const passed = new Set(lineOf(top).map(({ stateNode }) => stateNode));
  const containerKey = (lastKeys[FIBER_LINK] ?? '').replace(FIBER_LINK, CONTAINER_LINK);
  return descend(top, (fiber, queue) => {
    if (!isInPage(fiber) || passed.has(fiber.stateNode)) return true;
    passed.add(fiber.stateNode);
    for (const root of rootsIn(fiber.stateNode, !fiber.child, containerKey)) {
      if (!passed.has(root.stateNode)) queue.push(...copiesOf(root));
      passed.add(root.stateNode);
    }
    return true;
  });
}

/** The outermost elements of an instance, and then of each portal below it. One may come twice. */
export function* eachRegionOf(instance: object): Generator<Element> {
  yield* outerElementsOf(instance);
  for (const fiber of descendAll(fiberOf(instance))) {
    if (fiber.tag === PORTAL) yield* outerElements(fiber);
  }
}

/** The outermost elements of an instance and of each portal below it, in no set order. */
export const regionsOf = (instance: object): Element[] => [...new Set(eachRegionOf(instance))];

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
  for (const fiber of lineOf(fiberOf(instance))) visitHooks(fiber, visit);
}

/** The same for the components around a node. */
export function visitHooksAround(node: Node, visit: HookVisitor): void {
  for (const fiber of lineOf(nearestFiber(node))) visitHooks(fiber, visit);
}

/** Visits the hooks of the components below an instance. */
export function visitHooksBelow(instance: object, visit: HookVisitor): void {
  for (const fiber of descendAll(fiberOf(instance))) visitHooks(fiber, visit);
}

/** Visits the hooks of the components in an element, and of those that render nothing but it. */
export function visitHooksIn(element: Element, visit: HookVisitor): void {
  const own = linkOf(element);
  const rendersOnlyIt = (fiber: Fiber): boolean =>
    !isElement(fiber) && outerElements(fiber, true).every((other) => other === element);
  for (let fiber = own?.return; fiber && rendersOnlyIt(fiber); fiber = fiber.return) {
    visitHooks(fiber, visit);
  }
  // Portals and roots may put content there from anywhere.
  const holders = findAll(element, '*').map((at) => findUp(linkOf(at)?.return, holdsElements));
  for (const top of new Set([own, ...holders.filter((holder) => holder && !isElement(holder))])) {
    for (const fiber of top ? descendAll(top) : []) visitHooks(fiber, visit);
  }
}

/** The component that an instance was asked for as. After Fast Refresh, that is an older one. */
export const requestedTypeOf = (instance: object): unknown => fiberOf(instance).elementType;

/** Whether Fast Refresh is replacing an instance. Only development builds record it. */
export const isBeingRefreshed = (instance: object): boolean =>
  !!Reflect.get(fiberOf(instance), '_debugNeedsRemount');

/** React 18 and React 19 record it in different ways, before they tell the content. */
const isHiding = ({ tag, stateNode }: Fiber): boolean =>
  tag === OFFSCREEN && (stateNode.isHidden ?? !(stateNode._visibility! & 1));

/** Inside `componentWillUnmount`: whether Strict Mode only rehearses it, with nothing deleted or hidden. */
export function isStrictModeUnmount(instance: object): boolean {
  const line: Fiber[] = [];
  for (let fiber: Fiber | null = fiberOf(instance); fiber; fiber = fiber.return) line.push(fiber);
  if (line.some(isHiding)) return false;
  // A commit that deletes it is not yet the current tree. Follow that one down towards the instance.
  let parent = line.pop()?.stateNode.current?.alternate;
  for (let next = line.pop(); next && parent; next = line.pop()) {
    const copies = copiesOf(next);
    if (copies.some((copy) => parent?.deletions?.includes(copy))) return false;
    parent = parent.child;
    while (parent && !copies.includes(parent)) parent = parent.sibling;
  }
  return true;
}
