// Walks down from an instance, to its elements.
import { ownChildrenOf } from '../../dom/flat.js';
import { lineOf } from './above.js';
import {
  copiesOf,
  descend,
  ELEMENT,
  fiberOf,
  isElement,
  PORTAL,
  rootOf,
  type Fiber,
} from './fiber.js';
import { CONTAINER_LINK, linkOf, quickLinkOf } from './links.js';
import { fiberOfElement, isRendered } from './lookup.js';

/** An abandoned render that had a `<body>` points at the real one, which does not link back. */
const isInPage = (fiber: Fiber): boolean =>
  isElement(fiber) &&
  fiber.stateNode?.isConnected &&
  (fiber.tag === ELEMENT || copiesOf(fiber).includes(fiberOfElement(fiber.stateNode)!));

export function outerElements(top: Fiber, throughPortals?: boolean): Element[] {
  const found = new Set<Element>();
  const enter = (fiber: Fiber): boolean =>
    !isElement(fiber) && (throughPortals || fiber.tag !== PORTAL);
  for (const fiber of descend(top, enter)) if (isInPage(fiber)) found.add(fiber.stateNode);
  return [...found];
}

/** The outermost elements that an instance renders, without its portals, in no set order. */
export const outerElementsOf = (instance: object): Element[] => outerElements(fiberOf(instance));

/** The roots in an element, or in what a script has put into it. */
function rootsIn(parent: Element | ShadowRoot, mayBeContainer: boolean): Fiber[] {
  const foreign: (Element | ShadowRoot)[] = ownChildrenOf(parent).filter((at) => !isRendered(at));
  // Searching each leaf for a link is slow. An empty container may hold a portal, so ours is looked for by name.
  const root =
    mayBeContainer &&
    (parent.firstElementChild
      ? linkOf(parent, CONTAINER_LINK)
      : quickLinkOf(parent, CONTAINER_LINK));
  if ('shadowRoot' in parent && parent.shadowRoot) foreign.push(parent.shadowRoot);
  const deeper = foreign.flatMap((child) => rootsIn(child, true));
  return root ? [root, ...deeper] : deeper;
}

/** Every fiber below one, through portals and into nested roots. */
export function descendAll(top: Fiber): Generator<Fiber> {
  const passed = new Set(lineOf(top).map(({ stateNode }) => stateNode));
  // This finds the name of the link.
  linkOf(rootOf(top)?.stateNode.containerInfo ?? {}, CONTAINER_LINK);
  return descend(top, (fiber, queue) => {
    if (!isInPage(fiber) || passed.has(fiber.stateNode)) return true;
    passed.add(fiber.stateNode);
    for (const root of rootsIn(fiber.stateNode, !fiber.child)) {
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
