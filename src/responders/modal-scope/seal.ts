// Seals the page behind the top ModalScope. There is one seal for a page, however many are open, so they
// can close in any order.
import { CONTROL } from '../../dom/elements.js';
import { closest, findAll, isElement, matches, parentOf } from '../../dom/flat.js';
import { onPage } from '../../dom/focus.js';
import { POPUP } from '../../dom/popups.js';
import { isInside, listen, regionsOf } from '../../runtime/index.js';
import {
  beforeScopeMounts,
  elementsOver,
  excludedBy,
  layers,
  LIVE_REGION,
  stackListeners,
  type Layer,
} from '../../services/layers/index.js';
import { liftBlanket } from './blanket.js';
import { createInertness, waysTo } from './inert.js';
import { createScrollLock } from './scrollLock.js';

export interface Seal {
  modals: Set<Layer>;
  refresh(): void;
  /** Refreshes if `exclude` now names other elements. */
  checkExcluded(): void;
  stop(): void;
}

/** What may have to stay usable, or be announced, in an inert part of the page. */
const NOTABLE = `${POPUP},${LIVE_REGION}`;

/** Attributes that show or hide an element, or make it notable or excluded. */
const WATCHED = ['style', 'class', 'id', 'hidden', 'open', 'role', 'aria-live', 'data-state'];

const hasNoControl = (region: Element): boolean =>
  !closest(region, CONTROL) && !findAll(region, CONTROL).length;

export function createSeal(page: Document): Seal {
  const modals = new Set<Layer>();
  const inertness = createInertness(refresh);
  const scrollLock = createScrollLock(page);
  const lift = liftBlanket(page);
  const observer = new MutationObserver((records) => {
    if (records.some(matters)) refresh();
    else if (records.some(({ attributeName }) => attributeName !== 'style')) checkExcluded();
  });
  /** The elements around what stays usable. Their other children are inert. */
  let ways = new Set<Element>();
  let excluded: Element[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const top = (): Layer | undefined => layers.findLast((layer) => modals.has(layer));

  /** Most changes are deep in the modal or deep in the inert page, and change nothing. */
  function matters({ target, addedNodes, type, attributeName }: MutationRecord): boolean {
    const layer = top();
    if (!layer || !isElement(target)) return false;
    // A sheet and its backdrop get a new style on every frame of a drag.
    const isRestyled = attributeName === 'style' && target !== page.body;
    if (isRestyled && (ways.has(target) || isInside(layer.instance, target))) return false;
    if (ways.has(target) || (type === 'attributes' && ways.has(parentOf(target)!))) return true;
    if (isInside(layer.instance, target)) return false;
    const changed = type === 'attributes' ? [target] : [...addedNodes].filter(isElement);
    const isNotable = (element: Element): boolean =>
      isInside(layer.instance, element) ||
      matches(element, NOTABLE) ||
      findAll(element, NOTABLE).length > 0;
    return !!closest(target, LIVE_REGION) || changed.some(isNotable);
  }

  function checkExcluded(): void {
    const layer = top();
    const now = layer ? excludedBy(layer, page) : [];
    const isSame = now.length === excluded.length && now.every((one, at) => one === excluded[at]);
    if (!isSame) refresh();
  }

  /** What is about to open could not take focus while inert. It may not open after all. */
  function makeWay(element?: Element): void {
    inertness.free(element);
    clearTimeout(timer);
    timer = setTimeout(refresh);
  }

  function refresh(): void {
    const layer = top();
    if (!layer) return;
    clearTimeout(timer);
    excluded = excludedBy(layer, page);
    const usable = [...regionsOf(layer.instance), ...elementsOver(layer)].map(
      (element) => onPage(element, page) ?? element,
    );
    const announced = findAll(page.documentElement, LIVE_REGION).filter(hasNoControl);
    const kept = [...usable, ...announced].filter((element) => element.isConnected);
    ways = waysTo(kept, page);
    inertness.apply(ways, new Set(kept), page);
    scrollLock.apply(ways, usable);
    lift.check();
  }

  observer.observe(page, { subtree: true, childList: true, attributeFilter: WATCHED });
  stackListeners.add(refresh);
  beforeScopeMounts.add(makeWay);
  // A popover opens with no change to the page.
  const stopListening = listen('beforetoggle', (_, origin) => makeWay(origin));
  const stopToggles = listen('toggle', refresh);
  return {
    modals,
    refresh,
    checkExcluded,
    stop() {
      clearTimeout(timer);
      beforeScopeMounts.delete(makeWay);
      observer.disconnect();
      stackListeners.delete(refresh);
      stopListening();
      stopToggles();
      inertness.stop();
      scrollLock.stop();
      lift.stop();
    },
  };
}
