// The one stack of things that are open over the page: containing FocusScopes, InteractOutsides,
// Dismisses and ModalScopes.
import { encloses } from '../../dom/flat.js';
import {
  createRole,
  createSignal,
  ownersAbove,
  type ResponderInstance,
} from '../../runtime/index.js';

/** The page as it was when a layer opened. Whatever shows later has opened over the layer. */
export interface Opening {
  readonly page: Document;
  /** The popups and the children of the body that were showing. */
  readonly showing: Set<Element>;
}

export interface Layer {
  /** The component instance whose content the layer is. */
  readonly instance: ResponderInstance;
  readonly containsFocus?: boolean;
  /** Whether it is a `DismissableLayer`. */
  readonly isDismissable?: boolean;
  /** Higher for a layer that opened later. Children open before their parents. */
  serial?: number;
  opening?: Opening;
  /** For a layer that contains focus: what had focus before it opened. */
  opener?(): Element | undefined;
  /** While no control in it has focus, as when its text is selected, keys count as coming from this element. */
  keyTarget?(): Element | undefined;
}

/** From the bottom to the top. */
export const layers: Layer[] = [];

/** Emits each layer that opens or closes, at once. */
export const stackChanged = /* @__PURE__ */ createSignal<Layer>();

/** Emits just before a scope that will contain focus mounts its elements. */
export const beforeScopeMounts = /* @__PURE__ */ createSignal();

/** For each element and component instance, the open layers that it renders. */
const layersInside = /* @__PURE__ */ new WeakMap<object, Set<Layer>>();

/** The sets that each open layer is in. Its ancestors cannot be found once it has unmounted. */
const memberships = /* @__PURE__ */ new WeakMap<Layer, Set<Layer>[]>();

let opened = 0;

/** Puts a layer on top, and the layers inside it on top of that: children mount before their parents. */
export function pushLayer(layer: Layer): void {
  layer.serial = ++opened;
  const inner = [...(layersInside.get(layer.instance) ?? [])];
  inner.sort((a, b) => layers.lastIndexOf(a) - layers.lastIndexOf(b));
  for (const each of inner) layers.splice(layers.lastIndexOf(each), 1);
  layers.push(layer, ...inner);
  const sets = ownersAbove(layer.instance).map((owner) => {
    const set = layersInside.get(owner) ?? new Set<Layer>();
    layersInside.set(owner, set);
    return set.add(layer);
  });
  memberships.set(layer, sets);
  stackChanged.emit(layer);
}

export function removeLayer(layer: Layer): void {
  const sets = memberships.get(layer);
  if (!sets) return;
  memberships.delete(layer);
  for (const set of sets) set.delete(layer);
  layers.splice(layers.indexOf(layer), 1);
  stackChanged.emit(layer);
}

export const isOpenLayer = (layer: Layer): boolean => memberships.has(layer);

export const layersOver = (layer: Layer, stack: readonly Layer[] = layers): Layer[] =>
  stack.slice(stack.indexOf(layer) + 1);

/** The top one of the layers that contain focus. */
export const topFocusTrap = (stack: readonly Layer[] = layers): Layer | undefined =>
  stack.findLast((layer) => layer.containsFocus);

/** The element that a key counts as coming from. */
export function keyTargetFor(origin: Element, stack?: readonly Layer[]): Element {
  const inner = topFocusTrap(stack)?.keyTarget?.();
  return inner && encloses(origin, inner) ? inner : origin;
}

/** Blocks the page behind a modal, for as long as that contains focus. */
export interface PageBlock {
  /** Runs after each commit of the modal. */
  update(): void;
  stop(): void;
}

/** The role of ModalScope, whose two layers also block the page behind them. */
export const modalRole = /* @__PURE__ */ createRole<{ blockPage(layer: Layer): PageBlock }>();

export const isModal = ({ instance }: Pick<Layer, 'instance'>): boolean =>
  !!modalRole.playedBy(instance);
