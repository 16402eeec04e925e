// While a group's focused item is not rendered, the list itself has focus, so that keys still reach the group.
import { firstOf } from '../../dom/arrays.js';
import { isFocusableKind } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { tryFocus } from '../../dom/focus.js';
import {
  columnsOf,
  elementAtIndex,
  itemsIn,
  rowIn,
  watchRenderedItems,
} from '../../services/items/index.js';
import { itemsNear, LIST_ROLES } from './items.js';
import { targetAround } from './targets.js';
import type { GroupItems } from './types.js';

/** Focuses the list around where an item was. With an index, the item gets focus back when it is rendered. */
export function focusListInstead(
  items: GroupItems,
  around: Element[],
  index: number | undefined,
): void {
  const { context, state } = items;
  const left = around.filter((element) => element.isConnected && targetAround(context, element));
  const element = left.findLast((at) => matches(at, LIST_ROLES)) ?? left.at(-1);
  if (!element) return;
  const addsTabIndex = !isFocusableKind(element);
  if (addsTabIndex) element.setAttribute('tabindex', '-1');

  function giveBack(): void {
    const now = index !== undefined && !state.pending && itemsNear(context, [element!]);
    const row = now && elementAtIndex(now, index!);
    if (!now || !row) return;
    const column = state.tablePlace?.column;
    const cell = column === undefined ? undefined : columnsOf(now, rowIn(row) ?? row)[column];
    const item = firstOf(itemsIn(now, cell ?? row));
    if (item) tryFocus(item, { preventScroll: true });
  }
  const stopWatching = index === undefined ? undefined : watchRenderedItems(items, giveBack);
  function stop(): void {
    state.standIn = undefined;
    stopWatching?.();
    if (addsTabIndex) element!.removeAttribute('tabindex');
  }
  state.standIn = { element, index, giveBack, stop };
  if (!tryFocus(element, { preventScroll: true })) stop();
}
