// Moves focus to the item that a key leads to.
import { isTab } from '../../../dom/events.js';
import { focusedIn, tryFocus } from '../../../dom/focus.js';
import { documentOf } from '../../../runtime/index.js';
import {
  emitReveal,
  endReachedBy,
  indexOfItem,
  moveToFirst,
  scrollItemIntoView,
  scrollListToEnd,
  type ItemCandidates,
} from '../../../services/items/index.js';
import { innerGroupOf, itemsOf } from '../items.js';
import { rememberItem } from '../lost-focus/lastItem.js';
import { entryOf } from '../tab-stop/entry.js';
import { targetAround } from '../targets.js';
import type { GroupItems } from '../types.js';
import { beginWait } from './waiting.js';

/** An inner group counts as one item, and is entered where Tab would enter it. */
function entryThrough(
  items: GroupItems,
  choice: Element,
  from: Element | undefined,
): Element | undefined {
  const inner = innerGroupOf(items, choice);
  if (!inner) return choice;
  if (from && inner.context === innerGroupOf(items, from)?.context) return undefined;
  return entryOf(itemsOf(inner.context, inner.target)) ?? choice;
}

/**
 * `event` is the key. For Tab, and with none as for `focusItem`, there is no `onFocusMove`. With `mayStay`, an inner
 * group that has focus is a candidate too.
 */
export function moveFocus(
  items: GroupItems,
  candidates: ItemCandidates,
  event?: KeyboardEvent,
  { mayStay = false } = {},
): void {
  const { context, state } = items;
  const from = focusedIn(documentOf(context.instance));
  const target = (from && targetAround(context, from)) ?? items.endTop('first')!;
  const cause = { event: event ?? {}, target };

  function accept(choice: Element): boolean {
    const item = entryThrough(items, choice, mayStay ? undefined : from);
    if (!item) return false;
    const hasFocus = item === focusedIn(item.ownerDocument);
    // A virtual list may have reused the focused element for this very item.
    const isReused = hasFocus && state.last?.mark.goneBy === 'reuse';
    const index = indexOfItem(items, item);
    if (isReused) rememberItem(items, item);
    else if (!hasFocus && !tryFocus(item, { preventScroll: true })) return false;
    if (state.tableCursor) state.tableCursor.item ??= item;
    scrollItemIntoView(item);
    const end = item.isConnected && endReachedBy(items, item, index);
    if (end) scrollListToEnd(item, end);
    if (event && !isTab(event) && (isReused || !hasFocus)) {
      context.emitFrom('onFocusMove', cause, index === undefined ? { item } : { item, index });
    }
    return true;
  }

  const earlier = state.wait;
  state.pending?.cancel();
  moveToFirst(candidates, {
    list: items,
    accept,
    reveal: (index) => emitReveal(context, cause, index),
    setPending(pending) {
      // The app's answer to a reveal counts as scrolling, so the list is looked at before that is forgotten.
      if (!pending) state.last?.look();
      state.pending = pending;
      if (pending) state.wait ??= beginWait(items, earlier);
    },
    onEnd(hasLanded) {
      if (hasLanded) state.wait?.shortcuts.run();
      else state.wait?.shortcuts.drop();
      state.wait = undefined;
    },
  });
}
