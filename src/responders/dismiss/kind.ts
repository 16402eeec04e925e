// Dismiss as a kind of responder, which Dismiss and ModalScope both are.
import { checkFlags } from '../../dev/checks.js';
import { encloses } from '../../dom/flat.js';
import { ownersAbove, regionsOf, type Kind } from '../../runtime/index.js';
import { modality, modalityAt, mouseDowns } from '../../services/input/index.js';
import { listenForClaims, type Claim, type KeyView } from '../../services/keys/index.js';
import {
  checkExclude,
  isInPopupOver,
  isModal,
  layersOver,
  outsidePresses,
  syncLayer,
  topLayerFor,
  topLayerIn,
  type DismissableLayer,
  type Layer,
  type LayerContext,
  type LayerHandlers,
} from '../../services/layers/index.js';
import { closeRequests, updateCloseWatcher } from './back.js';
import { followFocusOut, ignoreFocusOfThisPress, noteOpening } from './focus.js';
import { followScrolling } from './scroll.js';
import type { DismissProps } from './types.js';

type DismissContext = LayerContext<DismissProps>;

const hasElementBetween = (outer: Layer, inner: Layer): boolean => {
  const owners = ownersAbove(inner.instance);
  return owners.slice(0, owners.indexOf(outer.instance)).some((owner) => 'nodeType' in owner);
};

function handlersFor(context: DismissContext): LayerHandlers {
  noteOpening(context);
  return {
    takesSecondaryButton: true,
    listensFor(reason) {
      const { escape = true, outside = true, focusOutside, scroll, back } = context.props;
      // Focus cannot leave a modal, and the page behind it cannot scroll.
      const others = isModal(context) ? {} : { focus: focusOutside, scroll };
      return !!{ escape, outside, back, ...others }[reason];
    },
    blocksOutside: () => !!context.props.blockOutside,
    // In `<Dismiss><FocusScope contain>`, the two make one dialog. A scope that opens later and deeper in
    // it is another dialog, and so is a ModalScope.
    isOwnScope(scope, layer) {
      const isFirstScope = scope === layersOver(layer).find(({ containsFocus }) => containsFocus);
      const wasThereFirst = scope.serial! < layer.serial!;
      if (isModal(layer) || isModal(scope) || !isFirstScope) return false;
      return wasThereFirst || !hasElementBetween(layer, scope);
    },
    report(reason, event, origin, pointerType) {
      if (reason === 'outside') ignoreFocusOfThisPress(context);
      const [target = regionsOf(context.instance)[0] ?? origin] = context.targets();
      const by = reason === 'focus' ? (pointerType ?? modalityAt(origin)) : pointerType;
      context.emitFrom('onDismiss', { event, target, pointerType: by }, { reason });
    },
  };
}

/** Whether a native dialog or popover holds a layer: in the page, or through a portal. */
function isHeldBy(popup: Element, { context, instance }: DismissableLayer): boolean {
  const targets = context.targets();
  const content = targets.length ? targets : regionsOf(instance);
  if (ownersAbove(instance).includes(popup)) return true;
  return content.length > 0 && content.every((element) => encloses(popup, element));
}

function claimEscape(
  event: KeyboardEvent,
  { origin, layers, isTraced }: KeyView,
): Claim | undefined {
  if (event.key !== 'Escape') return undefined;
  const layer = isTraced ? topLayerFor('escape') : topLayerIn(layers, 'escape');
  if (!layer) return undefined;
  return {
    from: 'layer',
    layer,
    context: layer.context,
    isFocusInPopupOverIt: isInPopupOver(layer, origin),
    isInside: (popup) => isHeldBy(popup, layer),
    take() {
      // A held key closes one layer, and not one after another.
      if (!event.repeat) layer.report('escape', event, origin);
    },
  };
}

export const dismissKind: Kind<DismissProps, DismissableLayer> = {
  displayName: 'Dismiss',
  portals: true,
  needs: [outsidePresses, modality, mouseDowns, closeRequests],
  setup(listen) {
    const stops = [
      listenForClaims(listen, claimEscape),
      followFocusOut(listen),
      followScrolling(listen),
    ];
    return () => stops.forEach((stop) => stop());
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkExclude(name, props.exclude);
      checkFlags(name, props, [
        'escape',
        'outside',
        'focusOutside',
        'scroll',
        'back',
        'blockOutside',
      ]);
    }
  },
  onCommit(context) {
    syncLayer(context, () => handlersFor(context));
    updateCloseWatcher(context);
  },
};
