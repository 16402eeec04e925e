// The layers that hear of what happens outside them, and which of them hears it.
import {
  holds,
  internalsOf,
  listenInFrames,
  tracing,
  type Exclusions,
  type PointerType,
  type ResponderContext,
} from '../../runtime/index.js';
import { openLayer } from './place.js';
import { closeLayer, layers, layersOver, type Layer } from './stack.js';

export type Reason = 'escape' | 'outside' | 'focus';

/** How a responder answers for its layer. */
export interface LayerHandlers {
  hears(reason: Reason): boolean;
  report(reason: Reason, cause: Event, origin: Element, pointerType?: PointerType): void;
  /** Whether a containing scope that it holds, and that is over it, is its own and so no obstacle. */
  owns(scope: Layer, layer: Layer): boolean;
  takesSecondaryButton?: boolean;
  readonly isModal?: boolean;
}

export interface DismissableLayer extends Layer, LayerHandlers {
  context: LayerContext<object>;
}

/** Its state is its layer, while that is open. */
export type LayerContext<Props> = ResponderContext<
  Props & { exclude?: Exclusions },
  DismissableLayer
>;

/** Opens or closes a responder's layer to match a commit. */
export function syncLayer<Props>(context: LayerContext<Props>, hearing: () => LayerHandlers): void {
  if (context.enabled === !!context.state) return;
  if (context.state) {
    closeLayer(context.state);
    context.state = undefined;
    return;
  }
  context.state = {
    ...hearing(),
    context: context as LayerContext<object>,
    instance: internalsOf(context).instance,
    exclude: () => context.props.exclude,
  };
  openLayer(context.state);
  listenInFrames(context.root);
}

const isDismissable = (layer: Layer): layer is DismissableLayer => 'hears' in layer;

/** The top layer that has a reason on, unless a containing scope that is not its own lies over it. */
export function topFor(reason: Reason): DismissableLayer | undefined {
  const hearing = layers.filter(isDismissable).filter((layer) => layer.hears(reason));
  const top = hearing.at(-1);
  const isCovered =
    top &&
    layersOver(top).some(
      (scope) =>
        scope.containsFocus && !(holds(top.instance, scope.instance) && top.owns(scope, top)),
    );
  for (const { context } of isCovered ? hearing : hearing.slice(0, -1)) {
    tracing.drop?.(internalsOf(context), 'layer over it');
  }
  return isCovered ? undefined : top;
}
