// The links that React keeps on DOM nodes, under names that end in a random string.
import type { Fiber } from './fiber.js';

const FIBER_LINK = '__reactFiber$';
export const CONTAINER_LINK = '__reactContainer$';

/** The whole name that each link last had. It is the same for all nodes of one copy of React. */
const lastKeys: Record<string, string> = {};

/** Reads a link by the name that it last had. A miss costs nothing, where `linkOf` would search the node. */
export const quickLinkOf = <Link = Fiber>(node: object, prefix: string): Link | undefined =>
  (node as Record<string, Link | undefined>)[lastKeys[prefix] ?? prefix];

export function linkOf<Link = Fiber>(node: object, prefix = FIBER_LINK): Link | undefined {
  const link = quickLinkOf<Link>(node, prefix);
  if (link) return link;
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  if (!key) return undefined;
  lastKeys[prefix] = key;
  return Reflect.get(node, key);
}

/** Whether a node is the container of a root or a portal, where React calls the page's handlers. */
export const isReactListeningOn = (node: EventTarget): boolean => !!linkOf(node, '_reactListening');

/** The value or checkedness that React last saw in an input. It learns of a change in its own listener. */
export const valueSeenByReact = (input: object): string | undefined =>
  (input as { _valueTracker?: { getValue(): string } })._valueTracker?.getValue();
