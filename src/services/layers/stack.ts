// The one stack of things that are open over the page: containing FocusScopes, InteractOutsides,
// Dismisses and ModalScopes.
import { encloses } from '../../dom/flat.js';
import { holds } from '../../runtime/index.js';

export interface Layer {
  /** The component instance whose content the layer is. */
  readonly instance: object;
  /** Its `exclude` prop, as last committed. */
  exclude(): unknown;
  readonly containsFocus?: boolean;
  /** Whether it is one of a ModalScope's two layers. */
  readonly isModal?: boolean;
  /** While text in it is selected, nothing has focus. Then keys count as coming from this element. */
  selectedText?: Element;
}

/** From the bottom to the top. */
export const layers: Layer[] = [];

/** Those who are told at once when the stack changes. */
export const stackListeners = /* @__PURE__ */ new Set<() => void>();

/** Those who are told just before a scope that will contain focus mounts its elements. */
export const beforeScopeMounts = /* @__PURE__ */ new Set<() => void>();

/** Puts a layer on top, with any that it holds on top of that: children mount before their parents. */
export function pushLayer(layer: Layer): void {
  const held = layers.filter((open) => holds(layer.instance, open.instance));
  const others = layers.filter((open) => !held.includes(open));
  layers.splice(0, layers.length, ...others, layer, ...held);
  stackListeners.forEach((follow) => follow());
}

export function closeLayer(layer: Layer): void {
  if (!layers.includes(layer)) return;
  layers.splice(layers.indexOf(layer), 1);
  stackListeners.forEach((follow) => follow());
}

export const layersOver = (layer: Layer): Layer[] => layers.slice(layers.indexOf(layer) + 1);

/** The top one of the layers that contain focus. */
export const topFocusTrap = (): Layer | undefined =>
  layers.findLast((layer) => layer.containsFocus);

/** The element that a key counts as coming from. */
export function keyTargetFor(origin: Element): Element {
  const text = topFocusTrap()?.selectedText;
  return text && encloses(origin, text) ? text : origin;
}
