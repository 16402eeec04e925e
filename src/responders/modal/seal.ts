// Seals the page behind the top ModalScope. There is one seal for a page, however many are open, so they
// can close in any order.
import { CONTROL } from '../../dom/controls.js';
import { closest, findAll, isElement, matches, parentOf } from '../../dom/flat.js';
import { POPUP } from '../../dom/popups.js';
import { isInside } from '../../runtime/core/inside.js';
import { LIVE_REGION } from '../../runtime/layers/covers.js';
import { coversOf, pageOfInstance } from '../../runtime/layers/place.js';
import { layers, stackFollowers, type Layer } from '../../runtime/layers/stack.js';
import { regionsOf } from '../../runtime/tree.js';
import { listen } from '../../runtime/events/listeners.js';
import { liftBlanket } from './blanket.js';
import { createInertness, waysTo } from './inert.js';
import { createStillness } from './still.js';

interface Seal {
  modals: Set<Layer>;
  refresh(): void;
  stop(): void;
}

const seals = /* @__PURE__ */ new WeakMap<Document, Seal>();

/** What may have to stay usable, or be announced, in an inert part of the page. */
const NOTABLE = `${POPUP},${LIVE_REGION}`;

/** Attributes that show or hide an element, or make it notable. */
const WATCHED = ['style', 'class', 'hidden', 'open', 'role', 'aria-live', 'data-state'];

const hasNoControl = (region: Element): boolean =>
  !matches(region, CONTROL) && !findAll(region, CONTROL).length;

function createSeal(page: Document): Seal {
  const modals = new Set<Layer>();
  const inertness = createInertness(refresh);
  const stillness = createStillness(page);
  const lift = liftBlanket(page);
  const observer = new MutationObserver((records) => {
    if (records.some(matters)) refresh();
  });
  /** The elements around what stays usable. Their other children are inert. */
  let ways = new Set<Element>();

  const top = (): Layer | undefined => layers.findLast((layer) => modals.has(layer));

  /** Most changes are deep in the modal or deep in the inert page, and change nothing. */
  function matters({ target, addedNodes, type }: MutationRecord): boolean {
    const layer = top();
    if (!layer || !isElement(target)) return false;
    if (ways.has(target) || (type === 'attributes' && ways.has(parentOf(target)!))) return true;
    if (isInside(layer.instance, target)) return false;
    const changed = type === 'attributes' ? [target] : [...addedNodes].filter(isElement);
    const isNotable = (element: Element): boolean =>
      isInside(layer.instance, element) ||
      matches(element, NOTABLE) ||
      findAll(element, NOTABLE).length > 0;
    // Anything that is added may be what a selector of `exclude` names.
    const mayBeExcluded = type === 'childList' && !!layer.exclude();
    return mayBeExcluded || !!closest(target, LIVE_REGION) || changed.some(isNotable);
  }

  function refresh(): void {
    const layer = top();
    if (!layer) return;
    const usable = [...regionsOf(layer.instance), ...coversOf(layer)];
    const announced = findAll(page.documentElement, LIVE_REGION).filter(hasNoControl);
    const kept = [...usable, ...announced].filter((element) => element.isConnected);
    ways = waysTo(kept, page);
    inertness.apply(ways, new Set(kept), page);
    stillness.apply(ways, usable);
    lift.check();
  }

  observer.observe(page, { subtree: true, childList: true, attributeFilter: WATCHED });
  stackFollowers.add(refresh);
  // A popover opens with no change to the page. One that is inert could not take focus as it does.
  const stopListening = listen('beforetoggle', (_, origin) => {
    inertness.free(origin);
  });
  const stopToggles = listen('toggle', refresh);
  return {
    modals,
    refresh,
    stop() {
      observer.disconnect();
      stackFollowers.delete(refresh);
      stopListening();
      stopToggles();
      inertness.stop();
      stillness.stop();
      lift.stop();
    },
  };
}

/** Seals the page behind a layer. Returns a function that ends this. */
export function seal(layer: Layer): () => void {
  const page = pageOfInstance(layer.instance);
  const own = seals.get(page) ?? createSeal(page);
  seals.set(page, own);
  own.modals.add(layer);
  own.refresh();
  return () => {
    own.modals.delete(layer);
    if (own.modals.size) return;
    seals.delete(page);
    own.stop();
  };
}
