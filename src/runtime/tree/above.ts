// Walks up from a node or an instance.
import {
  CLASS,
  fiberOf,
  findUp,
  hasContainer,
  holdsElements,
  isDehydrated,
  isElement,
  isHiding,
  PORTAL,
  ROOT,
  rootOf,
  unreadable,
  type Fiber,
} from './fiber.js';
import { nearestFiber } from './lookup.js';

/** Is told of an element or a class instance, of the outermost element so far, and of what lay between. */
type Visitor = (owner: object, element: Element, acrossPortal: boolean) => void;

/**
 * A fiber and its ancestors. Those of a nested root go on from whatever rendered an element around its
 * container. A root that renders `<body>` is around its own container, so no root is entered twice.
 */
export function lineOf(first: Fiber | undefined): Fiber[] {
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

/** Whether Activity or Suspense hides an instance, which is otherwise still mounted. */
export function isHiddenByReact(instance: object): boolean {
  const own = fiberOf(instance);
  return !!rootOf(own) && !!findUp(own, isHiding);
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
