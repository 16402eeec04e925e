'use client';
import { pageOf } from '../../dom/events.js';
import {
  componentOf,
  emitState,
  frames,
  internalsOf,
  type ResponderProps,
} from '../../runtime/index.js';
import {
  focusedAlready,
  followFocus,
  mayLackFocusIn,
  modality,
  type Following,
} from '../../services/input/index.js';

export interface FocusWithinProps extends ResponderProps {
  /** Focus came into it or left it. Moves inside, portals included, change nothing. */
  onFocusWithinChange?: (within: boolean) => void;
  /** Whether focus is inside and should show a ring. */
  onFocusWithinVisibleChange?: (visible: boolean) => void;
}

function take(context: Following<FocusWithinProps>, focused: Element): void {
  followFocus(context, focused, undefined, {
    holds: (element) => context.contains(element),
    report: (on) => emitState(context, 'onFocusWithinChange', on, focused),
    reportVisible: (visible) => context.emit('onFocusWithinVisibleChange', visible),
  });
}

/** Tells when focus is anywhere inside it. Every FocusWithin around the focus is true. */
export const FocusWithin = /* @__PURE__ */ componentOf<FocusWithinProps, true>({
  displayName: 'FocusWithin',
  portals: true,
  needs: [frames, modality],
  setup(listen, find) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const enter = (origin: Element): void =>
      find(origin).forEach(({ context }) => take(context, origin));
    listen('focusin', (_, origin) => enter(origin));
    listen('focus', (_, origin) => {
      if (mayLackFocusIn(origin)) enter(origin);
    });
    // Focus that enters a frame shows only as a window's `blur`. Firefox names the frame afterwards.
    listen('blur', (event) => {
      const page = pageOf(event);
      if (!page) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        const { activeElement } = page;
        if (page.hasFocus() && activeElement?.localName === 'iframe') enter(activeElement);
      });
    });
    return () => clearTimeout(timer);
  },
  onCommit(context, wasEnabled) {
    const focused = focusedAlready(internalsOf(context).instance, wasEnabled);
    if (focused && context.contains(focused)) take(context, focused);
  },
});
