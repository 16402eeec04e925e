// Finds the item that has the place of one that was removed.
import {
  ancestry,
  ancestryBelow,
  childrenOf,
  endChildOf,
  isElement,
  lastDescendantOf,
  parentOf,
  siblingOf,
} from '../../dom/flat.js';
import { allItems, itemsAfter, itemsIn } from '../../services/items/index.js';
import { isItemOf } from './items.js';
import { targetAround } from './targets.js';
import type { GroupItems } from './types.js';

/** An element and its ancestors, innermost first, each with the sibling that stood before it. */
export type AncestorPath = { element: Element; before: Node | null }[];

/** Up to the parent of the group's target, since the target itself may be the item. */
export const ancestorPathOf = (element: Element, top: Element): AncestorPath =>
  [...ancestryBelow(top, element), top, ...ancestry(parentOf(top)).slice(0, 1)].map((at) => ({
    element: at,
    before: at.previousSibling,
  }));

const firstElementFrom = (node: Node | null): Element | undefined =>
  (node && (isElement(node) ? node : (node as Text).nextElementSibling)) ?? undefined;

/** The child of `parent` that stands where a removed one did, and the one before that place. */
function neighboursNow(
  parent: Element,
  before: Node | null,
  records: MutationRecord[],
): [next: Element | undefined, previous: Element | undefined] {
  const added = new Set(records.flatMap((record) => [...record.addedNodes]));
  const stoodBefore = new Map<Node, Node | null>();
  for (const { removedNodes, previousSibling } of records) {
    for (const node of removedNodes)
      if (!stoodBefore.has(node)) stoodBefore.set(node, previousSibling);
  }
  let anchor = before;
  for (let left = stoodBefore.size; anchor && stoodBefore.has(anchor) && left > 0; left--) {
    anchor = stoodBefore.get(anchor) ?? null;
  }
  let next = firstElementFrom(
    anchor ? anchor.nextSibling : (parent.shadowRoot ?? parent).firstChild,
  );
  // If the siblings before it were replaced too, as when all keys change, it keeps its number.
  const removed = [...stoodBefore.keys()].filter((node) => stoodBefore.get(node) === anchor);
  let replaced = before ? removed.indexOf(before) + 1 : 0;
  for (; replaced > 0 && next && added.has(next) && next.nextElementSibling; replaced--) {
    next = next.nextElementSibling;
  }
  return [next, next ? siblingOf(next, true) : endChildOf(parent, true)];
}

/** The item in `other` that is at or around the place that `inner` had in `outer`: the same cell of another row. */
function counterpartIn(
  items: GroupItems,
  other: Element | undefined,
  outer: Element,
  inner: Element,
): Element | undefined {
  const path = ancestryBelow(outer, inner).map((at) => childrenOf(parentOf(at)!).indexOf(at));
  const samePlace = other && path.reduceRight((at, index) => childrenOf(at)[index] ?? at, other);
  return samePlace && [...ancestryBelow(other, samePlace), other].find((at) => isItemOf(items, at));
}

function* withNeighbours(
  items: GroupItems,
  element: Element | undefined,
  backwards: boolean,
): Generator<Element> {
  if (!element || !targetAround(items.context, element)) return;
  yield* itemsIn(items, element, backwards);
  yield* itemsAfter(items, backwards ? element : lastDescendantOf(element), backwards);
}

/** The items that focus may go to once an element is removed or disabled, best first. */
export function* successorsOf(
  items: GroupItems,
  ancestorPath: AncestorPath,
  records: MutationRecord[],
): Generator<Element> {
  const lost = ancestorPath[0]!.element;
  const firstLeft = ancestorPath.findIndex(({ element }) => element.isConnected);
  const left =
    firstLeft < 0 ? [] : ancestorPath.slice(Math.max(firstLeft, 1)).map(({ element }) => element);
  // A control gives focus to the item around it. A tree item has items of its own kind inside it.
  const role = lost.getAttribute('role');
  const around = left.find((element) => isItemOf(items, element));
  if (around && !(role && role === around.getAttribute('role'))) yield around;
  if (firstLeft === 0) {
    yield* itemsAfter(items, lost, false);
    yield* itemsAfter(items, lost, true);
  } else if (firstLeft > 0) {
    const parent = left[0]!;
    const { element: removed, before } = ancestorPath[firstLeft - 1]!;
    const [next, previous] = neighboursNow(parent, before, records);
    const [inNext, inPrevious] = [next, previous].map((other) =>
      counterpartIn(items, other, removed, lost),
    );
    if (inNext) yield inNext;
    if (next) yield* withNeighbours(items, next, false);
    else if (targetAround(items.context, parent))
      yield* itemsAfter(items, lastDescendantOf(parent), false);
    if (inPrevious) yield inPrevious;
    yield* withNeighbours(items, previous ?? parent, true);
  }
  yield* allItems(items);
}
