import { frameAround } from '../../dom/focus.js';
import { containerOf, ownersAbove, visitAbove } from '../tree/index.js';

/** The elements and component instances around a node, innermost first: through portals, roots and frames. */
export function ownersAround(node: Node): object[] {
  const owners: object[] = [];
  visitAbove(node, (owner) => owners.push(owner));
  const frame = frameAround(node);
  return frame ? [...owners, ...ownersAround(frame)] : owners;
}

export const isInside = (instance: object, node: Node): boolean =>
  ownersAround(node).includes(instance);

/** Whether one instance is rendered inside another, portals included. */
export const isAncestorOf = (outer: object, inner: object): boolean =>
  ownersAbove(inner).includes(outer);

/** The document that an instance renders into. */
export function documentOf(instance: object): Document {
  const container = containerOf(instance);
  return container.ownerDocument ?? (container as Document);
}
