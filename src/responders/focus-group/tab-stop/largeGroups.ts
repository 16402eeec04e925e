// Rewriting every tab index of a large group would make a Tab slow. So for the moment of a Tab, an invisible stop
// stands at each end of it. The browser's step out starts from one, and its step in ends on one.
import { isFocusableKind } from '../../../dom/elements.js';
import {
  ancestry,
  encloses,
  endChildOf,
  lastDescendantOf,
  matches,
  stepFrom,
} from '../../../dom/flat.js';
import { createGuard, LARGE_GROUP } from '../../../services/tabbing/index.js';
import type { GroupItems } from '../types.js';
import { DIALOG } from './nextGroups.js';

/** A group with few controls may yet hold a great deal else. */
const MOST_ELEMENTS = 1000;

/** A group's elements in the page's order, or from its last. */
function* elementsOf(items: GroupItems, backwards: boolean): Generator<Element> {
  for (let top = items.endTop(backwards); top; top = items.nextTop(top, backwards)) {
    let at: Element | undefined = backwards ? lastDescendantOf(top) : top;
    for (; at; at = stepFrom(at, backwards, top)) yield at;
  }
}

export function isLargeGroup(items: GroupItems): boolean {
  let elements = 0;
  let controls = 0;
  for (const element of elementsOf(items, false)) {
    elements++;
    if (isFocusableKind(element)) controls++;
    if (controls > LARGE_GROUP || elements > MOST_ELEMENTS) return true;
  }
  return false;
}

/** The outermost element at one end of a group that holds no stop of its own, as a table's caption may. */
function edgeOf(items: GroupItems, isLast: boolean): Element {
  let ownStop: Element | undefined;
  for (const element of elementsOf(items, isLast)) {
    if (!isFocusableKind(element)) continue;
    if (!items.manages(element)) ownStop = element;
    else if (!ownStop) break;
    else return ancestry(element).findLast((at) => !encloses(at, ownStop)) ?? element;
  }
  return items.endTop(isLast)!;
}

export interface EndGuards {
  readonly items: GroupItems;
  readonly before: HTMLElement;
  readonly after: HTMLElement;
}

export function addEndGuards(items: GroupItems): EndGuards {
  const [before, after] = [false, true].map((isLast) => {
    const edge = edgeOf(items, isLast);
    const guard = createGuard();
    // All outside a modal dialog is inert, another library's trap ends at its dialog, and a popover has its own order.
    const isInside = matches(edge, `${DIALOG},[popover]`) && !!endChildOf(edge, isLast);
    if (!isInside) guard.slot = edge.getAttribute('slot') ?? '';
    const inner = isLast ? 'beforeend' : 'afterbegin';
    const outer = isLast ? 'afterend' : 'beforebegin';
    Element.prototype.insertAdjacentElement.call(edge, isInside ? inner : outer, guard);
    return guard;
  });
  return { items, before: before!, after: after! };
}
