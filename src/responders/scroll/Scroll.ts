'use client';
import { isScroller, mayScroll } from '../../dom/scrolling.js';
import { componentOf, withRoutes, type Context, type Kind } from '../../runtime/index.js';
import { listenForScrollInput } from '../../services/input/index.js';
import { beginScrolling } from './scrolling.js';
import type { ScrollEvent, ScrollProps, ScrollState } from './types.js';

type ScrollContext = Context<ScrollProps, ScrollState>;
type Position = Pick<ScrollEvent, 'direction' | 'scrollLeft' | 'scrollTop'>;

const ORIGIN: Position = { direction: 'down', scrollLeft: 0, scrollTop: 0 };

/** Where each scroller was last seen. */
const positions = /* @__PURE__ */ new WeakMap<Element, Position>();

function readPosition(scroller: Element): Position {
  const before = positions.get(scroller) ?? ORIGIN;
  const { scrollLeft, scrollTop } = scroller;
  const x = scrollLeft - before.scrollLeft;
  const y = scrollTop - before.scrollTop;
  let { direction } = before;
  if (Math.abs(x) > Math.abs(y)) direction = x < 0 ? 'left' : 'right';
  else if (y) direction = y < 0 ? 'up' : 'down';
  const position = { direction, scrollLeft, scrollTop };
  positions.set(scroller, position);
  return position;
}

/** A target that only wraps a scroller stands for it. One that scrolls speaks for itself alone. */
function standsFor(target: Element, scroller: Element): boolean {
  if (scroller === target) return true;
  // A popup that floats over a list is not that list, even while the list is too short to scroll.
  const isPopup = getComputedStyle(scroller).position === 'fixed' && mayScroll(target);
  return !isPopup && !isScroller(target);
}

function stateOf(context: ScrollContext): ScrollState {
  context.state ??= {};
  return context.state;
}

// Pointer events end when the browser starts to scroll, but touch events go on.
function followFinger(context: ScrollContext, target: Element, touched: Element): void {
  const state = stateOf(context);
  const finger = !state.finger && context.begin({ target });
  if (!finger) return;
  const lift = (event: Event): void => {
    if (!(event as TouchEvent).touches?.length) finger.end();
  };
  for (const type of ['touchend', 'touchcancel'] as const) {
    finger.listen(type, lift);
    // A long list may remove the touched row, whose events then no longer reach the root.
    touched.addEventListener(type, lift, { passive: true });
    finger.onEnd(() => touched.removeEventListener(type, lift));
  }
  finger.onEnd(() => {
    state.finger = undefined;
    if (state.scrolling) state.scrolling.fingerChanged();
    else state.input = undefined;
  });
  state.finger = finger;
  state.input = 'touch';
  state.scrolling?.fingerChanged();
}

/** Tells when its target scrolls, which way, and whether by a finger or by momentum. Always passive. */
export const Scroll = /* @__PURE__ */ componentOf(
  /* @__PURE__ */ withRoutes<Kind<ScrollProps, ScrollState>>({
    displayName: 'Scroll',
    on: {
      scroll(event, context, target, scroller) {
        if (!standsFor(target, scroller)) return;
        const state = stateOf(context);
        const data = { ...context.describe(event, target, state.input), ...readPosition(scroller) };
        state.scrolling ??= beginScrolling(context, state, data);
        state.scrolling?.scrolled(data);
      },
    },
    // Input on an inner Scroll may scroll an outer one, so all of them take note of it.
    setup(listen, find) {
      listen('touchstart', (_, origin) =>
        find(origin).forEach(({ context, target }) => followFinger(context, target, origin)),
      );
      listenForScrollInput(listen, (device, origin) => {
        for (const { context } of find(origin)) stateOf(context).input = device;
      });
    },
    onCommit(context, wasEnabled) {
      // It may have been scrolled before it hydrated, or while it was disabled.
      if (context.enabled && !wasEnabled) context.targets().forEach(readPosition);
    },
  }),
);
