// Finds an item by the start of its label.
import { isChord } from '../../dom/events.js';
import { isElement, isSlot, matches } from '../../dom/flat.js';
import { isCharacter, usesAltGr } from '../../dom/keys.js';
import { isVisible } from '../../dom/visibility.js';
import { candidatesAfter } from './arrows.js';
import { candidatesOf, isItem } from './items.js';
import type { GroupContext } from './types.js';

/** A pause this long starts a new search. */
const SEARCH_MS = 1000;

/** Without case and accents. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.textContent! : '';
  if (matches(node, '[aria-hidden=true],title') || !isVisible(node)) return '';
  const slotted = isSlot(node) ? node.assignedNodes() : [];
  return (slotted.length ? slotted : [...(node.shadowRoot ?? node).childNodes])
    .map(textOf)
    .join('');
}

const labelOf = (item: Element): string =>
  plain(item.getAttribute('aria-label') || textOf(item))
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .replace(/\s+/g, ' ');

/** The search with this key added, or nothing if the key is no part of one. */
export function searchWith(
  event: KeyboardEvent,
  { props, state }: GroupContext,
): string | undefined {
  const { key, timeStamp } = event;
  if (!props.typeahead || !isCharacter(key) || (isChord(event) && !usesAltGr(event)))
    return undefined;
  const before = state?.search && timeStamp - state.search.at < SEARCH_MS ? state.search.text : '';
  // A label starts with a letter or a digit. So a first space is a press, and a first "/" may be a hotkey.
  return before || /[\p{L}\p{N}]/u.test(key) ? before + plain(key) : undefined;
}

export function findByLabel(
  context: GroupContext,
  search: string,
  from: Element,
): Element | undefined {
  const candidates = candidatesOf(context);
  const others = candidatesAfter(candidates, from, false, true);
  const own = candidates.filter((element) => element === from);
  const [first = ''] = search;
  // A repeated letter goes on to the next item. A longer word may still fit the one that has focus.
  const cycles = [...search].every((letter) => letter === first);
  return (cycles ? [...others, ...own] : [...own, ...others]).find(
    (element) => labelOf(element).startsWith(cycles ? first : search) && isItem(context, element),
  );
}
