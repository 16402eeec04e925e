// Finds the hooks of the components above and below something.
import { findAll } from '../../dom/flat.js';
import { lineOf } from './above.js';
import { descendAll, outerElements } from './below.js';
import {
  copiesOf,
  fiberOf,
  findUp,
  FORWARD_REF,
  FUNCTION,
  holdsElements,
  isElement,
  MEMO,
  unreadable,
  type Fiber,
  type Hook,
  type SetState,
} from './fiber.js';
import { fiberOfElement, nearestFiber } from './lookup.js';

/** Is told of one hook's state, its setter if it has one, and its component. It may be told twice. */
type HookVisitor = (state: unknown, setState: SetState | undefined, component: unknown) => void;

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
  const own = fiberOfElement(element);
  const rendersOnlyIt = (fiber: Fiber): boolean =>
    !isElement(fiber) && outerElements(fiber, true).every((other) => other === element);
  for (let fiber = own?.return; fiber && rendersOnlyIt(fiber); fiber = fiber.return) {
    visitHooks(fiber, visit);
  }
  // Portals and roots may put content there from anywhere.
  const holders = findAll(element, '*').map((at) =>
    findUp(fiberOfElement(at)?.return, holdsElements),
  );
  for (const top of new Set([own, ...holders.filter((holder) => holder && !isElement(holder))])) {
    for (const fiber of top ? descendAll(top) : []) visitHooks(fiber, visit);
  }
}
