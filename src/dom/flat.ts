// The flat tree, which events follow: a shadow root stands in its host, and slotted content in its slot.
// A form's fields hide its members (`form.children` may be an input), so these read from the prototypes.
import type { Direction, End } from './direction.js';

export const isElement = (node: Node): node is Element => node.nodeType === 1;

/** For a value of unknown type, such as what a ref holds. It may be from another window. */
export const isElementValue = (value: unknown): value is Element =>
  (value as Node | null | undefined)?.nodeType === 1;

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const findAll = (element: Element, selector: string): Element[] => [
  ...Element.prototype.querySelectorAll.call(element, selector),
];

export const firstMatchIn = (element: Element, selector: string): Element | null =>
  Element.prototype.querySelector.call(element, selector);

export const hasDescendant = (element: Element, selector: string): boolean =>
  !!firstMatchIn(element, selector);

export const queryAll = (roots: ParentNode[], selector: string): Element[] =>
  roots.flatMap((root) => [...root.querySelectorAll(selector)]);

/** The first element below another that passes a test, shadow roots aside. */
export function findDescendant(
  top: Element | ShadowRoot,
  test: (element: Element) => unknown,
): Element | undefined {
  const walker = document.createTreeWalker(top, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    if (test(walker.currentNode as Element)) return walker.currentNode as Element;
  }
  return undefined;
}

/** The node that a node is attached to, slots aside. For a shadow root, that is its host. */
export function parentOrHostOf(node: Node): Node | null | undefined {
  if (node.nodeType === 11) return (node as ShadowRoot).host;
  return Reflect.get(Node.prototype, 'parentNode', node);
}

export function parentOf(node: Node): Element | undefined {
  // Reading from the prototype is slow, and only a form needs it.
  const parent =
    (node as Element).assignedSlot ??
    ('elements' in node ? Reflect.get(Node.prototype, 'parentElement', node) : node.parentElement);
  if (parent) return parent;
  const holder = parentOrHostOf(node);
  if (!holder) return undefined;
  return isElement(holder) ? holder : parentOf(holder);
}

/** An element and its ancestors, innermost first. */
export function ancestry(element: Element | undefined): Element[] {
  const chain: Element[] = [];
  for (let at = element; at; at = parentOf(at)) chain.push(at);
  return chain;
}

/** The document that a node is in, and the shadow roots around it. */
export function rootsAround(node: Node): ParentNode[] {
  const around = [node, ...ancestry(parentOf(node))];
  return [...new Set(around.map((at) => at.getRootNode() as ParentNode))];
}

/** The ancestors of an element that lie strictly inside another, innermost first, itself included. */
export function ancestryBelow(outer: Element, element: Element): Element[] {
  const chain: Element[] = [];
  for (let at: Element | undefined = element; at !== outer; at = parentOf(at)) {
    if (!at) return [];
    chain.push(at);
  }
  return chain;
}

export function closest(element: Element | undefined, selector: string): Element | undefined {
  if (!element || matches(element, selector)) return element;
  // With no shadow root above, the flat tree is the plain one, which the browser searches faster.
  let host = parentOf(element);
  while (host && !host.shadowRoot) host = parentOf(host);
  if (!host) return Element.prototype.closest.call(element, selector) ?? undefined;
  return ancestry(element).find((at) => matches(at, selector));
}

/** Whether `inner` is `outer` or lies below it. */
export function encloses(outer: Element, inner: Element | null | undefined): boolean {
  let at = inner;
  while (at && at !== outer) at = parentOf(at);
  return !!at;
}

/** The child elements as they are attached, slots and shadow roots aside. */
export function ownChildrenOf(parent: Element | ShadowRoot): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}

export const isSlot = (element: Element): element is HTMLSlotElement =>
  element.localName === 'slot';

export function childrenOf(element: Element): Element[] {
  const slotted = isSlot(element) ? element.assignedElements() : [];
  return slotted.length ? slotted : ownChildrenOf(element.shadowRoot ?? element);
}

/** The first child, or the last. Unlike `childrenOf`, it lists nothing. */
export function endChildOf(element: Element, end: End): Element | undefined {
  if (isSlot(element)) return childrenOf(element).at(end === 'last' ? -1 : 0);
  const parent = element.shadowRoot ?? element;
  return (end === 'last' ? parent.lastElementChild : parent.firstElementChild) ?? undefined;
}

/** The next sibling, or the previous one. For a slotted element, that is the next in its slot. */
export function siblingOf(element: Element, direction: Direction): Element | undefined {
  let at: Element | null = element;
  do at = direction === 'previous' ? at.previousElementSibling : at.nextElementSibling;
  while (at && at.assignedSlot !== element.assignedSlot);
  return at ?? undefined;
}

/** The last element at or below one. */
export function lastDescendantOf(element: Element): Element {
  const child = endChildOf(element, 'last');
  return child ? lastDescendantOf(child) : element;
}

/** The element that follows all of another's content, within `top`. */
export function elementAfter(element: Element, top?: Element): Element | undefined {
  for (let at: Element | undefined = element; at && at !== top; at = parentOf(at)) {
    const sibling = siblingOf(at, 'next');
    if (sibling) return sibling;
  }
  return undefined;
}

/** One step in the page's order, in which an element comes before its content. It stays within `top`. */
export function stepFrom(
  element: Element,
  direction: Direction,
  top?: Element,
): Element | undefined {
  if (direction === 'next') return endChildOf(element, 'first') ?? elementAfter(element, top);
  if (element === top) return undefined;
  const sibling = siblingOf(element, 'previous');
  return sibling ? lastDescendantOf(sibling) : parentOf(element);
}

const NEAR_END = 10;

/** The first and the last few children. A popup or a toast stands there, and a long list is not read whole. */
export function childrenNearEnds(element: Element): Element[] {
  if (isSlot(element)) return childrenOf(element);
  const parent = element.shadowRoot ?? element;
  const found = new Set<Element>();
  let first = parent.firstElementChild;
  let last = parent.lastElementChild;
  while (first && last && !found.has(first) && found.size < NEAR_END * 2) {
    found.add(first).add(last);
    first = first.nextElementSibling;
    last = last.previousElementSibling;
  }
  return [...found];
}

/** An element and all below it, in order. */
export function subtreeOf(element: Element): Element[] {
  const found: Element[] = [];
  const pending = [element];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
  return found;
}

/** The outermost of some elements of one document, in order. It looks only at their ancestors' children. */
export function outermostInOrder(elements: Element[]): Element[] {
  const wanted = new Set(elements);
  const holders = new Set<Element>();
  for (const element of elements) {
    for (let at = parentOf(element); at && !holders.has(at); at = parentOf(at)) holders.add(at);
  }
  function collect(element: Element): Element[] {
    if (wanted.has(element)) return [element];
    return holders.has(element) ? childrenOf(element).flatMap(collect) : [];
  }
  return elements[0] ? collect(elements[0].ownerDocument.documentElement) : [];
}

/** The element that the browser would hit at a point, seen from the same root as `near`. */
export const elementAt = (near: Element, x: number, y: number): Element | null | undefined =>
  (near.getRootNode() as Partial<Document>).elementFromPoint?.(x, y);

/** Whether one node stands before another, or around it. */
export const isBefore = (a: Node, b: Node): boolean =>
  !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
