// Follows the element that has focus in a group, and moves focus on when that is removed, disabled or reused.
import { firstOf } from '../../dom/arrays.js';
import { isField } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { focusedIn, focusWithoutScrolling } from '../../dom/focus.js';
import { batch } from '../../runtime/index.js';
import { modalityAt, muteHeldKey } from '../../services/input/index.js';
import {
  choicesFromIndex,
  INDEX_ATTRIBUTES,
  indexOfItem,
  itemAtIndex,
  type Choices,
} from '../../services/items/index.js';
import { itemsNear, itemsOf } from './items.js';
import { moveFocus } from './move.js';
import { focusListInstead } from './standIn.js';
import { successorsOf, whereaboutsOf } from './successor.js';
import { placeOfItem } from './tableKeys.js';
import type { FocusedElement, GroupContext, GroupItems } from './types.js';

function* choicesAround(items: GroupItems, index: number): Choices {
  yield* choicesFromIndex(items, index, 1);
  yield* choicesFromIndex(items, index - 1, -1);
}

/** Where a long list's focus goes. Only if the list became shorter was the item deleted, and not scrolled away. */
function recoverInLongList(
  items: GroupItems,
  last: FocusedElement,
  isDeleted: boolean,
  around: Element[],
): void {
  const index = isDeleted ? Math.min(last.index!, items.count! - 1) : last.index!;
  focusListInstead(items, around, index < 0 ? undefined : index);
  items.state.standIn?.giveBack();
  if (!isDeleted || index < 0 || !items.state.standIn || items.state.pending) return;
  moveFocus(items, choicesAround(items, index));
}

export function followFocusedElement(
  context: GroupContext,
  target: Element,
  element: Element,
): FocusedElement {
  const first = itemsOf(context, target);
  const { state } = first;
  let whereabouts = whereaboutsOf(element, target);
  let { count } = first;
  const observer = new MutationObserver(check);
  const last: FocusedElement = {
    element,
    index: indexOfItem(first, element),
    hasFocus: true,
    flush: () => check(observer.takeRecords()),
    stop: () => observer.disconnect(),
  };
  // The column of a long table's cell cannot be found once its row has been scrolled away. A key that is
  // moving focus here has noted the place already, and adds the item afterwards.
  const isPlaceNoted = state.tablePlace && !state.tablePlace.item;
  if (first.isTable && count !== undefined && !isPlaceNoted)
    state.tablePlace = placeOfItem(first, element);

  function check(records: MutationRecord[]): void {
    const around = whereabouts.map((step) => step.element);
    const items = state.last === last && !last.isGone && itemsNear(context, around);
    if (!items) return;
    const countBefore = count;
    count = items.count;
    const isThere = element.isConnected && !matches(element, ':disabled');
    const index = element.isConnected ? indexOfItem(items, element) : undefined;
    // When rows are added or deleted before it, an item's index changes too.
    if (isThere && (index === last.index || count !== countBefore)) {
      last.index = index;
      whereabouts = whereaboutsOf(element, items.topOf(element));
      return;
    }
    last.isGone = !element.isConnected || isThere;
    const isDeleted = (count ?? 0) < (countBefore ?? 0);
    const isRowGone =
      last.index !== undefined && count !== undefined && isIndexGone(items, around, last.index);
    const successors = (): Iterable<Element> =>
      isRowGone ? [] : successorsOf(items, whereabouts, records);
    last.successor = isRowGone
      ? itemAtIndex(items, Math.min(last.index!, count! - 1))
      : firstOf(successors());

    const focused = focusedIn(element.ownerDocument);
    if (!last.hasFocus || (focused && focused !== element)) return;
    batch(() => {
      muteHeldKey();
      if (isRowGone) return recoverInLongList(items, last, isDeleted, around);
      // A field would open the phone's keyboard.
      const isUnwanted = (item: Element): boolean => modalityAt(item) === 'touch' && isField(item);
      const next = firstOf(
        successors(),
        (item) => !isUnwanted(item) && focusWithoutScrolling(item),
      );
      if (!next) focusListInstead(items, around.slice(1), undefined);
    });
  }

  for (const step of whereabouts) {
    observer.observe(step.element, {
      childList: true,
      attributeFilter: ['disabled', ...INDEX_ATTRIBUTES],
    });
  }
  return last;
}

/** Whether the element that told an index is gone or tells another. If not, only a control in it has gone. */
function isIndexGone(items: GroupItems, around: Element[], index: number): boolean {
  return !around.some((element) => element.isConnected && indexOfItem(items, element) === index);
}
