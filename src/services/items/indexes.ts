// The indexes of a long list's items, which the markup tells.
import { show, warn } from '../../dev/checks.js';
import { firstOf } from '../../dom/arrays.js';
import { closest, encloses } from '../../dom/flat.js';
import type { ItemList, ItemPosition } from './types.js';
import { allItems, itemsIn } from './walk.js';

/** The attributes that tell an index, best first, each with the number that it counts from. */
const FIRST_NUMBERS = { 'data-index': 0, 'aria-posinset': 1, 'aria-rowindex': 1 };

type IndexAttribute = keyof typeof FIRST_NUMBERS;

export const INDEX_ATTRIBUTES = /* @__PURE__ */ Object.keys(FIRST_NUMBERS) as IndexAttribute[];

/** `count`, if it is one. */
export const countOr = (count: unknown): number | undefined =>
  Number.isInteger(count) && (count as number) >= 0 ? (count as number) : undefined;

export function checkCount(owner: string, count: unknown): void {
  if (count === undefined || countOr(count) !== undefined) return;
  warn(
    `<${owner}>: count is ${show(count)}, so it is ignored. Pass the number of items, 0 or more.`,
  );
}

/** A list is made for one key, so this is looked up once for each. */
const attributes = /* @__PURE__ */ new WeakMap<ItemList, IndexAttribute>();

/** The attribute that a long list's items tell their index by. With none, it is treated as a short list. */
export function indexAttributeOf(list: ItemList): IndexAttribute | undefined {
  if (list.count === undefined) return undefined;
  if (attributes.has(list)) return attributes.get(list);
  const attribute = INDEX_ATTRIBUTES.find((name) => firstOf(list.select(`[${name}]`)));
  if (attribute) attributes.set(list, attribute);
  // An empty list has no item to tell an index, whatever else in it can take focus.
  if (
    process.env.NODE_ENV !== 'production' &&
    !attribute &&
    list.count &&
    firstOf(allItems(list))
  ) {
    warn(
      `<${list.owner}> has a count, but its items tell no index, so keys reach only those that are rendered. ` +
        'Give each item data-index, aria-posinset or aria-rowindex.',
    );
  }
  return attribute;
}

/** The element that tells an item's index: the item, or one around it. */
export function indexedElementOf(list: ItemList, item: Element): Element | undefined {
  const attribute = indexAttributeOf(list);
  const indexed = attribute && closest(list.indexedPartOf?.(item) ?? item, `[${attribute}]`);
  return indexed && encloses(list.topOf(item), indexed) ? indexed : undefined;
}

export function indexOfItem(list: ItemList, item: Element): number | undefined {
  const attribute = indexAttributeOf(list);
  const text = attribute && indexedElementOf(list, item)?.getAttribute(attribute);
  return attribute && text ? countOr(Number(text) - FIRST_NUMBERS[attribute]) : undefined;
}

/** The element that has an index, if it is rendered. */
export function elementAtIndex(list: ItemList, index: number): Element | undefined {
  const attribute = indexAttributeOf(list);
  if (!attribute) return undefined;
  const found = list.select(`[${attribute}="${index + FIRST_NUMBERS[attribute]}"]`);
  return firstOf(found, (element) => indexOfItem(list, element) === index);
}

export function itemAtIndex(list: ItemList, index: number): Element | undefined {
  const element = elementAtIndex(list, index);
  return element && firstOf(itemsIn(list, element));
}

export const positionOf = (list: ItemList, item: Element): ItemPosition => ({
  item,
  index: indexOfItem(list, item),
});

/** The rows of a long list that are rendered, and their indexes as text that can be compared. */
export function renderedIndexesOf(list: ItemList): { rows: Element[]; text: string } {
  const attribute = indexAttributeOf(list);
  const rows = attribute ? [...list.select(`[${attribute}]`)] : [];
  return { rows, text: String(rows.map((row) => row.getAttribute(attribute!)).sort()) };
}
