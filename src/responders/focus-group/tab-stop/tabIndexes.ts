// For the moment of a Tab, this gives a group's one stop `tabindex="0"` and the rest `-1`. So the browser, a
// FocusScope and another library's trap all see the same thing. Afterwards the page is as it was rendered.
import type { Direction } from '../../../dom/direction.js';
import { isFocusableKind } from '../../../dom/elements.js';
import { ancestry, parentOf, parentOrHostOf, stepFrom, subtreeOf } from '../../../dom/flat.js';
import { isScroller } from '../../../dom/scrolling.js';
import { tabIndexOf } from '../../../services/tabbing/index.js';
import type { GroupItems } from '../types.js';
import { tabStopOf } from './entry.js';

/** The attributes that may change a group's items, or which of them is its stop. */
const WATCHED = 'tabindex disabled hidden class aria-selected aria-checked aria-current';

export interface TabIndexPlan {
  /** The elements that must become stops, or stop being ones. */
  changes: [element: Element, isStop: boolean][];
  /** The group's outermost elements. */
  tops: Element[];
}

/** The elements that hold several of some others. A browser stops at one that scrolls and has no other stop. */
function listsAround(elements: Element[], top: Element): Element[] {
  const seen = new Set<Element>();
  const lists = new Set<Element>();
  for (const element of elements) {
    const around = ancestry(element === top ? undefined : parentOf(element));
    for (const at of around) {
      if (lists.has(at)) break;
      (seen.has(at) ? lists : seen).add(at);
      if (at === top) break;
    }
  }
  return [...lists].filter((list) => list.localName !== 'tr' && isScroller(list));
}

/** Only reads, so that the browser works out styles once for all groups. */
export function planTabIndexes(
  items: GroupItems,
  from: Element | undefined,
  direction: Direction,
): TabIndexPlan {
  const stop = tabStopOf(items, from, direction);
  const plan: TabIndexPlan = { changes: [], tops: [] };
  for (let top = items.endTop('first'); top; top = items.nextTop(top, 'next')) {
    const focusable = subtreeOf(top).filter(isFocusableKind);
    plan.tops.push(top);
    for (const element of new Set([...focusable, ...listsAround(focusable, top)])) {
      // The focused one may have stops inside it, as a date field has.
      const isStop = element === stop || element === from;
      const isAlready = tabIndexOf(element) >= 0 === isStop;
      if (!isAlready && items.manages(element)) plan.changes.push([element, isStop]);
    }
  }
  return plan;
}

/** For a large group: makes its stop one, and clears the way there if the Tab stays in the group. */
export function planForLargeGroup(
  items: GroupItems,
  from: Element | undefined,
  stop: Element | undefined,
  direction: Direction,
): TabIndexPlan {
  const changes: TabIndexPlan['changes'] = stop && tabIndexOf(stop) < 0 ? [[stop, true]] : [];
  let at = from && stop && stepFrom(from, direction);
  for (; at && at !== stop; at = stepFrom(at, direction)) {
    if (isFocusableKind(at) && tabIndexOf(at) >= 0) changes.push([at, false]);
  }
  return { changes, tops: [...new Set([items.endTop('first')!, items.endTop('last')!])] };
}

/**
 * Returns a function that puts back each attribute, unless the app has written it since. `onChange` is called
 * if one of the groups changes meanwhile.
 */
export function applyTabIndexes(plans: TabIndexPlan[], onChange: () => void): () => void {
  const written = new Map<Element, string | null>();
  for (const [element, isStop] of plans.flatMap(({ changes }) => changes)) {
    if (!written.has(element)) written.set(element, element.getAttribute('tabindex'));
    element.setAttribute('tabindex', isStop ? '0' : '-1');
  }
  function giveToApp(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (attributeName === 'tabindex') written.delete(target as Element);
    }
  }
  const observer = new MutationObserver((records) => {
    giveToApp(records);
    onChange();
  });
  // From the parent, since items may be added beside the outermost ones.
  const roots = plans.flatMap(({ tops }) => (tops.length > 1 ? (tops[0]!.parentNode ?? []) : tops));
  const shadowRoots = [...written.keys()].map((at) => at.getRootNode()).filter(parentOrHostOf);
  for (const root of new Set([...roots, ...shadowRoots])) {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED.split(' ') });
  }
  return () => {
    giveToApp(observer.takeRecords());
    observer.disconnect();
    for (const [element, value] of written) {
      if (value === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', value);
    }
  };
}
