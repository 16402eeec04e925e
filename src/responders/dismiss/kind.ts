// Dismiss as a kind of responder, which Dismiss and ModalScope both are.
import { checkFlags } from '../../dev/checks.js';
import { encloses } from '../../dom/flat.js';
import {
  internalsOf,
  ownersAbove,
  regionsOf,
  SPEC,
  tracing,
  type Kind,
} from '../../runtime/index.js';
import { modality, modalityAt } from '../../services/input/index.js';
import { addClaim } from '../../services/keys/index.js';
import {
  checkExclude,
  layers,
  layersOver,
  outsidePresses,
  popupsOver,
  syncLayer,
  topFor,
  type DismissableLayer,
  type Layer,
  type LayerContext,
  type LayerHandlers,
} from '../../services/layers/index.js';
import { followFocusOut, noteOpening, notePress } from './focus.js';
import type { DismissProps } from './types.js';

const hasElementBetween = (outer: Layer, inner: Layer): boolean => {
  const owners = ownersAbove(inner.instance);
  return owners.slice(0, owners.indexOf(outer.instance)).some((owner) => 'nodeType' in owner);
};

function handlersFor(context: LayerContext<DismissProps>): LayerHandlers {
  const isModal = !!internalsOf(context).instance[SPEC].isModal;
  const openedAfter = new WeakSet(layers);
  noteOpening(context);
  return {
    isModal,
    takesSecondaryButton: true,
    hears(reason) {
      const { escape = true, outside = true, focusOutside = false } = context.props;
      return { escape, outside, focus: focusOutside && !isModal }[reason];
    },
    // Its own scope is the first one in it, and came with it or wraps the same content.
    owns: (scope, layer) =>
      scope === layersOver(layer).find(({ containsFocus }) => containsFocus) &&
      !!scope.isModal === isModal &&
      (isModal || openedAfter.has(scope) || !hasElementBetween(layer, scope)),
    report(reason, cause, origin, pointerType) {
      if (reason === 'outside') notePress(context);
      const [target = regionsOf(internalsOf(context).instance)[0] ?? origin] = context.targets();
      const by = reason === 'focus' ? modalityAt(origin) : pointerType;
      context.emit('onDismiss', { ...context.describe(cause, target, by), reason });
    },
  };
}

function claimEscape(event: KeyboardEvent, origin: Element): void {
  const layer = event.key === 'Escape' && topFor('escape');
  if (!layer) return;
  const context = internalsOf(layer.context);
  if (popupsOver(layer, origin).some((popup) => encloses(popup, origin))) {
    return tracing.drop?.(context, 'opened over it');
  }
  addClaim(event, {
    from: 'layer',
    context,
    isIn(popup) {
      const targets = context.targets();
      const content = targets.length ? targets : regionsOf(context.instance);
      return content.every((element) => encloses(popup, element));
    },
    take() {
      // A held key closes one layer, and not one after another.
      if (!event.repeat) layer.report('escape', event, origin);
    },
  });
}

export const dismiss: Kind<DismissProps, DismissableLayer> = {
  displayName: 'Dismiss',
  portals: true,
  needs: [outsidePresses, modality],
  setup(listen) {
    listen('keydown', claimEscape);
    followFocusOut(listen);
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkExclude(name, props.exclude);
      checkFlags(name, props, ['escape', 'outside', 'focusOutside']);
    }
  },
  onCommit: (context) => syncLayer(context, () => handlersFor(context)),
};
