// The groups that one Tab concerns: the one that it leaves, and the one that it may enter.
import { opposite, startFor, type Direction } from '../../../dom/direction.js';
import { isFocusableKind } from '../../../dom/elements.js';
import { closest, elementAfter, encloses, lastDescendantOf, stepFrom } from '../../../dom/flat.js';
import {
  popoverOf,
  stopCertaintyOf,
  tabGroupOf,
  tabIndexOf,
} from '../../../services/tabbing/index.js';
import { itemsOfFound } from '../items.js';
import type { GroupItems } from '../types.js';
import { entryOf } from './entry.js';

/** Other libraries' focus traps wrap Tab at the ends of one of these. */
export const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

export type GroupsByContext = Map<object, GroupItems>;

export function groupManaging(element: Element): GroupItems | undefined {
  const found = tabGroupOf(element);
  return found && itemsOfFound(found);
}

const endOf = (element: Element, direction: Direction): Element =>
  direction === 'previous' ? lastDescendantOf(element) : element;

/** The element that Tab comes to after passing all of a group. */
function elementBeyond(items: GroupItems, direction: Direction): Element | undefined {
  const top = items.endTop(startFor(opposite(direction)))!;
  return direction === 'previous' ? stepFrom(top, 'previous') : elementAfter(top);
}

/** Walks as Tab does, up to the first stop, and adds the groups on the way. It gives that stop. */
function walkToStop(
  first: Element | undefined,
  direction: Direction,
  groups: GroupsByContext,
  leaving?: GroupItems,
): Element | undefined {
  for (let at = first; at;) {
    const items = isFocusableKind(at) ? groupManaging(at) : undefined;
    if (items && items.context !== leaving?.context) {
      groups.set(items.context, items);
      if (entryOf(items)) return at;
    } else if (!items && isFocusableKind(at) && stopCertaintyOf(at) === 'certain') return at;
    at = items ? elementBeyond(items, direction) : stepFrom(at, direction);
  }
  return undefined;
}

/** Adds the groups for a Tab that starts at an element. */
export function addGroupsFrom(from: Element, direction: Direction, groups: GroupsByContext): void {
  const leaving = groupManaging(from);
  if (leaving) groups.set(leaving.context, leaving);
  const stop = walkToStop(stepFrom(from, direction), direction, groups, leaving);
  const popover = direction === 'next' && popoverOf(from);
  if (popover) walkToStop(popover, 'next', groups);
  // At the end of a dialog or of the page, Tab may go on from the other end. So it does after a positive index.
  const dialog = closest(from, DIALOG);
  if (dialog && !encloses(dialog, stop))
    walkToStop(endOf(dialog, direction), direction, groups, leaving);
  if (!stop || tabIndexOf(from) > 0) addGroupsFromEdge(from.ownerDocument, direction, groups);
}

/** Adds the groups for a Tab that comes into a page from outside it. */
export function addGroupsFromEdge(
  page: Document,
  direction: Direction,
  groups: GroupsByContext,
): void {
  walkToStop(endOf(page.documentElement, direction), direction, groups);
}
