// The stack of things that are open over the page: containing FocusScopes and InteractOutsides.

export interface Layer {
  /** Whether a node is inside it, portals included. */
  contains(node: Node): boolean;
  /** Its elements. */
  targets(): Element[];
  /** For a layer that contains focus: the component instance that holds its content. */
  readonly trap?: object;
}

/** From the bottom to the top. */
export const layers: Layer[] = [];

/** Whether the content of one layer is inside another. */
export const holds = (outer: Layer, inner: Layer): boolean =>
  inner.targets().some((target) => outer.contains(target));

/** Puts a layer on top, but under any that it holds: children mount before their parents. */
export function openLayer(layer: Layer): void {
  if (layers.includes(layer)) return;
  const inner = layers.findIndex((open) => holds(layer, open));
  layers.splice(inner < 0 ? layers.length : inner, 0, layer);
}

export function closeLayer(layer: Layer): void {
  if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
}

/** The top layer of those that contain focus. */
export const rulingTrap = (): Layer | undefined => layers.findLast((layer) => layer.trap);
