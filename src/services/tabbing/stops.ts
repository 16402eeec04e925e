// Moves focus among the tab stops of some regions, where the browser cannot do it for us.
import { closest } from '../../dom/flat.js';
import { tryFocus } from '../../dom/focus.js';
import { isInert } from '../../dom/topLayer.js';
import { withGroups } from './groups.js';
import {
  isFocusableKind,
  isSameStop,
  isStop,
  isUsable,
  stopCertaintyOf,
  tabIndexOf,
  tabOrderOf,
} from './order.js';

/** What Tab passes from an element on, up to the end, and then what it would pass after wrapping. */
export function splitAt(
  order: Element[],
  from: Element | undefined,
  backwards: boolean,
): [ahead: Element[], wrapped: Element[]] {
  const all = backwards ? [...order].reverse() : order;
  const at = from ? all.indexOf(from) : -1;
  if (!from || at < 0) return [[], all];
  return [all.slice(at + 1).filter((element) => !isSameStop(from, element)), all];
}

/** Focuses the first stop that accepts it, as Tab does, which selects a field's text. */
export function tabToFirst(candidates: Element[]): boolean {
  const stop = candidates.find((element) => isStop(element) && tryFocus(element));
  if (stop?.localName === 'input') (stop as HTMLInputElement).select();
  return !!stop;
}

/** Focuses the first tab stop without scrolling, or else anything that can take focus. */
export function enter(regions: Element[]): boolean {
  const order = tabOrderOf(regions);
  const isTabStop = withGroups(isStop);
  const accepts = (element: Element): boolean => tryFocus(element, { preventScroll: true });
  return (
    order.some((element) => isTabStop(element) && accepts(element)) ||
    order.some((element) => isFocusableKind(element) && isUsable(element) && accepts(element))
  );
}

/** Where the browser's own Tab goes from an element in the plain case, found without listing every stop. */
export function neighbourOf(from: Element, backwards: boolean): Element | undefined {
  const isPlain = (element: Element): boolean =>
    !element.shadowRoot && !element.assignedSlot && element.localName !== 'slot';
  const isInOrder = (element: Element): boolean =>
    tabIndexOf(element) <= 0 && !closest(element, '[popover]');
  if (!isPlain(from) || !isInOrder(from)) return undefined;
  const walker = from.ownerDocument.createTreeWalker(from.getRootNode(), NodeFilter.SHOW_ELEMENT);
  const step = () => (backwards ? walker.previousNode() : walker.nextNode()) as Element | null;
  walker.currentNode = from;
  for (let next = step(); next && isPlain(next); next = step()) {
    const certainty = stopCertaintyOf(next);
    if (!certainty) continue;
    return certainty === 'certain' && isInOrder(next) && !isInert(next) ? next : undefined;
  }
  return undefined;
}
