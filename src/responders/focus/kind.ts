// Focus as a kind of responder, which Focus and Pressable both are.
import { encloses } from '../../dom/flat.js';
import { batch, findOfKind, withRoutes, type Kind } from '../../runtime/index.js';
import {
  focusedAlready,
  followFocus,
  mayLackFocusIn,
  type FocusFollower,
} from '../../services/focus/index.js';
import { modality } from '../../services/input/index.js';
import type { FocusProps } from './types.js';

function take(
  event: Event | undefined,
  context: FocusFollower<FocusProps>,
  target: Element,
  origin: Element,
): void {
  // Focus inside a target's own shadow root is focus on the target, but not focus on slotted content.
  const includes = (focused: Element): boolean =>
    focused === target ||
    (!!target.shadowRoot && !target.contains(focused) && encloses(target, focused));
  if (!includes(origin)) return;
  followFocus(context, origin, event, {
    includes,
    report(on, cause, pointerType) {
      context.emitFrom(on ? 'onFocus' : 'onBlur', { event: cause ?? {}, target, pointerType });
      context.emitState('onFocusChange', on, target);
    },
    reportVisible: (visible) => context.emitState('onFocusVisibleChange', visible, target),
  });
}

export const focusKind = /* @__PURE__ */ withRoutes<Kind<FocusProps, true>>({
  displayName: 'Focus',
  needs: [modality],
  innermostOnly: /^on(Focus|Blur)/,
  on: {
    focusin: take,
    focus(event, context, target, origin) {
      if (mayLackFocusIn(origin)) take(event, context, target, origin);
    },
  },
  afterCommit(instance, wasEnabled) {
    const focused = focusedAlready(instance, wasEnabled);
    const found = focused && findOfKind(focusKind, focused)[0];
    if (found?.context.instance === instance) {
      batch(() => take(undefined, found.context, found.target, focused!));
    }
  },
});
