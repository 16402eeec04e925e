// Which elements are a group's items.
import { firstOf } from '../../dom/arrays.js';
import { isFocusableKind, isUsable } from '../../dom/elements.js';
import { ancestryBelow, hasDescendant, matches, stepFrom, subtreeOf } from '../../dom/flat.js';
import { isOpenPopover } from '../../dom/topLayer.js';
import { isVisible } from '../../dom/visibility.js';
import { ownersAround, type FoundResponder } from '../../runtime/index.js';
import { allItems, cellAround, countOr, ROW, rowAround } from '../../services/items/index.js';
import { layers } from '../../services/layers/index.js';
import { isBesideCheckedRadio } from '../../services/tabbing/index.js';
import { targetAround, targetsOf } from './targets.js';
import type { FoundGroup, GroupContext, GroupItems, GroupState } from './types.js';

export const LIST_ROLES =
  '[role=menu],[role=menubar],[role=listbox],[role=toolbar],[role=tablist],[role=radiogroup],' +
  '[role=grid],[role=tree],[role=treegrid],[role=group]';

export function stateOf(context: GroupContext): GroupState {
  context.state ??= {};
  return context.state;
}

function holdsFocusable(element: Element): boolean {
  let at = stepFrom(element, 'next', element);
  while (at && !isFocusableKind(at)) at = stepFrom(at, 'next', element);
  return !!at;
}

/** Whether an element is in an open dialog, popover or containing scope that lies inside the group. */
function isInInnerPopup({ instance }: GroupContext, element: Element, target: Element): boolean {
  const isOpenPopup = (at: Element): boolean =>
    (at.localName === 'dialog' && at.hasAttribute('open')) || isOpenPopover(at);
  if ([...ancestryBelow(target, element), target].some(isOpenPopup)) return true;
  if (!layers.length) return false;
  const owners = ownersAround(element);
  const between = owners.slice(0, owners.indexOf(instance));
  return layers.some((layer) => layer.containsFocus && between.includes(layer.instance));
}

const isUsableOrDisabled = (element: Element): boolean =>
  matches(element, ':disabled') ? isVisible(element) : isUsable(element);

/** `known` is any one of the group's targets. */
export function itemsOf(context: GroupContext, known: Element): GroupItems {
  const targets = targetsOf(context, known);
  const isTable = context.props.orientation === 'table';
  let hasItemsOutsidePopups: boolean | undefined;

  /** The list itself often has a `tabindex` too. */
  function isList(element: Element): boolean {
    return (
      (targets.isOnlyTarget(element) || matches(element, LIST_ROLES)) && holdsFocusable(element)
    );
  }

  /** In a table, a cell that can take focus is the item. In one that cannot, its controls are. */
  function hasPlaceOfItem(element: Element, target: Element): boolean {
    if (!isTable) return !isList(element);
    const cell = cellAround(element, target);
    return !!cell && (cell === element || (!isFocusableKind(cell) && !isList(element)));
  }

  /** A popup holds no items, unless it holds all that the group has. */
  function isLeftToPopup(element: Element, target: Element): boolean {
    if (!isInInnerPopup(context, element, target)) return false;
    const isOutside = (other: Element): boolean =>
      !isList(other) && !isInInnerPopup(context, other, targets.topOf(other));
    hasItemsOutsidePopups ??= !!firstOf(allItems({ ...items, isItem: isOutside }));
    return hasItemsOutsidePopups;
  }

  function isItemIf(isAvailable: (element: Element) => boolean, element: Element): boolean {
    const target = targetAround(context, element);
    return (
      !!target &&
      // Kits put an invisible input with `aria-hidden` beside a select or a switch, for forms.
      element.getAttribute('aria-hidden') !== 'true' &&
      hasPlaceOfItem(element, target) &&
      isAvailable(element) &&
      !isBesideCheckedRadio(element) &&
      !isLeftToPopup(element, target)
    );
  }

  const items: GroupItems = {
    ...targets,
    context,
    isTable,
    state: stateOf(context),
    owner: 'FocusGroup',
    get count() {
      return countOr(context.props.count);
    },
    mayBeItem: isFocusableKind,
    isItem: (element) => isItemIf(isUsable, element),
    isItemOrDisabled: (element) => isItemIf(isUsableOrDisabled, element),
    manages(element) {
      const target = targetAround(context, element);
      if (!target || isLeftToPopup(element, target)) return false;
      // A table's caption, and whatever stands beside its rows, keep their own tab stops.
      return !isTable || !!rowAround(element, target) || hasDescendant(element, ROW);
    },
    indexedPartOf: (element) => (isTable && rowAround(element, targets.topOf(element))) || element,
  };
  return items;
}

/** The items of a group that a service has found by its role. */
export function itemsOfFound(found: FoundResponder): GroupItems {
  const { context, target } = found as FoundGroup;
  return itemsOf(context, target);
}

/** The items of a group, found through any element that is or was in it. */
export function itemsNear(context: GroupContext, near: Element[]): GroupItems | undefined {
  if (!context.enabled) return undefined;
  const inGroup = near.find((element) => element.isConnected && targetAround(context, element));
  const target = inGroup ? targetAround(context, inGroup) : context.targets()[0];
  return target && itemsOf(context, target);
}

export const isItemOf = (items: GroupItems, element: Element | undefined): element is Element =>
  !!element?.isConnected && items.mayBeItem(element) && items.isItem(element);

/** The outermost enabled group around an element that is nested in this one, which counts as a single item. */
export function innerGroupOf({ context }: GroupItems, element: Element): FoundGroup | undefined {
  const around = context.find(element);
  const inner = around.slice(
    0,
    Math.max(
      0,
      around.findIndex((found) => found.context === context),
    ),
  );
  return inner.findLast((found) => found.context.enabled);
}

/** The cell that an element lies strictly inside, if that cell is an item. */
export function cellItemAround(items: GroupItems, element: Element): Element | undefined {
  const cell = items.isTable && cellAround(element, items.topOf(element));
  return cell && cell !== element && isFocusableKind(cell) ? cell : undefined;
}

/** The controls in a cell, whatever their `tabindex`. */
export const controlsIn = (items: GroupItems, cell: Element): Element[] =>
  subtreeOf(cell).filter(
    (element) =>
      element !== cell &&
      isFocusableKind(element) &&
      element.getAttribute('aria-hidden') !== 'true' &&
      isUsable(element) &&
      !isBesideCheckedRadio(element) &&
      items.manages(element),
  );
