// Which item Tab enters a group at, and where Tab goes from inside it.
import { firstOf } from '../../../dom/arrays.js';
import { signOf, type Direction } from '../../../dom/direction.js';
import { keepsArrowKeys } from '../../../dom/elements.js';
import { encloses, matches } from '../../../dom/flat.js';
import { allItems, itemAtIndex, itemsAfter } from '../../../services/items/index.js';
import { isSameRadioGroup } from '../../../services/tabbing/index.js';
import { cellItemAround, controlsIn, isItemOf } from '../items.js';
import { elementOfLastItem } from '../lost-focus/lastItem.js';
import type { GroupItems } from '../types.js';

const CURRENT = '[aria-current]:not([aria-current=false],[aria-current=""])';

const CHOSEN = `[aria-selected=true],[aria-checked=true],${CURRENT}`;

/** Where one of these is chosen, it is the group's value. A toolbar's toggles are not. */
const SINGLE_CHOICE = `[role=tab],[role=option],[role=treeitem],${CURRENT}`;

const RADIO = '[role=radio],[role=menuitemradio]';

/** The chosen item, if there is exactly one and it is the group's value. */
export function onlyChosenItem(items: GroupItems): Element | undefined {
  const chosen: Element[] = [];
  for (const element of items.select(CHOSEN)) {
    if (!matches(element, `${SINGLE_CHOICE},${RADIO}`) || !isItemOf(items, element)) continue;
    if (chosen.push(element) > 1) return undefined;
  }
  const [only] = chosen;
  if (!only || matches(only, SINGLE_CHOICE)) return only;
  return firstOf(allItems(items), (item) => !matches(item, RADIO)) ? undefined : only;
}

/** The item that last had focus, if it is rendered. */
export function lastFocusedItem(items: GroupItems): Element | undefined {
  const { last } = items.state;
  last?.look();
  const element = last && elementOfLastItem(items, last);
  const item = element && (cellItemAround(items, element) ?? element);
  if (isItemOf(items, item)) return item;
  const index = last?.item.index;
  return index === undefined ? undefined : itemAtIndex(items, index);
}

/** Whether the app has chosen another item since focus left. */
export function newlyChosenItem(items: GroupItems): Element | undefined {
  const { last, hasFocus, chosenAtLeaving } = items.state;
  const chosen = last && !hasFocus && onlyChosenItem(items);
  return chosen && chosen !== chosenAtLeaving ? chosen : undefined;
}

export const entryOf = (items: GroupItems): Element | undefined =>
  newlyChosenItem(items) ??
  lastFocusedItem(items) ??
  firstOf(items.select(CHOSEN), (element) => isItemOf(items, element)) ??
  firstOf(allItems(items));

/** The one element of a group that a Tab may go to. From inside there is usually none, since Tab leaves. */
export function tabStopOf(
  items: GroupItems,
  from: Element | undefined,
  direction: Direction,
): Element | undefined {
  if (!from || !items.manages(from)) return entryOf(items);
  const cell = cellItemAround(items, from);
  if (cell) {
    const controls = controlsIn(items, cell);
    const at = controls.findLastIndex((control) => encloses(control, from));
    return controls[at + signOf(direction)];
  }
  // The arrow keys cannot lead past such an item, so Tab does.
  if (!keepsArrowKeys(from)) return undefined;
  return firstOf(itemsAfter(items, from, direction), (item) => !isSameRadioGroup(from, item));
}
