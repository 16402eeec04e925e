// Follows one pointer from going down until it is released. Every way in which that can be cut short is listed here.
import {
  createService,
  defer,
  INTERACTIONS,
  readService,
  type ListenInOrder,
} from '../../runtime/index.js';
import { contactOf, inputHistory, isSimulatedForKey } from './history.js';
import { isWindowBlurOf } from './windowFocus.js';

export type PointerCancelReason =
  'scroll' | 'canceled' | 'context menu' | 'native drag' | 'window blur';

/** Exactly one of `up` and `cancel` is called, unless the following is stopped first. */
export interface PointerFollower {
  move?(event: PointerEvent, origin: Element): void;
  up(event: PointerEvent, origin: Element): void;
  cancel(reason: PointerCancelReason, event: Event): void;
  /** Whether it keeps the browser's menu shut. A follower that knows is cancelled before the page hears of a menu. */
  preventsMenu?(): boolean;
}

interface Followed {
  down: PointerEvent;
  origin: Element;
  follower: PointerFollower;
}

/** Whether a move shows that the button came up unseen: behind a native menu, or outside the window. */
const missedRelease = (down: PointerEvent, move: PointerEvent): boolean =>
  move.pointerType === 'mouse' && !!down.buttons && !move.buttons;

/** With another button held, the release of the main one comes as a move. */
const isReleaseAsMove = (down: PointerEvent, move: PointerEvent): boolean =>
  move.button === 0 && !!(down.buttons & 1) && !(move.buttons & 1);

/** The same pointer going down again, or a first finger, shows that a release was lost. */
const showsLostRelease = (down: PointerEvent, next: PointerEvent): boolean =>
  next.pointerId === down.pointerId || (next.isPrimary && next.pointerType === down.pointerType);

function followAll(listen: ListenInOrder): Set<Followed> {
  const all = new Set<Followed>();

  /** Inner and later followers hear an event first. One may stop another meanwhile. */
  function each(hear: (one: Followed) => void): void {
    for (const one of [...all].reverse()) if (all.has(one)) hear(one);
  }
  function cancel(one: Followed, reason: PointerCancelReason, event: Event): void {
    if (all.delete(one)) one.follower.cancel(reason, event);
  }
  /** The page may yet prevent the event, and then the pointer goes on. */
  const cancelUnlessPrevented = (one: Followed, reason: PointerCancelReason, event: Event): void =>
    defer(() => event.defaultPrevented || cancel(one, reason, event));

  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    listen(type, (event, origin) =>
      each((one) => {
        const { down, follower } = one;
        if (event.pointerId !== down.pointerId || isSimulatedForKey(event)) return;
        if (type === 'pointercancel') {
          cancel(one, down.pointerType === 'touch' ? 'scroll' : 'canceled', event);
        } else if (type === 'pointermove' && missedRelease(down, event))
          cancel(one, 'canceled', event);
        else if (type === 'pointerup' || isReleaseAsMove(down, event)) {
          all.delete(one);
          follower.up(event, origin);
        } else follower.move?.(event, origin);
      }),
    );
  }
  listen('pointerdown', (next) =>
    each((one) => {
      if (contactOf(next) && showsLostRelease(one.down, next)) cancel(one, 'canceled', next);
    }),
  );
  // Android asks for a menu under a finger or a pen that is held. If none opens, that is still down.
  listen('contextmenu', (event) =>
    each((one) => {
      const isHeld = /touch|pen/.test(one.down.pointerType);
      const mayStayShut = event.defaultPrevented || (one.follower.preventsMenu?.() ?? true);
      if (isHeld && mayStayShut) cancelUnlessPrevented(one, 'context menu', event);
      else cancel(one, 'context menu', event);
    }),
  );
  // Safari sends no `pointercancel` for a native drag.
  listen('dragstart', (event) => each((one) => cancelUnlessPrevented(one, 'native drag', event)));
  listen('blur', (event) =>
    each((one) => {
      if (isWindowBlurOf(one.origin, event)) cancel(one, 'window blur', event);
    }),
  );
  return all;
}

/** One set of listeners serves all followers, so following a pointer subscribes to nothing. */
export const followedPointers = /* @__PURE__ */ createService(
  followAll,
  [inputHistory],
  INTERACTIONS,
);

/** Follows the pointer of a `pointerdown` on `origin`. Returns a function that stops, with no further call. */
export function followPointer(
  down: PointerEvent,
  origin: Element,
  follower: PointerFollower,
): () => void {
  const all = readService(followedPointers);
  const one = { down, origin, follower };
  all.add(one);
  return () => all.delete(one);
}
