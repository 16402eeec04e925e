// Follows one item of a list. An element is not an identity: React moves it, remounts it, and in a virtual
// list reuses it for another item.
import { noteScrollPositions } from '../../dom/scrolling.js';
import { elementAtIndex, indexedElementOf, indexOfItem, renderedIndexesOf } from './indexes.js';
import type { ItemList } from './types.js';

export type ItemFate =
  /** The element is still the item's, though it may be hidden or disabled, or only its row may be left. */
  | 'there'
  /** Scrolling has unmounted its element, or has reused that for another index. */
  | 'scrolled away'
  /** Its element has gone though the list is as long as before: it was remounted, or sorted out of view. */
  | 'unmounted'
  /** Its element has gone, and the list has become shorter. */
  | 'deleted';

export interface FollowedItem {
  readonly element: Element;
  /** In a long list: its index, and the element that told that. */
  index: number | undefined;
  readonly row: Element | undefined;
  fate: ItemFate;
  /** The row of another item, which has moved up to its index. */
  otherRow?: Element | undefined;
  /** Compares the list with the last look. `isRevealing` says that the app has been asked to scroll. */
  look(list: ItemList, isRevealing?: boolean): void;
}

export function followItem(first: ItemList, element: Element): FollowedItem {
  const row = indexedElementOf(first, element);
  let { count } = first;
  let rendered = renderedIndexesOf(first);
  let scrolledSince = row && noteScrollPositions(element);

  function look(list: ItemList, isRevealing = false): void {
    if (!row || item.index === undefined || list.count === undefined) return;
    const before = { count: count ?? 0, rendered };
    count = list.count;
    rendered = renderedIndexesOf(list);
    // A sort changes which row has which index, but not which indexes are rendered.
    const hasShifted = rendered.text !== before.rendered.text;
    const hasScrolled = hasShifted && (isRevealing || !!scrolledSince?.().length);
    if (item.fate !== 'there') {
      if (count < before.count) item.index = Math.min(item.index, Math.max(count - 1, 0));
    } else if (row.isConnected) {
      const index = indexOfItem(list, row);
      // When rows are added or deleted before it, an item's index changes too.
      const isReused = index !== item.index && hasScrolled && count === before.count;
      if (isReused) item.fate = 'scrolled away';
      else item.index = index;
      if (hasShifted) scrolledSince = noteScrollPositions(row);
    } else if (count < before.count) {
      item.fate = 'deleted';
      item.index = Math.min(item.index, Math.max(count - 1, 0));
    } else {
      const atIndex = elementAtIndex(list, item.index);
      item.fate = hasScrolled ? 'scrolled away' : 'unmounted';
      if (!hasScrolled && atIndex && before.rendered.rows.includes(atIndex))
        item.otherRow = atIndex;
    }
  }

  const item: FollowedItem = {
    element,
    row,
    index: indexOfItem(first, element),
    fate: 'there',
    look,
  };
  return item;
}

/**
 * The element that is the same item now: its own unless that was reused, or else one with its `id`, or else in a
 * long list the row that has its index. There is none while it is not rendered.
 */
export function findSameItem(list: ItemList, item: FollowedItem): Element | undefined {
  const { element, fate, index, otherRow } = item;
  if (fate === 'there' && element.isConnected) return element;
  const hasUsableId = !!element.id && fate !== 'scrolled away';
  const [namesake] = hasUsableId ? list.select(`[id=${JSON.stringify(element.id)}]`) : [];
  if (namesake) return namesake;
  const row = fate !== 'there' && index !== undefined && elementAtIndex(list, index);
  return row && row !== otherRow ? row : undefined;
}
