'use client';
import { createResponder } from '../../runtime/createResponder.js';
import type { ResponderEvent, ResponderProps } from '../../runtime/types.js';
import { encloses } from '../shared/elements.js';
import { focusedAlready, followFocus, mayLackFocusIn, type Following } from './follow.js';
import { trackModality } from './modality.js';

/** What Focus's handlers get. Its `pointerType` is what the user last worked with. */
export type FocusChangeEvent = ResponderEvent<'focus' | 'blur'>;

export interface FocusProps extends ResponderProps {
  /** The target itself took focus. */
  onFocus?: (event: FocusChangeEvent) => void;
  /** It lost focus, or was removed or disabled. */
  onBlur?: (event: FocusChangeEvent) => void;
  /** Follows each focus and blur. */
  onFocusChange?: (focused: boolean) => void;
  /** Whether to show a focus ring: after keys or a screen reader, not after a pointer. */
  onFocusVisibleChange?: (visible: boolean) => void;
}

function take(
  event: Event | undefined,
  context: Following<FocusProps>,
  target: Element,
  origin: Element,
): void {
  // Focus inside a target's own shadow root is focus on the target.
  const holds = (focused: Element): boolean =>
    focused === target ||
    (!target.contains(focused) && encloses(target, focused) && !!target.shadowRoot);
  if (!holds(origin)) return;
  followFocus(context, origin, event, {
    holds,
    report(on, cause, modality) {
      context.emit(on ? 'onFocus' : 'onBlur', context.describe(cause ?? {}, target, modality));
      context.emit('onFocusChange', on);
    },
    reportVisible: (visible) => context.emit('onFocusVisibleChange', visible),
  });
}

/** Tells when its target has focus, and whether that should show. For descendants, use `FocusWithin`. */
export const Focus = /* @__PURE__ */ createResponder<FocusProps, true>({
  displayName: 'Focus',
  on: {
    focusin: take,
    focus: (event, context, target, origin) =>
      mayLackFocusIn(origin) && take(event, context, target, origin),
  },
  setup: trackModality,
  onCommit(context, wasEnabled) {
    const focused = focusedAlready(context, wasEnabled);
    const hit = focused && context.find(focused)[0];
    if (hit?.context === context) take(undefined, context, hit.target, focused!);
  },
});
