// The layers that are told of what happens outside them, and which of them is told.
import {
  isAncestorOf,
  type Context,
  type PointerType,
  type RunningInteraction,
} from '../../runtime/index.js';
import { inputCounts, type Contact } from '../input/index.js';
import { openLayer } from './opening.js';
import { layers, layersOver, type Layer } from './stack.js';

export type DismissReason = 'escape' | 'outside' | 'focus' | 'scroll' | 'back';

/** How a responder answers for its layer. */
export interface LayerHandlers {
  /** Whether it has this reason switched on. */
  listensFor(reason: DismissReason): boolean;
  report(reason: DismissReason, cause: Event, origin: Element, pointerType?: PointerType): void;
  /** Whether a containing scope inside it belongs to it, and so keeps nothing from it. */
  isOwnScope(scope: Layer, layer: Layer): boolean;
  takesSecondaryButton?: boolean;
  /** Whether a press outside does nothing but dismiss it. */
  blocksOutside?(): boolean;
}

export interface DismissableLayer extends Layer, LayerHandlers {
  readonly context: Pick<
    Context,
    'begin' | 'contains' | 'traceIgnored' | 'enabled' | 'instance' | 'targets'
  >;
  /** The count of pointers and keys that had gone down when it opened. */
  readonly openedAtStroke: number;
  /** The press that has begun outside it, and may yet be reported to it. */
  pendingPress?: RunningInteraction | undefined;
  close?: () => void;
}

/** Its state is its layer, while that is open. */
export type LayerContext<Props> = Context<Props, DismissableLayer>;

/** Opens or closes a responder's layer to match a commit. */
export function syncLayer<Props>(
  context: LayerContext<Props>,
  handlers: () => LayerHandlers,
): void {
  const open = context.state;
  if (context.enabled === !!open) return;
  context.state = undefined;
  if (open) return open.close?.();
  const { instance } = context;
  const openedAtStroke = inputCounts.strokes;
  const layer: DismissableLayer = {
    ...handlers(),
    context,
    instance,
    openedAtStroke,
    isDismissable: true,
  };
  layer.close = openLayer(layer);
  context.state = layer;
}

const isDismissable = (layer: Layer): layer is DismissableLayer => !!layer.isDismissable;

const listeningFor = (reason: DismissReason, stack: readonly Layer[]): DismissableLayer[] =>
  stack.filter(isDismissable).filter((layer) => layer.listensFor(reason));

/** The top layer of a stack that has a reason on, unless a containing scope that is not its own lies over it. */
export function topLayerIn(
  stack: readonly Layer[],
  reason: DismissReason,
): DismissableLayer | undefined {
  const top = listeningFor(reason, stack).at(-1);
  if (!top) return undefined;
  const isOwn = (scope: Layer): boolean =>
    scope.instance === top.instance ||
    (isAncestorOf(top.instance, scope.instance) && top.isOwnScope(scope, top));
  const isCovered = layersOver(top, stack).some((scope) => scope.containsFocus && !isOwn(scope));
  return isCovered ? undefined : top;
}

/** The same among the open layers. `trace` is told of those that are passed over. */
export function topLayerFor(reason: DismissReason): DismissableLayer | undefined {
  const top = topLayerIn(layers, reason);
  for (const layer of listeningFor(reason, layers)) {
    if (layer !== top) layer.context.traceIgnored('layer over it');
  }
  return top;
}

/** Whether a click is the second of a double click, or a later one, whose first click opened the layer. */
export const continuesOpeningClick = (
  { openedAtStroke }: DismissableLayer,
  { stroke }: Contact,
  clickCount: number,
): boolean => stroke - openedAtStroke < clickCount;
