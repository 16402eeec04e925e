// A group's part in `focusItem`.
import { focusedIn } from '../../dom/focus.js';
import { documentOf } from '../../runtime/index.js';
import { muteHeldKey } from '../../services/input/index.js';
import {
  allItemsOrDisabled,
  candidatesAtDestination,
  positionOf,
  type ItemCandidates,
  type ItemDestination,
  type ItemPosition,
} from '../../services/items/index.js';
import { innerGroupOf, itemsNear } from './items.js';
import { startOf } from './keys/claim.js';
import { moveFocus } from './keys/move.js';
import { candidatesInRowAt, candidatesInTable } from './keys/table.js';
import { lastFocusedItem } from './tab-stop/entry.js';
import type { GroupContext, GroupItems } from './types.js';

/** With focus outside the group, a move goes on from the item that had it last. */
function currentPosition(items: GroupItems, focused: Element | undefined): ItemPosition {
  const { pending, last } = items.state;
  if (focused && items.manages(focused)) return startOf(items, focused);
  if (pending) return { index: pending.index };
  const item = lastFocusedItem(items);
  return item ? positionOf(items, item) : { index: last?.item.index };
}

/** An inner group counts as one item. */
function* countedItems(items: GroupItems): Generator<Element> {
  let lastInner: GroupContext | undefined;
  for (const item of allItemsOrDisabled(items)) {
    const inner = innerGroupOf(items, item)?.context;
    if (!inner || inner !== lastInner) yield item;
    lastInner = inner;
  }
}

function candidatesAt(
  items: GroupItems,
  from: ItemPosition,
  to: ItemDestination,
): ItemCandidates | undefined {
  if (!items.isTable || typeof to === 'object') {
    const { wrap } = items.context.props;
    return candidatesAtDestination(items, to, {
      from,
      wrap: !!wrap && wrap !== 'flow',
      counted: countedItems(items),
    });
  }
  if (typeof to === 'number') return candidatesInRowAt(items, from, to);
  if (to === 'next' || to === 'previous') return candidatesInTable(items, from, { direction: to });
  return candidatesInTable(items, from, {
    direction: to === 'first' ? 'previous' : 'next',
    toEnd: 'table',
  });
}

export function moveGroupTo(context: GroupContext, to: ItemDestination, near: Element): void {
  const items = itemsNear(context, [near]);
  if (!items) return;
  // An element of an inner group is meant itself, and not that group's tab stop.
  const inner = typeof to === 'object' && innerGroupOf(items, to);
  if (inner) return moveGroupTo(inner.context, to, inner.target);
  const page = documentOf(context.instance);
  const focused = focusedIn(page);
  const candidates = candidatesAt(items, currentPosition(items, focused), to);
  if (!candidates) return;
  items.state.search = undefined;
  moveFocus(items, candidates, undefined, { mayStay: to !== 'next' && to !== 'previous' });
  if (focusedIn(page) !== focused) muteHeldKey();
}
