// The order in which Tab passes elements, whether or not it stops at them.
import type { Direction } from '../../dom/direction.js';
import { keepsArrowKeys, nativeGroupOf } from '../../dom/elements.js';
import {
  childrenOf,
  closest,
  encloses,
  isSlot,
  outermostInOrder,
  parentOf,
  subtreeOf,
} from '../../dom/flat.js';
import { isInert, isOpenPopover } from '../../dom/topLayer.js';
import { childrenThatMatter } from './groups.js';
import { popoverOf } from './popovers.js';
import { inReadingOrder, readingFlowOf } from './readingFlow.js';
import { isSameRadioGroup, stopCertaintyOf, tabIndexOf } from './stops.js';

type PickChildren = (element: Element) => Element[] | undefined;

function childrenInOrder(
  element: Element,
  pick: PickChildren,
): [children: Element[], ordersThem: boolean] {
  const picked = pick(element);
  const children = picked ?? childrenOf(element);
  const flow = !picked && children.length > 1 && readingFlowOf(element);
  if (flow) return [inReadingOrder(element, flow), true];
  // A shadow root, a slot and an open popover each order their own content.
  const ordersThem =
    children.length > 0 && (!!element.shadowRoot || isSlot(element) || isOpenPopover(element));
  return [children, ordersThem];
}

function orderWithin(roots: Element[], pick: PickChildren): Element[] {
  const units: [index: number, elements: Element[]][] = [];
  const pending = [...roots].reverse();
  for (let element = pending.pop(); element; element = pending.pop()) {
    const index = tabIndexOf(element);
    const unit = [element];
    units.push([index > 0 ? index : Number.MAX_SAFE_INTEGER, unit]);
    const [children, ordersThem] = childrenInOrder(element, pick);
    // A negative index on a host or a slot takes all in it out of the order.
    const isLeftOut = index < 0 && (!!element.shadowRoot || isSlot(element));
    if (!ordersThem) for (const child of children.reverse()) pending.push(child);
    else if (!isLeftOut) for (const inner of orderWithin(children, pick)) unit.push(inner);
  }
  return units.sort(([a], [b]) => a - b).flatMap(([, unit]) => unit);
}

/** The elements of some regions, in the order that Tab passes them. A large group gives only those that matter. */
export function tabOrderOf(
  regions: Element[],
  from?: Element,
  direction: Direction = 'next',
): Element[] {
  let order = orderWithin(outermostInOrder(regions), (element) =>
    childrenThatMatter(element, from, direction),
  );
  const moved = new Set<Element>();
  for (const invoker of order.filter(popoverOf)) {
    const popover = popoverOf(invoker)!;
    const content = new Set(subtreeOf(popover));
    if (moved.has(popover) || content.has(invoker)) continue;
    moved.add(popover);
    const block = order.filter((element) => content.has(element));
    order = order.flatMap((element) => {
      if (content.has(element)) return [];
      return element === invoker ? [element, ...block] : [element];
    });
  }
  return order;
}

export interface TabOrder {
  /** The elements that Tab passes from an element on, up to the end. */
  ahead: Element[];
  /** The elements that Tab would pass after wrapping. */
  wrapped: Element[];
}

export function tabOrderFrom(
  regions: Element[],
  from: Element | undefined,
  direction: Direction,
): TabOrder {
  const wrapped = tabOrderOf(regions, from, direction);
  if (direction === 'previous') wrapped.reverse();
  const at = from ? wrapped.indexOf(from) : -1;
  if (!from || at < 0) return { ahead: [], wrapped };
  const rest = wrapped.slice(at + 1);
  // The browser's own group is one stop, up to a part that is left out of it. A field in it is a stop itself.
  const group = !keepsArrowKeys(from) && nativeGroupOf(from);
  const leaves = (element: Element): boolean =>
    nativeGroupOf(element) !== group && !!stopCertaintyOf(element);
  const next = group ? rest.findIndex(leaves) : 0;
  const ahead =
    next < 0 ? [] : rest.slice(next).filter((element) => !isSameRadioGroup(from, element));
  return { ahead, wrapped };
}

/** Where the browser's own Tab goes from an element in the plain case, found without listing every stop. */
export function plainNeighbourOf(from: Element, direction: Direction): Element | undefined {
  const isPlain = (element: Element): boolean =>
    !element.shadowRoot && !element.assignedSlot && !isSlot(element);
  const isInOrder = (element: Element): boolean =>
    tabIndexOf(element) <= 0 && !closest(element, '[popover],[focusgroup]');
  if (!isPlain(from) || !isInOrder(from)) return undefined;
  const walker = from.ownerDocument.createTreeWalker(from.getRootNode(), NodeFilter.SHOW_ELEMENT);
  const step = () =>
    (direction === 'previous' ? walker.previousNode() : walker.nextNode()) as Element | null;
  walker.currentNode = from;
  for (let next = step(); next && isPlain(next); next = step()) {
    const certainty = stopCertaintyOf(next);
    if (!certainty) continue;
    const isSure = certainty === 'certain' && isInOrder(next) && !isInert(next);
    return isSure && !isReorderedBetween(from, next) ? next : undefined;
  }
  return undefined;
}

/** Whether `reading-flow` may put two elements in another order than the DOM has them. */
function isReorderedBetween(from: Element, to: Element): boolean {
  for (let at = parentOf(from); at; at = parentOf(at)) {
    if (readingFlowOf(at)) return true;
    if (encloses(at, to)) return false;
  }
  return false;
}
