import { visitAbove } from './tree.js';

/** Whether a node is inside a component instance: through portals, nested roots and frames. */
export function isInside(instance: object, node: Node): boolean {
  let inside = false;
  visitAbove(node, (above) => (inside ||= above === instance));
  const frame = !inside && node.ownerDocument?.defaultView?.frameElement;
  return frame ? isInside(instance, frame) : inside;
}
