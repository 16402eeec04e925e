'use client';
import type { RefObject } from 'react';
import { show, warn } from '../../runtime/checks.js';
import { createResponder } from '../../runtime/createResponder.js';
import { closeLayer, holds, layers, openLayer, type Layer } from '../../runtime/layers.js';
import { listenInFrames } from '../../runtime/listeners.js';
import type { ResponderContext, ResponderEvent, ResponderProps } from '../../runtime/types.js';
import { encloses } from '../shared/elements.js';
import { watchPresses } from './presses.js';

/** What `onInteractOutside` gets. */
export type InteractOutsideEvent = ResponderEvent<'interactoutside'>;

export interface InteractOutsideProps extends ResponderProps {
  /** A press began and ended outside, while this was the top layer. */
  onInteractOutside?: (event: InteractOutsideEvent) => void;
  /** Elements that count as inside, such as the trigger. */
  exclude?: readonly RefObject<Element | null>[];
}

/** Its state is whether it stands in the stack of layers. */
type OutsideContext = ResponderContext<InteractOutsideProps, boolean>;

/** The top InteractOutside, unless a containing FocusScope that is not its own lies over it. */
function topLayer(): OutsideContext | undefined {
  const at = layers.findLastIndex((layer) => !layer.containsFocus);
  const top = layers[at];
  const isCovered = top && layers.slice(at + 1).some((trap) => !holds(top, trap));
  return isCovered ? undefined : (top as unknown as OutsideContext | undefined);
}

function isOutside(context: OutsideContext, element: Element): boolean {
  const excluded = [context.props.exclude ?? []].flat();
  return (
    !context.contains(element) &&
    !excluded.some((ref) => ref?.current && encloses(ref.current, element))
  );
}

function checkExclude(exclude: unknown): void {
  const refs = [exclude ?? []].flat();
  const bad = refs.findIndex((ref) => ref && !('current' in Object(ref)));
  if (bad >= 0)
    warn(
      `<InteractOutside>: exclude has ${show(refs[bad])}, which is ignored. Pass an array of refs.`,
    );
}

/** Tells when the user presses outside it, as a popup needs to close. Its portals count as inside. */
export const InteractOutside = /* @__PURE__ */ createResponder<InteractOutsideProps, boolean>({
  displayName: 'InteractOutside',
  portals: true,
  setup: (listen) =>
    watchPresses(listen, (began) => {
      const context = topLayer();
      if (!context || !isOutside(context, began)) return undefined;
      return {
        isOutside: (element) => isOutside(context, element),
        begin: (pointerType) =>
          context.begin({ target: began.ownerDocument.documentElement, pointerType }),
        report(event, pointerType) {
          context.emit(
            'onInteractOutside',
            context.describe(event, context.targets()[0] ?? began, pointerType),
          );
        },
      };
    }),
  checkProps({ exclude }) {
    if (process.env.NODE_ENV !== 'production') checkExclude(exclude);
  },
  onCommit(context) {
    if (context.enabled === !!context.state) return;
    // A context has its component instance, and so can stand in the stack.
    (context.enabled ? openLayer : closeLayer)(context as unknown as Layer);
    context.state = context.enabled;
    if (context.enabled) listenInFrames(context.root);
  },
});
