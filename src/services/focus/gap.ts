// Finds what stands where a removed element did.
import {
  ancestry,
  ancestryBelow,
  childrenOf,
  endChildOf,
  isElement,
  parentOf,
  siblingOf,
} from '../../dom/flat.js';

/** An element and its ancestors, innermost first, each with the sibling that stood before it. */
export type AncestorPath = { element: Element; before: Node | null }[];

export const ancestorPathOf = (element: Element): AncestorPath =>
  ancestry(element).map((at) => ({ element: at, before: at.previousSibling }));

export interface Gap {
  /** The outermost element that was removed, and the one that it was in. */
  removed: Element;
  parent: Element;
  /** The child of `parent` that stands in its place, and the one before that place. */
  next: Element | undefined;
  previous: Element | undefined;
  /** The same as `next`, if that is new and so has replaced the removed element. */
  replacement: Element | undefined;
}

const firstElementFrom = (node: Node | null): Element | undefined =>
  (node && (isElement(node) ? node : (node as Text).nextElementSibling)) ?? undefined;

/** `records` are the changes that removed the first element of the path. */
export function findGap(path: AncestorPath, records: MutationRecord[]): Gap | undefined {
  const firstLeft = path.findIndex(({ element }) => element.isConnected);
  if (firstLeft < 1) return undefined;
  const parent = path[firstLeft]!.element;
  const { element: removed, before } = path[firstLeft - 1]!;
  const added = new Set(records.flatMap((record) => [...record.addedNodes]));
  const stoodBefore = new Map<Node, Node | null>();
  for (const { removedNodes, previousSibling } of records) {
    for (const node of removedNodes) {
      if (!stoodBefore.has(node)) stoodBefore.set(node, previousSibling);
    }
  }
  let anchor = before;
  for (let left = stoodBefore.size; anchor && stoodBefore.has(anchor) && left > 0; left--) {
    anchor = stoodBefore.get(anchor) ?? null;
  }
  let next = firstElementFrom(
    anchor ? anchor.nextSibling : (parent.shadowRoot ?? parent).firstChild,
  );
  // If the siblings before it were replaced too, as when all keys change, it keeps its number.
  const removedHere = [...stoodBefore.keys()].filter((node) => stoodBefore.get(node) === anchor);
  let replaced = before ? removedHere.indexOf(before) + 1 : 0;
  for (; replaced > 0 && next && added.has(next) && next.nextElementSibling; replaced--) {
    next = next.nextElementSibling;
  }
  return {
    removed,
    parent,
    next,
    previous: next ? siblingOf(next, 'previous') : endChildOf(parent, 'last'),
    replacement: next && added.has(next) && !stoodBefore.has(next) ? next : undefined,
  };
}

/**
 * The element of `other` that is at the place that `inner` has in `outer`, such as the same cell of another row,
 * and then its ancestors up to `other`.
 */
export function counterpartsIn(other: Element, outer: Element, inner: Element): Element[] {
  const path = ancestryBelow(outer, inner).map((at) => childrenOf(parentOf(at)!).indexOf(at));
  const counterpart = path.reduceRight((at, index) => childrenOf(at)[index] ?? at, other);
  return [...ancestryBelow(other, counterpart), other];
}
