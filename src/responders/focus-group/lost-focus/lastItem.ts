// Remembers the item that has focus in a group, and finds it again after the page has changed.
import { firstOf } from '../../../dom/arrays.js';
import { counterpartsIn, decideFocus, markOfFocused } from '../../../services/focus/index.js';
import {
  findSameItem,
  followItem,
  INDEX_ATTRIBUTES,
  itemsIn,
} from '../../../services/items/index.js';
import { isItemOf, itemsNear } from '../items.js';
import { cursorAtItem } from '../keys/table.js';
import type { GroupItems, LastItem } from '../types.js';

export function rememberItem(items: GroupItems, element: Element): void {
  const { context, state } = items;
  const mark = markOfFocused(element);
  const item = followItem(items, element);
  const release = mark.hold();
  /** Only in a long list can an element become another item's, which shows in its index alone. */
  const observer = item.row && new MutationObserver(() => last.look());
  let isStopped = false;

  const last: LastItem = {
    mark,
    item,
    look() {
      const now = itemsNear(context, mark.ancestors());
      if (now) item.look(now, !!state.pending);
      if (item.fate !== 'there' && !mark.goneBy && element.isConnected) {
        mark.goneBy = 'reuse';
        queueMicrotask(decideFocus);
      }
      return now;
    },
    stop() {
      if (!isStopped) release();
      isStopped = true;
      observer?.disconnect();
    },
  };
  const top = items.topOf(element);
  observer?.observe(top === item.row ? top.parentNode! : top, {
    subtree: true,
    childList: true,
    attributeFilter: INDEX_ATTRIBUTES,
  });
  state.last?.stop();
  state.last = last;
  // The column of a long table's cell cannot be found once its row has been scrolled away. A key that is
  // moving focus here has noted the place already, and adds the item afterwards.
  const isCursorNoted = state.tableCursor && !state.tableCursor.item;
  if (items.isTable && items.count !== undefined && !isCursorNoted) {
    state.tableCursor = cursorAtItem(items, element);
  }
}

/** The element that the last focused item has now. In a row that was rendered anew, that is the same control. */
export function elementOfLastItem(items: GroupItems, { item }: LastItem): Element | undefined {
  const same = findSameItem(items, item);
  if (!same || same === item.element) return same;
  const isRow = !!item.row && same.id !== item.element.id;
  const counterpart = isRow || !same.id ? counterpartsIn(same, item.row!, item.element) : [same];
  return counterpart.find((at) => isItemOf(items, at)) ?? firstOf(itemsIn(items, same));
}
