// Claims the keys of a group, and finds where each leads.
import { opposite } from '../../../dom/direction.js';
import { isField, keepsArrowKeys } from '../../../dom/elements.js';
import { isChord } from '../../../dom/events.js';
import { encloses, matches } from '../../../dom/flat.js';
import { focusedIn, tryFocus } from '../../../dom/focus.js';
import { hasBox, isSuspended } from '../../../dom/visibility.js';
import { defer } from '../../../runtime/index.js';
import { standInOwnerOf } from '../../../services/focus/index.js';
import { muteHeldKey } from '../../../services/input/index.js';
import {
  candidatesAfter,
  candidatesForLabel,
  candidatesFromEnd,
  candidatesOnePageOn,
  cellAround,
  positionOf,
  rowAround,
  searchWith,
  type ItemCandidates,
  type ItemPosition,
} from '../../../services/items/index.js';
import {
  claimAround,
  isPressedByKey,
  type Claim,
  type KeyView,
} from '../../../services/keys/index.js';
import { cellItemAround, controlsIn, itemsNear, itemsOf, LIST_ROLES } from '../items.js';
import type { FoundGroup, GroupItems } from '../types.js';
import { candidatesInGrid } from './grid.js';
import { moveFocus } from './move.js';
import { stepFor, type Step } from './steps.js';
import { candidatesInTable } from './table.js';

/** Where a key starts: from an item that is still to be rendered, or from the one that has focus. */
export function startOf(items: GroupItems, focused: Element): ItemPosition {
  const { pending, last } = items.state;
  if (pending) return { index: pending.index };
  if (last && standInOwnerOf(focused) === items.context) {
    const { element, index } = last.item;
    if (index !== undefined) return items.count ? { index } : {};
    return isSuspended(element) ? { item: element } : {};
  }
  const isList = items.isTable
    ? !rowAround(focused, items.topOf(focused))
    : (focused === items.topOf(focused) || matches(focused, LIST_ROLES)) && !items.isItem(focused);
  return isList ? {} : positionOf(items, focused);
}

function candidatesFor(items: GroupItems, from: ItemPosition, step: Step): ItemCandidates {
  const { orientation, wrap } = items.context.props;
  if (items.isTable) return candidatesInTable(items, from, step);
  if (step.toEnd) return candidatesFromEnd(items, opposite(step.direction));
  // With no layout, as under jsdom, a grid is a list.
  const isLaidOut =
    orientation === 'grid' && hasBox((from.item ?? items.endTop('first')!).getBoundingClientRect());
  if (isLaidOut) return candidatesInGrid(items, from, step);
  if (step.isPage) return candidatesOnePageOn(items, from, step.direction);
  return candidatesAfter(items, from, step.direction, !!wrap && wrap !== 'flow');
}

/** Enter and F2 go from a cell to its first control, and Escape goes back. */
function elementForCellKey(
  items: GroupItems,
  event: KeyboardEvent,
  focused: Element,
): Element | undefined {
  const { key, shiftKey } = event;
  if (isChord(event) || shiftKey) return undefined;
  if (key === 'Escape') return cellItemAround(items, focused);
  const isCell = cellAround(focused, items.topOf(focused)) === focused;
  // A Press on the cell or its row keeps Enter, and an editable cell keeps both.
  const enters = key === 'F2' || (key === 'Enter' && !isPressedByKey(event, focused));
  return isCell && enters && !isField(focused) ? controlsIn(items, focused)[0] : undefined;
}

/** Claims a key if it is this group's. Of the groups that do, the innermost gets it. */
export function claimGroupKey(
  { context, target }: FoundGroup,
  event: KeyboardEvent,
  { origin, isTraced }: KeyView,
): Claim | undefined {
  // Tests send keys to the list itself.
  const active = focusedIn(origin.ownerDocument);
  const focused = active && encloses(origin, active) ? active : origin;
  const search = searchWith(event, context);
  const step = search ? undefined : stepFor(event, context.props, target);
  const isCellKey = context.props.orientation === 'table' && /^(Enter|F2|Escape)$/.test(event.key);
  if (!search && !step && !isCellKey) return undefined;
  const items = itemsOf(context, target);
  if (!items.manages(focused)) return undefined;
  // Focus moves once the page's handlers have seen the key where it was pressed.
  const claim = (take: () => void): Claim => ({
    ...claimAround(context, target, () => defer(take)),
    continuesSearch: !!search && search.length > 1,
  });

  if (isCellKey) {
    const element = elementForCellKey(items, event, focused);
    if (!element) return undefined;
    return claim(() => {
      if (tryFocus(element)) muteHeldKey();
    });
  }
  if (keepsArrowKeys(focused) || cellItemAround(items, focused)) {
    if (isTraced) context.traceIgnored('focused control');
    return undefined;
  }
  return claim(() => {
    // The page's handlers may have rendered.
    const now = itemsNear(context, [focused, target]);
    if (!now) return;
    const from = startOf(now, focused.isConnected ? focused : now.endTop('first')!);
    now.state.search = search ? { text: search, at: event.timeStamp } : undefined;
    moveFocus(
      now,
      step ? candidatesFor(now, from, step) : candidatesForLabel(now, from, search!, context.props),
      event,
    );
  });
}
