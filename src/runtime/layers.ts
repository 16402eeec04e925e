// The stack of things that are open over the page: containing FocusScopes and InteractOutsides.
import { isAbove } from './tree.js';

export interface Layer {
  /** The component instance whose content the layer is. */
  readonly instance: object;
  readonly containsFocus?: true;
}

/** From the bottom to the top. */
export const layers: Layer[] = [];

/** Whether one layer is rendered inside another, portals included. */
export const holds = (outer: Layer, inner: Layer): boolean =>
  isAbove(outer.instance, inner.instance);

/** Puts a layer on top, but under any that it holds: children mount before their parents. */
export function openLayer(layer: Layer): void {
  const inner = layers.findIndex((open) => holds(layer, open));
  layers.splice(inner < 0 ? layers.length : inner, 0, layer);
}

export function closeLayer(layer: Layer): void {
  if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
}

/** The instance of the top FocusScope of those that contain focus. */
export const rulingScope = (): object | undefined =>
  layers.findLast((layer) => layer.containsFocus)?.instance;
