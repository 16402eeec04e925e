// Follows the element that has focus in a group, and moves focus on when that is removed, disabled or reused.
import { firstOf } from '../../dom/arrays.js';
import { isField } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { focusedIn, focusWithoutScrolling } from '../../dom/focus.js';
import { batch } from '../../runtime/index.js';
import { createTryLimit } from '../../services/focus/index.js';
import { modalityAt, muteHeldKey } from '../../services/input/index.js';
import {
  candidatesFromIndex,
  INDEX_ATTRIBUTES,
  indexOfItem,
  itemAtIndex,
  type ItemCandidates,
} from '../../services/items/index.js';
import { itemsNear, itemsOf } from './items.js';
import { moveFocus } from './move.js';
import { focusListInstead } from './standIn.js';
import { ancestorPathOf, successorsOf } from './successor.js';
import { placeOfItem } from './tableKeys.js';
import type { FocusedElement, GroupContext, GroupItems } from './types.js';

const mayTryAgain = /* @__PURE__ */ createTryLimit('Focus');

function* candidatesAround(items: GroupItems, index: number): ItemCandidates {
  yield* candidatesFromIndex(items, index, 1);
  yield* candidatesFromIndex(items, index - 1, -1);
}

/** Where focus goes in a virtual list. Only if the list became shorter was the item deleted, and not scrolled away. */
function recoverInLongList(
  items: GroupItems,
  tracked: FocusedElement,
  isDeleted: boolean,
  ancestors: Element[],
): void {
  const index = isDeleted ? Math.min(tracked.index!, items.count! - 1) : tracked.index!;
  focusListInstead(items, ancestors, index < 0 ? undefined : index);
  items.state.standIn?.giveBack();
  if (!isDeleted || index < 0 || !items.state.standIn || items.state.pending) return;
  moveFocus(items, candidatesAround(items, index));
}

export function followFocusedElement(
  context: GroupContext,
  target: Element,
  element: Element,
): FocusedElement {
  const initialItems = itemsOf(context, target);
  const { state } = initialItems;
  let ancestorPath = ancestorPathOf(element, target);
  let { count } = initialItems;
  const observer = new MutationObserver(check);
  const tracked: FocusedElement = {
    element,
    index: indexOfItem(initialItems, element),
    hasFocus: true,
    flush: () => check(observer.takeRecords()),
    stop: () => observer.disconnect(),
  };
  // The column of a long table's cell cannot be found once its row has been scrolled away. A key that is
  // moving focus here has noted the place already, and adds the item afterwards.
  const isPlaceNoted = state.tablePlace && !state.tablePlace.item;
  if (initialItems.isTable && count !== undefined && !isPlaceNoted)
    state.tablePlace = placeOfItem(initialItems, element);

  function check(records: MutationRecord[]): void {
    const ancestors = ancestorPath.map((step) => step.element);
    const items = state.last === tracked && !tracked.isGone && itemsNear(context, ancestors);
    if (!items) return;
    const countBefore = count;
    count = items.count;
    const isThere = element.isConnected && !matches(element, ':disabled');
    const index = element.isConnected ? indexOfItem(items, element) : undefined;
    // When rows are added or deleted before it, an item's index changes too.
    if (isThere && (index === tracked.index || count !== countBefore)) {
      tracked.index = index;
      ancestorPath = ancestorPathOf(element, items.topOf(element));
      return;
    }
    // It is still there with another index, so a virtual list has reused it for another item.
    const isReused = isThere;
    tracked.isGone = !element.isConnected || isReused;
    const isDeleted = (count ?? 0) < (countBefore ?? 0);
    const isRowGone =
      tracked.index !== undefined &&
      count !== undefined &&
      isIndexGone(items, ancestors, tracked.index);
    const successors = (): Iterable<Element> =>
      isRowGone ? [] : successorsOf(items, ancestorPath, records);
    tracked.successor = isRowGone
      ? itemAtIndex(items, Math.min(tracked.index!, count! - 1))
      : firstOf(successors());

    const focused = focusedIn(element.ownerDocument);
    if (!tracked.hasFocus || (focused && focused !== element) || !mayTryAgain()) return;
    batch(() => {
      muteHeldKey();
      if (isRowGone) return recoverInLongList(items, tracked, isDeleted, ancestors);
      // A field would open the phone's keyboard.
      const isUnwanted = (item: Element): boolean => modalityAt(item) === 'touch' && isField(item);
      const next = firstOf(
        successors(),
        (item) => !isUnwanted(item) && focusWithoutScrolling(item),
      );
      if (!next) focusListInstead(items, ancestors.slice(1), undefined);
    });
  }

  for (const step of ancestorPath) {
    observer.observe(step.element, {
      childList: true,
      attributeFilter: ['disabled', ...INDEX_ATTRIBUTES],
    });
  }
  return tracked;
}

/** Whether none of these elements is still in the page with this index. If one is, only a control in it has gone. */
function isIndexGone(items: GroupItems, ancestors: Element[], index: number): boolean {
  return !ancestors.some((element) => element.isConnected && indexOfItem(items, element) === index);
}
