// Lets the app move the focus of a FocusGroup, or the active option of a VirtualFocus.
import { show, warn } from '../../dev/checks.js';
import { isElementValue } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import {
  batch,
  createRole,
  followPendingUpdates,
  HISTORY,
  listen,
  redirectTo,
  type Context,
  type PlayedRole,
} from '../../runtime/index.js';
import type { ItemDestination } from './types.js';

interface MovesToItems<Own = Context> {
  /** `near` is the element that the app named the responder by. It may have gone. */
  moveTo(context: Own, to: ItemDestination, near: Element): void;
  /** Is told once the move is no longer due, whether or not it led anywhere. */
  afterMove?(context: Own): void;
  /** Whether its keys reach an element though that takes no focus. */
  reachesWithoutFocus?(element: Element): boolean;
}

const itemMoverRole = /* @__PURE__ */ createRole<MovesToItems>();

/** The entry in `roles` for a kind that `focusItem` moves. */
export const movedByFocusItem = <Own>(abilities: MovesToItems<Own>): PlayedRole =>
  itemMoverRole.playedWith(abilities as MovesToItems);

export const isReachedWithoutFocus = (element: Element): boolean =>
  itemMoverRole.around(element).some(({ abilities }) => abilities.reachesWithoutFocus?.(element));

interface DueMove {
  context: Context;
  abilities: MovesToItems;
  to: ItemDestination;
  near: Element;
  /** How many moves came before it, each asked for by a handler of the last. */
  depth: number;
}

/** Handlers that answer each move with another would freeze the page. */
const DEEPEST = 100;

/** The move whose handlers are running. */
let acting: DueMove | undefined;

/** A transition may be suspended for ever. After this long, a move acts on what is there. */
const LONGEST_COMMIT_WAIT_MS = 5000;

/** In the order that they were asked for. */
const due = /* @__PURE__ */ new Set<DueMove>();

/** Whether `focusItem` has been called for a responder, and has yet to act. */
export const isMoveDue = (context: object): boolean =>
  [...due].some((move) => move.context === context);

function act(move: DueMove): void {
  const { context, abilities, to, near } = move;
  acting = move;
  batch(() => {
    try {
      if (context.enabled) abilities.moveTo(context, to, near);
    } finally {
      due.delete(move);
    }
    abilities.afterMove?.(context);
  });
  acting = undefined;
}

/** Acts on a move, and first on those that were asked for before it. */
function actUpTo(last: DueMove): void {
  for (const move of due) if (due.has(last)) act(move);
}

/** Acts once React has committed, or else before the next key. */
function schedule(move: DueMove): void {
  const stopListening = listen('keydown', onKeyDown, { order: HISTORY });
  const deadline = performance.now() + LONGEST_COMMIT_WAIT_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(): void {
    clearTimeout(timer);
    stopListening();
    actUpTo(move);
  }
  // React tells only a component that renders of a commit, so this looks again in each task.
  function finishUnless(isPending: () => boolean): void {
    const waits =
      due.has(move) && move.context.enabled && isPending() && performance.now() < deadline;
    if (waits) timer = setTimeout(() => finishUnless(isPending));
    else finish();
  }
  function onKeyDown(_: KeyboardEvent, { ownerDocument }: Element): void {
    const before = focusedIn(ownerDocument);
    finish();
    const focused = focusedIn(ownerDocument);
    if (focused && focused !== before) redirectTo(focused);
  }

  due.add(move);
  // React commits a key's or a click's updates in a microtask, which the handler may queue after this one.
  queueMicrotask(() =>
    queueMicrotask(() => finishUnless(followPendingUpdates(move.context.instance))),
  );
}

const isDestination = (to: unknown): boolean =>
  ['next', 'previous', 'first', 'last'].includes(to as string) ||
  Number.isInteger(to) ||
  isElementValue(to);

/**
 * Moves the focus of a FocusGroup, or the active option of a VirtualFocus: whichever is nearest around `element`. It
 * acts once React has committed the updates of the same handler, so the item may be one that they render.
 */
export function focusItem(element: Element, to: ItemDestination): void {
  const [found] = isElementValue(element) ? itemMoverRole.around(element) : [];
  if (!found) {
    const what = isElementValue(element) ? `this <${element.localName}>` : show(element);
    throw new TypeError(
      `focusItem: ${what} is in no FocusGroup or VirtualFocus. Pass an element inside one, such as its list or its field.`,
    );
  }
  if (!isDestination(to)) {
    throw new TypeError(
      `focusItem: it cannot go to ${show(to)}. Pass "next", "previous", "first", "last", an item's element, or an index from 0.`,
    );
  }
  const depth = acting ? acting.depth + 1 : 0;
  if (depth >= DEEPEST) {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        `focusItem: ${DEEPEST} moves in a row each led to another, so we stopped. Do not call it for every change of focus or of the active option.`,
      );
    }
    return;
  }
  schedule({ context: found.context, abilities: found.abilities, to, near: element, depth });
}
