// From an element to its fiber.
import { parentOf } from '../../dom/flat.js';
import { isDehydrated, type Fiber } from './fiber.js';

export const FIBER_LINK = '__reactFiber$';

/** A link's name ends in a random string, the same for all nodes of one copy of React. */
export const lastKeys: Record<string, string> = {};

export function linkOf<Link = Fiber>(node: object, prefix = FIBER_LINK): Link | undefined {
  const known = lastKeys[prefix];
  const link = known && (node as Record<string, Link | undefined>)[known];
  if (link) return link;
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  if (!key) return undefined;
  lastKeys[prefix] = key;
  return Reflect.get(node, key);
}

/** A node with no fiber is foreign HTML, or server HTML after the comment that opens its boundary. */
export function nearestFiber(from: Node): Fiber | undefined {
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
