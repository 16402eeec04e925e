// Goes to the first choice that accepts. If that is not rendered, it asks the app for it, and waits.
import { warn } from '../../dev/checks.js';
import { firstOf } from '../../dom/arrays.js';
import { isElementValue } from '../../dom/flat.js';
import { batch, type Cause, type Context } from '../../runtime/index.js';
import { elementAtIndex, INDEX_ATTRIBUTES } from './indexes.js';
import type { ItemCandidates, ItemList, LongListProps } from './types.js';
import { allItems } from './walk.js';

export interface Mover {
  /** It follows the page, so it is still right after a wait. */
  readonly list: ItemList;
  /** Moves to an item, and tells whether it could. */
  accept(item: Element): boolean;
  /** Asks the app to render an index. */
  reveal(index: number): void;
  /** Is told of each wait, and of its end. */
  setPending(pending: PendingMove | undefined): void;
}

/** A move that is waiting for its item. Keys that come meanwhile start from its index. */
export interface PendingMove {
  index: number;
  cancel(): void;
}

/** Calls `check` whenever a list's rendered items may have changed. Returns a function that stops it. */
export function watchRenderedItems(list: ItemList, check: () => void): () => void {
  const observer = new MutationObserver(check);
  const first = list.endTop(false);
  const last = list.endTop(true);
  // Where each row is an outermost element, they come and go in their parent.
  const roots = first === last ? [first] : [first?.parentNode, last?.parentNode];
  for (const root of roots) {
    if (!root) continue;
    observer.observe(root, { subtree: true, childList: true, attributeFilter: INDEX_ATTRIBUTES });
  }
  return () => observer.disconnect();
}

export function moveToFirst(candidates: ItemCandidates, mover: Mover): void {
  const { list } = mover;
  const choice = firstOf(candidates, (one) => !isElementValue(one) || mover.accept(one));
  if (!choice || isElementValue(choice)) return;

  const cancel = (): void => {
    stopWatching();
    mover.setPending(undefined);
  };
  const stopWatching = watchRenderedItems(list, () => {
    // The list may have become shorter meanwhile.
    if (choice.index >= (list.count ?? 0)) return cancel();
    // Rows that are still loading have an index, and no item yet.
    if (!elementAtIndex(list, choice.index) || !firstOf(allItems(list))) return;
    cancel();
    batch(() => moveToFirst(choice.resume(), mover));
  });
  mover.setPending({ index: choice.index, cancel });
  mover.reveal(choice.index);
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
