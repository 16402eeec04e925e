// Tab stops. The only module that uses `tabbable`.
import { focusable, isTabbable, tabbable } from 'tabbable';
import { encloses, hostOf, parentOf } from '../shared/elements.js';

export type Stop = HTMLElement | SVGElement;

/** Without layout, as in jsdom, `tabbable` takes everything for hidden. Then we check styles ourselves. */
const hasLayout = (element: Element): boolean =>
  element.ownerDocument.documentElement.getClientRects().length > 0;

const optionsFor = (element: Element) =>
  ({
    includeContainer: true,
    getShadowRoot: true,
    displayCheck: hasLayout(element) ? 'full' : 'none',
  }) as const;

const isDisplayed = (element: Element | undefined): boolean =>
  !element || (getComputedStyle(element).display !== 'none' && isDisplayed(parentOf(element)));

const isVisible = (element: Element): boolean =>
  getComputedStyle(element).visibility !== 'hidden' && isDisplayed(element);

const POSITIVE_INDEX = '[tabindex]:not([tabindex="0"],[tabindex^="-"])';

/** Whether one element comes before another. What is in a shadow root stands where its host does. */
export function precedes(first: Element, second: Element): boolean {
  const root = first.getRootNode();
  const host = hostOf(first);
  if (root === second.getRootNode())
    return !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
  const otherHost = hostOf(second);
  if (host && !encloses(host, second)) return precedes(host, second);
  return !!otherHost && precedes(first, otherHost);
}

function stopsOf(region: Element): Stop[] {
  const listed = tabbable(region, optionsFor(region));
  const isLaidOut = hasLayout(region);
  const stops = listed.filter(
    (stop) => !('focusGuard' in stop.dataset) && (isLaidOut || isVisible(stop)),
  );
  // `tabbable` lists no iframe without a tabindex, but the browser stops there.
  for (const frame of [region, ...region.querySelectorAll('iframe')]) {
    if (!frame.matches('iframe:not([tabindex],[inert],[inert] *)') || !isVisible(frame)) continue;
    const next = stops.findIndex((stop) => stop.tabIndex <= 0 && precedes(frame, stop));
    stops.splice(next < 0 ? stops.length : next, 0, frame as Stop);
  }
  return stops;
}

/** The tab stops of some regions, in the browser's order: positive tab indexes first. */
export function stopsIn(regions: Element[]): Stop[] {
  const rank = ({ tabIndex }: Stop): number => (tabIndex > 0 ? tabIndex : 2 ** 31);
  const inOrder = [...regions].sort((a, b) => (precedes(a, b) ? -1 : 1));
  return [...new Set(inOrder.flatMap(stopsOf))].sort((a, b) => rank(a) - rank(b));
}

/** Where focus enters: the first tab stop, or else anything that can take focus. */
export const entryOf = (regions: Element[]): Stop | undefined =>
  stopsIn(regions)[0] ?? regions.flatMap((region) => focusable(region, optionsFor(region)))[0];

/** `tabbable` lists every radio of a group with none checked, but Tab treats them as one stop. */
function isSameStop(from: Element, to: Element): boolean {
  const [a, b] = [from, to] as HTMLInputElement[] as [HTMLInputElement, HTMLInputElement];
  return (
    a === b ||
    (a.type === 'radio' && b.type === 'radio' && !!a.name && a.name === b.name && a.form === b.form)
  );
}

/** The stop that Tab reaches from an element, wrapping at the ends. */
export function stopAfter(
  stops: Stop[],
  from: Element | undefined,
  backwards: boolean,
): Stop | undefined {
  const ordered = backwards ? [...stops].reverse() : stops;
  const at = ordered.findIndex(
    (stop) => stop === from || (stop.localName === 'iframe' && isFrameOf(stop, from)),
  );
  const isAhead = (stop: Stop, index: number): boolean =>
    at < 0 ? !!from && stop.tabIndex <= 0 && precedes(from, stop) !== backwards : index > at;
  return (
    ordered.find((stop, index) => isAhead(stop, index) && !isSameStop(from!, stop)) ?? ordered[0]
  );
}

const isFrameOf = (frame: Element, node: Element | undefined): boolean =>
  (frame as HTMLIFrameElement).contentDocument === node?.ownerDocument;

/** The first stop from `start` on that is not `from`'s own. Nothing if only a full list can tell. */
function scan(start: Element, from: Element, backwards: boolean): Stop | undefined {
  const walker = from.ownerDocument.createTreeWalker(from.getRootNode(), NodeFilter.SHOW_ELEMENT);
  const step = (): Stop | null =>
    (backwards ? walker.previousNode() : walker.nextNode()) as Stop | null;
  walker.currentNode = start;
  for (let next: Stop | null = start as Stop; next; next = step()) {
    if (next.localName === 'iframe' || next.shadowRoot || next.tabIndex > 0) return undefined;
    if (!isSameStop(from, next) && isTabbable(next)) return next;
  }
  return undefined;
}

/** Where the browser's own Tab goes from an element in the plain case, found without listing every stop. */
export const neighbourOf = (from: Element, backwards: boolean): Stop | undefined =>
  scan(from, from, backwards);

/** Where Tab wraps to from the last stop of a single region, found in the same way. */
export function otherEndOf(
  [region, ...others]: Element[],
  from: Element,
  backwards: boolean,
): Stop | undefined {
  if (!region?.contains(from) || others.length || region.querySelector(POSITIVE_INDEX))
    return undefined;
  let end = region;
  while (backwards && end.lastElementChild) end = end.lastElementChild;
  const stop = scan(end, from, backwards);
  return stop && region.contains(stop) ? stop : undefined;
}

/** Whether Tab moves within an element before it leaves, in an order that only the browser knows. */
export const hasInnerStops = (element: Element): boolean =>
  element.matches('iframe,video,audio,input:is([type*=date],[type=time],[type=month],[type=week])');

export const regionOf = (regions: Element[], element: Element): Element | undefined =>
  regions.find((region) => encloses(region, element));

/** Focuses a stop as Tab does, which selects a field's text. */
export function tabTo(stop: Stop | undefined): void {
  stop?.focus();
  if (stop?.localName === 'input') (stop as HTMLInputElement).select();
}
