// Focus as a kind of responder, which Focus and Pressable both are.
import { encloses } from '../../dom/flat.js';
import { batch, emitState, findOfKind, internalsOf, type Kind } from '../../runtime/index.js';
import {
  focusedAlready,
  followFocus,
  mayLackFocusIn,
  modality,
  type Following,
} from '../../services/input/index.js';
import type { FocusProps } from './types.js';

function take(
  event: Event | undefined,
  context: Following<FocusProps>,
  target: Element,
  origin: Element,
): void {
  // Focus inside a target's own shadow root is focus on the target, but not focus on slotted content.
  const holds = (focused: Element): boolean =>
    focused === target ||
    (!!target.shadowRoot && !target.contains(focused) && encloses(target, focused));
  if (!holds(origin)) return;
  followFocus(context, origin, event, {
    holds,
    report(on, cause, pointerType) {
      context.emit(on ? 'onFocus' : 'onBlur', context.describe(cause ?? {}, target, pointerType));
      emitState(context, 'onFocusChange', on, target);
    },
    reportVisible: (visible) => emitState(context, 'onFocusVisibleChange', visible, target),
  });
}

export const focus: Kind<FocusProps, true> = {
  displayName: 'Focus',
  needs: [modality],
  on: {
    focusin: take,
    focus(event, context, target, origin) {
      if (mayLackFocusIn(origin)) take(event, context, target, origin);
    },
  },
  afterCommit(instance, wasEnabled) {
    const focused = focusedAlready(instance, wasEnabled);
    const hit = focused && findOfKind(focus, focused)[0];
    if (hit && internalsOf(hit.context).instance === instance) {
      batch(() => take(undefined, hit.context, hit.target, focused));
    }
  },
};
