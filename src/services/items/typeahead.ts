// Finds an item by the start of its label.
import { show, warn } from '../../dev/checks.js';
import { isChord } from '../../dom/events.js';
import { isCharacter, usesAltGr } from '../../dom/keys.js';
import { nameOf } from '../../dom/names.js';
import { candidatesFromIndex } from './candidates.js';
import { goesByIndex } from './destinations.js';
import { elementAtIndex } from './indexes.js';
import type { ItemCandidates, ItemList, ItemPosition, Search, TypeaheadProps } from './types.js';
import { allItems, itemsAfter, itemsIn } from './walk.js';

/** A pause this long starts a new search. */
const SEARCH_MS = 1000;

/** One key asks `labelAt` for no more labels than this, so that an endless list cannot freeze the page. */
const MOST_LABELS = 200_000;

/** Without case and accents. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A label counts from its first letter or digit. */
const searchable = (label: string): string =>
  plain(label)
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .replace(/\s+/g, ' ');

const labelOf = (item: Element): string => searchable(nameOf(item));

export function checkLabelAt(owner: string, labelAt: unknown): void {
  if (!labelAt || typeof labelAt === 'function') return;
  warn(`<${owner}>: labelAt is ${show(labelAt)}. Pass a function from an index to a label.`);
}

/** The search with this key added, or nothing if the key is no part of one. */
export function searchWith(
  event: KeyboardEvent,
  { props, state }: { props: TypeaheadProps; state?: { search?: Search | undefined } },
): string | undefined {
  const { key, timeStamp } = event;
  if (!props.typeahead || !isCharacter(key) || (isChord(event) && !usesAltGr(event)))
    return undefined;
  const before = state?.search && timeStamp - state.search.at < SEARCH_MS ? state.search.text : '';
  // A label starts with a letter or a digit. So a first space is a press, and a first "/" may be a hotkey.
  return before || /[\p{L}\p{N}]/u.test(key) ? before + plain(key) : undefined;
}

/** Every item once, going round from one. It comes first if a longer word may still fit it, and else last. */
function* itemsRound(
  items: ItemList,
  from: Element | undefined,
  startsWithOwn: boolean,
): Generator<Element> {
  if (from && startsWithOwn) yield from;
  if (from) yield* itemsAfter(items, from, 'next');
  for (const item of allItems(items)) {
    yield item;
    if (item === from) return;
  }
}

export function* candidatesForLabel(
  items: ItemList,
  from: ItemPosition,
  search: string,
  { labelAt }: TypeaheadProps,
): ItemCandidates {
  const [first = ''] = search;
  // A repeated letter goes on to the next item that starts with it.
  const cycles = [...search].every((letter) => letter === first);
  const wanted = cycles ? first : search;
  if (typeof labelAt !== 'function' || !goesByIndex(items)) {
    for (const item of itemsRound(items, from.item, !cycles)) {
      if (labelOf(item).startsWith(wanted)) yield item;
    }
    return;
  }
  const count = items.count!;
  const start = from.index === undefined ? 0 : from.index + (cycles ? 1 : 0);
  for (let passed = 0; passed < Math.min(count, MOST_LABELS); passed++) {
    const index = (start + passed) % count;
    if (!searchable(String(labelAt(index) ?? '')).startsWith(wanted)) continue;
    const element = elementAtIndex(items, index);
    yield* element ? itemsIn(items, element) : candidatesFromIndex(items, index, 1);
  }
}
