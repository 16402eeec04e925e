// Which of the page's code lies between the focus and a claimant, and so sees a key first.
import { hasHandler, ownersAbove, ownersAround } from '../../runtime/index.js';
import type { Turn } from './types.js';

const elementsOf = (owners: object[]): Element[] =>
  owners.filter((owner): owner is Element => 'nodeType' in owner);

export const handlesKeys = (element: Element): boolean =>
  hasHandler(element, 'onKeyDown') || hasHandler(element, 'onKeyDownCapture');

/** The elements around a responder. */
export const elementsAbove = (instance: object): Element[] => elementsOf(ownersAbove(instance));

/** The elements from the focus up to a responder, or up to the first ancestor that the two share. */
export function elementsBetween(origin: Element, instance: object): Element[] {
  const above = elementsAbove(instance);
  return elementsOf(ownersAround(origin)).filter((element) => !above.includes(element));
}

export const afterAllCode = (event: Event): Turn => ({
  edge: event.composedPath().at(-1),
  yieldsToAll: true,
});

export function afterInnerCode(event: Event, origin: Element, instance: object): Turn {
  const between = elementsBetween(origin, instance);
  return {
    edge: event.composedPath().findLast((node) => between.includes(node as Element)) ?? origin,
    waitsForReact: between.some(handlesKeys),
    yieldsToAll: between.some((element) => hasHandler(element, 'onKeyDownCapture')),
  };
}
