// The time for which a move waits for `onReveal`, and the keys that come meanwhile.
import { renderedIndexesOf, searchWith } from '../../../services/items/index.js';
import { LONGEST_KEY_WAIT_MS, postponeShortcuts } from '../../../services/keys/index.js';
import type { GroupItems, GroupState, Wait } from '../types.js';

/** Gives up a move that the app has not answered for a second. A key then starts from the focused item. */
export function giveUpIfUnanswered({ wait, pending }: GroupState): void {
  if (wait && performance.now() - wait.since > LONGEST_KEY_WAIT_MS) pending?.cancel();
}

/** `earlier` is the wait of the move that this one has replaced. */
export function beginWait(items: GroupItems, earlier: Wait | undefined): Wait {
  const { context, state } = items;
  const rendered = renderedIndexesOf(items).text;
  function mustWait(down: KeyboardEvent): boolean {
    if (/^(Shift|Control|Alt|Meta)/.test(down.key)) return false;
    giveUpIfUnanswered(state);
    // A space in the middle of a search is the search's.
    return !!state.pending && !(down.key === ' ' && searchWith(down, context));
  }
  return {
    rendered,
    since: earlier?.rendered === rendered ? earlier.since : performance.now(),
    shortcuts: postponeShortcuts(mustWait),
  };
}
