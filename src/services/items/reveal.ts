// Goes to the first choice that accepts. If that is not rendered, it asks the app for it, and waits.
import { warn } from '../../dev/checks.js';
import { firstOf } from '../../dom/arrays.js';
import { isElementValue, rootsAround } from '../../dom/flat.js';
import { isSuspended } from '../../dom/visibility.js';
import { batch, runAsListener, type Cause, type Context } from '../../runtime/index.js';
import { elementAtIndex, INDEX_ATTRIBUTES } from './indexes.js';
import type { ItemCandidates, ItemList, LongListProps } from './types.js';
import { allItems } from './walk.js';

export interface Mover {
  /** The list follows the page, so it is still right after a wait. */
  readonly list: ItemList;
  /** Moves to an item, and tells whether it could. */
  accept(item: Element): boolean;
  /** Asks the app to render an index. */
  reveal(index: number): void;
  /** Is told of each wait, and of its end. */
  setPending(pending: PendingMove | undefined): void;
  /** Is told when the move is over: whether an item accepted, at once or after a wait. */
  onEnd?(hasLanded: boolean): void;
}

/** A move that is waiting for its item. Keys that come meanwhile start from its index. */
export interface PendingMove {
  index: number;
  cancel(): void;
  /** Stops watching the page while the responder is hidden, and starts again. */
  pause(): void;
  resume(): void;
}

/** `style` is how Suspense shows content again. */
const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: /* @__PURE__ */ ['style'].concat(INDEX_ATTRIBUTES),
};

export function moveToFirst(candidates: ItemCandidates, mover: Mover): void {
  const { list } = mover;
  const choice = firstOf(candidates, (one) => !isElementValue(one) || mover.accept(one));
  if (!choice || isElementValue(choice)) return mover.onEnd?.(!!choice);
  const { index, resume: candidatesFromThere } = choice;

  // The whole page is watched, since the list's own element may be replaced meanwhile.
  const observer = new MutationObserver(check);
  let isOver = false;
  function watch(): void {
    for (const top of new Set([list.endTop('first'), list.endTop('last')])) {
      for (const root of top ? rootsAround(top) : []) observer.observe(root, WATCHED);
    }
  }
  function stop(): void {
    isOver = true;
    observer.disconnect();
    mover.setPending(undefined);
  }
  function cancel(): void {
    stop();
    mover.onEnd?.(false);
  }
  function check(): void {
    if (isOver) return;
    // The list may have become shorter meanwhile.
    if (index >= (list.count ?? 0)) return cancel();
    const row = elementAtIndex(list, index);
    // Rows that are still loading have an index, and no item yet.
    if (!row || isSuspended(row) || !firstOf(allItems(list))) return;
    stop();
    runAsListener(() => batch(() => moveToFirst(candidatesFromThere(), mover)));
  }

  watch();
  mover.setPending({
    index,
    cancel,
    pause: () => observer.disconnect(),
    resume() {
      watch();
      queueMicrotask(check);
    },
  });
  mover.reveal(index);
}

/** Emits `onReveal`. In development it warns if nobody listens. */
export function emitReveal<State>(
  context: Context<LongListProps, State>,
  cause: Cause,
  index: number,
): void {
  if (process.env.NODE_ENV !== 'production' && !context.isHeard('onReveal')) {
    warn(
      `<${context.kind.displayName}>: a key leads to an item that is not rendered. ` +
        'Pass onReveal and scroll to its index, or check that count is not too high.',
    );
  }
  context.emitFrom('onReveal', cause, { index });
}
