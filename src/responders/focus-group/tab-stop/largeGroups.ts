// Rewriting every tab index of a large group would make a Tab slow. So for the moment of a Tab, an invisible stop
// stands at each end of it. The browser's step out starts from one, and its step in ends on one.
import { DIRECTIONS, startFor, type Direction } from '../../../dom/direction.js';
import { isFocusableKind } from '../../../dom/elements.js';
import {
  ancestry,
  closest,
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
function* elementsOf(items: GroupItems, direction: Direction): Generator<Element> {
  for (let top = items.endTop(startFor(direction)); top; top = items.nextTop(top, direction)) {
    let at: Element | undefined = direction === 'previous' ? lastDescendantOf(top) : top;
    for (; at; at = stepFrom(at, direction, top)) yield at;
  }
}

export function isLargeGroup(items: GroupItems): boolean {
  let elements = 0;
  let controls = 0;
  for (const element of elementsOf(items, 'next')) {
    elements++;
    if (isFocusableKind(element)) controls++;
    if (controls > LARGE_GROUP || elements > MOST_ELEMENTS) return true;
  }
  return false;
}

/** Firefox's Tab reaches a table's caption after its rows, so a caption counts as being at both ends. */
function captionOver(item: Element, items: GroupItems): Element | undefined {
  const caption = (closest(item, 'table') as HTMLTableElement | undefined)?.caption;
  const isOwn = !!caption && encloses(items.topOf(item), caption) && !items.manages(caption);
  return isOwn ? caption : undefined;
}

/** The outermost element where a walk into a group starts, that holds no stop of its own, as a table's caption may. */
function edgeOf(items: GroupItems, inwards: Direction): Element {
  let ownStop: Element | undefined;
  for (const element of elementsOf(items, inwards)) {
    if (!isFocusableKind(element)) continue;
    if (!items.manages(element)) {
      ownStop = element;
      continue;
    }
    ownStop ??= captionOver(element, items);
    if (!ownStop) break;
    return ancestry(element).findLast((at) => !encloses(at, ownStop)) ?? element;
  }
  return items.endTop(startFor(inwards))!;
}

export interface EndGuards {
  readonly items: GroupItems;
  readonly before: HTMLElement;
  readonly after: HTMLElement;
}

export function addEndGuards(items: GroupItems): EndGuards {
  const [before, after] = DIRECTIONS.map((inwards) => {
    const edge = edgeOf(items, inwards);
    const isLast = inwards === 'previous';
    const guard = createGuard();
    // All outside a modal dialog is inert, another library's trap ends at its dialog, and a popover has its own order.
    const isInside = matches(edge, `${DIALOG},[popover]`) && !!endChildOf(edge, 'first');
    if (!isInside) guard.slot = edge.getAttribute('slot') ?? '';
    const inner = isLast ? 'beforeend' : 'afterbegin';
    const outer = isLast ? 'afterend' : 'beforebegin';
    Element.prototype.insertAdjacentElement.call(edge, isInside ? inner : outer, guard);
    return guard;
  });
  return { items, before: before!, after: after! };
}
