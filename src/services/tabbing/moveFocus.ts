// Moves focus among tab stops, where the browser cannot do it for us.
import type { Direction } from '../../dom/direction.js';
import { isFocusableKind, isUsable } from '../../dom/elements.js';
import { tryFocus } from '../../dom/focus.js';
import { stopsWithGroups } from './groups.js';
import { tabOrderOf } from './order.js';
import { isStop } from './stops.js';

/** Focuses the first stop that accepts it, as a Tab from `from` does, which selects a field's text. */
export function tabToFirst(candidates: Element[], from?: Element, direction?: Direction): boolean {
  const isTabStop = stopsWithGroups(isStop, from, direction);
  const stop = candidates.find((element) => isTabStop(element) && tryFocus(element));
  if (stop?.localName === 'input') (stop as HTMLInputElement).select();
  return !!stop;
}

/** Where focus may enter some regions, best first: their tab stops, and then anything that can take focus. */
export function* firstStopsIn(regions: Element[]): Generator<Element> {
  const order = tabOrderOf(regions);
  const canTakeFocus = (element: Element): boolean => isFocusableKind(element) && isUsable(element);
  for (const test of [stopsWithGroups(isStop), canTakeFocus]) {
    for (const element of order) if (test(element)) yield element;
  }
}
