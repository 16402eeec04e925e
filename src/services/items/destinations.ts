// Where `focusItem` leads in a list.
import { warn } from '../../dev/checks.js';
import { firstOf } from '../../dom/arrays.js';
import { candidatesAfter, candidatesFromEnd, candidatesFromIndex } from './candidates.js';
import { indexAttributeOf } from './indexes.js';
import type { ItemCandidates, ItemDestination, ItemList, ItemPosition } from './types.js';
import { allItems, itemsAfter, itemsIn } from './walk.js';

/** Whether a list goes by its `count`. One that has rendered no item yet does too. */
export const goesByIndex = (list: ItemList): boolean =>
  list.count !== undefined && (!!indexAttributeOf(list) || !firstOf(allItems(list)));

/** Whether an index is one of `length`. Development warns of one that is not. */
export function isInRange({ owner }: ItemList, index: number, length: number): boolean {
  const isIn = index >= 0 && index < length;
  if (process.env.NODE_ENV !== 'production' && !isIn) {
    warn(
      `focusItem: the index ${index} is out of range, so nothing moved. ` +
        `Count from 0, and stay below ${length} in this <${owner}>.`,
    );
  }
  return isIn;
}

/** The element at an index among some, which are read no further. */
export function elementNumber(
  list: ItemList,
  elements: Iterable<Element>,
  index: number,
): Element | undefined {
  let length = 0;
  for (const element of elements) if (length++ === index) return element;
  isInRange(list, index, length);
  return undefined;
}

function* fromElement(list: ItemList, first: Element): Generator<Element> {
  if (list.isItem(first)) yield first;
  yield* itemsAfter(list, first, 'next');
}

/** An index of a disabled item leads to the next one that is not. */
function candidatesAtIndex(
  list: ItemList,
  index: number,
  counted: Iterable<Element>,
): ItemCandidates | undefined {
  if (goesByIndex(list)) {
    return isInRange(list, index, list.count!) ? candidatesFromIndex(list, index, 1) : undefined;
  }
  const element = elementNumber(list, counted, index);
  return element && fromElement(list, element);
}

/** An element around an item, such as its row, stands for the first item in it. */
function candidatesIn(list: ItemList, element: Element): ItemCandidates | undefined {
  const item = element.isConnected && firstOf(itemsIn(list, element));
  if (process.env.NODE_ENV !== 'production' && !item) {
    warn(
      `focusItem: this <${element.localName}> is no item of the <${list.owner}>, so nothing moved. ` +
        'Pass an item that is shown and not disabled, or its index.',
    );
  }
  return item ? [item] : undefined;
}

interface DestinationOptions {
  from: ItemPosition;
  wrap: boolean;
  /** The elements that an index counts, in order: the items, disabled ones too. */
  counted: Iterable<Element>;
}

/** Nothing if there is no such item. */
export function candidatesAtDestination(
  list: ItemList,
  to: ItemDestination,
  { from, wrap, counted }: DestinationOptions,
): ItemCandidates | undefined {
  if (typeof to === 'number') return candidatesAtIndex(list, to, counted);
  if (typeof to === 'object') return candidatesIn(list, to);
  if (to === 'next' || to === 'previous') return candidatesAfter(list, from, to, wrap);
  return candidatesFromEnd(list, to === 'first' ? 'next' : 'previous');
}
