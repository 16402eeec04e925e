// Moves focus to the item that a key leads to.
import { focusedIn, tryFocus } from '../../dom/focus.js';
import { documentOf } from '../../runtime/index.js';
import {
  emitReveal,
  indexOfItem,
  moveToFirst,
  scrollItemIntoView,
  type ItemCandidates,
} from '../../services/items/index.js';
import { entryOf } from './entry.js';
import { innerGroupOf, itemsOf } from './items.js';
import type { GroupItems } from './types.js';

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

/** `event` is the key. With none, as when an item takes the place of another, nothing is emitted. */
export function moveFocus(
  items: GroupItems,
  candidates: ItemCandidates,
  event?: KeyboardEvent,
): void {
  const { context, state } = items;
  const from = focusedIn(documentOf(context.instance));
  const cause = { event: event ?? {}, target: from ? items.topOf(from) : items.endTop(false)! };

  function accept(choice: Element): boolean {
    const item = entryThrough(items, choice, from);
    if (!item) return false;
    const hasMoved = item !== focusedIn(item.ownerDocument);
    if (hasMoved && !tryFocus(item, { preventScroll: true })) return false;
    if (state.tablePlace) state.tablePlace.item ??= item;
    scrollItemIntoView(item);
    const index = indexOfItem(items, item);
    if (hasMoved && event) {
      context.emitFrom('onFocusMove', cause, index === undefined ? { item } : { item, index });
    }
    return true;
  }

  state.pending?.cancel();
  moveToFirst(candidates, {
    list: items,
    accept,
    reveal: (index) => emitReveal(context, cause, index),
    setPending(pending) {
      state.pending = pending;
    },
  });
}
