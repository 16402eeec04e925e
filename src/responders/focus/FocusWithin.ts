'use client';
import { createResponder } from '../../runtime/createResponder.js';
import type { ResponderProps } from '../../runtime/types.js';
import { pageOf } from '../shared/elements.js';
import { focusedAlready, followFocus, mayLackFocusIn, type Following } from './follow.js';
import { trackModality } from './modality.js';

export interface FocusWithinProps extends ResponderProps {
  /** Focus came into it or left it. Moves inside, portals included, change nothing. */
  onFocusWithinChange?: (within: boolean) => void;
  /** Whether focus is inside and should show a ring. */
  onFocusWithinVisibleChange?: (visible: boolean) => void;
}

function take(context: Following<FocusWithinProps>, focused: Element): void {
  followFocus(context, focused, undefined, {
    holds: (element) => context.contains(element),
    report: (on) => context.emit('onFocusWithinChange', on),
    reportVisible: (visible) => context.emit('onFocusWithinVisibleChange', visible),
  });
}

/** Tells when focus is anywhere inside it. Every FocusWithin around the focus is true. */
export const FocusWithin = /* @__PURE__ */ createResponder<FocusWithinProps, true>({
  displayName: 'FocusWithin',
  portals: true,
  setup(listen, find) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const enter = (origin: Element): void =>
      find(origin).forEach(({ context }) => take(context, origin));
    listen('focusin', (_, origin) => enter(origin));
    listen('focus', (_, origin) => mayLackFocusIn(origin) && enter(origin));
    // Focus that enters a frame shows only as a window's `blur`. Firefox names the frame afterwards.
    listen('blur', (event) => {
      const page = pageOf(event);
      if (!page) return;
      clearTimeout(timer);
      timer = setTimeout(
        () =>
          page.hasFocus() &&
          page.activeElement?.localName === 'iframe' &&
          enter(page.activeElement),
      );
    });
    const stopTracking = trackModality(listen);
    return () => {
      clearTimeout(timer);
      stopTracking();
    };
  },
  onCommit(context, wasEnabled) {
    const focused = focusedAlready(context, wasEnabled);
    if (focused && context.contains(focused)) take(context, focused);
  },
});
