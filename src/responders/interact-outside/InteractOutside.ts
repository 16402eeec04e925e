'use client';
import {
  componentOf,
  type Exclusions,
  type ResponderEvent,
  type ResponderProps,
} from '../../runtime/index.js';
import {
  checkExclude,
  isModal,
  outsidePresses,
  syncLayer,
  type DismissableLayer,
} from '../../services/layers/index.js';

/** The event that `onInteractOutside` gets. */
export type InteractOutsideEvent = ResponderEvent<'interactoutside'>;

export interface InteractOutsideProps extends ResponderProps {
  /** A press began and ended outside, while this was the top layer. */
  onInteractOutside?: ((event: InteractOutsideEvent) => void) | undefined;
  /** Refs and CSS selectors for what is not outside, such as the trigger. */
  exclude?: Exclusions | undefined;
}

/** Tells when the user presses outside it, as a popup needs to close. Its portals count as inside. */
export const InteractOutside = /* @__PURE__ */ componentOf<InteractOutsideProps, DismissableLayer>({
  displayName: 'InteractOutside',
  portals: true,
  needs: [outsidePresses],
  checkProps({ exclude }, name) {
    if (process.env.NODE_ENV !== 'production') checkExclude(name, exclude);
  },
  onCommit(context) {
    syncLayer(context, () => ({
      listensFor: (reason) => reason === 'outside',
      isOwnScope: (scope) => !isModal(scope),
      report(_, cause, origin, pointerType) {
        const target = context.targets()[0] ?? origin;
        context.emitFrom('onInteractOutside', { event: cause, target, pointerType });
      },
    }));
  },
});
