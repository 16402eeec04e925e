// Moves focus among tab stops, where the browser cannot do it for us.
import { isFocusableKind, isUsable } from '../../dom/elements.js';
import { focusWithoutScrolling, tryFocus } from '../../dom/focus.js';
import { stopsWithGroups } from './groups.js';
import { tabOrderOf } from './order.js';
import { isStop } from './stops.js';

/** Focuses the first stop that accepts it, as a Tab from `from` does, which selects a field's text. */
export function tabToFirst(candidates: Element[], from?: Element, backwards?: boolean): boolean {
  const isTabStop = stopsWithGroups(isStop, from, backwards);
  const stop = candidates.find((element) => isTabStop(element) && tryFocus(element));
  if (stop?.localName === 'input') (stop as HTMLInputElement).select();
  return !!stop;
}

/** Focuses the first tab stop without scrolling, or else anything that can take focus. */
export function focusFirstStop(regions: Element[]): boolean {
  const order = tabOrderOf(regions);
  const isTabStop = stopsWithGroups(isStop);
  const canTakeFocus = (element: Element): boolean => isFocusableKind(element) && isUsable(element);
  return [isTabStop, canTakeFocus].some((test) =>
    order.some((element) => test(element) && focusWithoutScrolling(element)),
  );
}
