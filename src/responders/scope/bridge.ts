// Makes Tab leave a scope's portalled content as if that stood right after the element that opened it.
import { encloses } from '../../dom/flat.js';
import { focusedIn, isGuard, onPage, tryFocus } from '../../dom/focus.js';
import { isFocusableKind, isUsable, tabOrderOf } from '../../dom/tabOrder.js';
import { isInside } from '../../runtime/core/inside.js';
import { listen } from '../../runtime/events/listeners.js';
import { pageOfInstance } from '../../runtime/layers/place.js';
import { rulingLayer } from '../../runtime/layers/stack.js';
import { portalAround } from '../../runtime/tree.js';
import { reachableRegionsOf } from './regions.js';
import { splitAt, tabToFirst } from './stops.js';
import { steerTab } from './tab.js';

/** For each bridge, oldest first: whether it steers Tab from an element. */
const bridges = /* @__PURE__ */ new Set<(from: Element) => boolean>();

export const isBridged = (from: Element | undefined): boolean =>
  !!from && [...bridges].some((steers) => steers(from));

/** Holds until focus first leaves the content. Returns a function that ends it earlier. */
export function startBridge(instance: object, openerOf: () => Element | undefined): () => void {
  const focused = (): Element | undefined => focusedIn(pageOfInstance(instance));
  const isPortalled = (element: Element): boolean => {
    const opener = openerOf();
    const portal = portalAround(element);
    return !!opener && !!portal && portal !== portalAround(opener);
  };
  const contains = (element: Element): boolean =>
    isInside(instance, element) && isPortalled(element);
  const regions = (): Element[] => reachableRegionsOf(instance).filter(isPortalled);
  const first = focused();
  let hasHadFocus = !!first && isInside(instance, first);

  function steersFrom(from: Element): boolean {
    const opener = openerOf();
    if (!opener || !contains(from) || !isFocusableKind(opener) || !isUsable(opener)) return false;
    // A containing scope in the content keeps focus to itself.
    const trap = rulingLayer()?.instance;
    return !trap || isInside(trap, opener);
  }

  function leave(backwards: boolean): boolean {
    const opener = openerOf()!;
    if (backwards) return tryFocus(opener);
    const trap = rulingLayer()?.instance;
    const content = regions();
    const around = trap ? reachableRegionsOf(trap) : [opener.ownerDocument.body];
    const [ahead, wrapped] = splitAt(tabOrderOf(around), opener, false);
    const isBeyond = (element: Element): boolean => !content.some((at) => encloses(at, element));
    return tabToFirst([...ahead, ...(trap ? wrapped : [])].filter(isBeyond));
  }

  const steering = steerTab({
    contains,
    regions,
    leave,
    allows: () => false,
    position: () => onPage(focused(), pageOfInstance(instance)),
    steers() {
      const from = focused();
      return !!from && [...bridges].findLast((steers) => steers(from)) === steersFrom;
    },
  });
  const stopListening = listen('focusin', () => {
    // Steering may have moved focus on since this event.
    const now = focused();
    if (!now || isGuard(now)) return;
    if (isInside(instance, now)) hasHadFocus = true;
    else if (hasHadFocus) stop();
  });

  function stop(): void {
    bridges.delete(steersFrom);
    steering.stop();
    stopListening();
  }
  bridges.add(steersFrom);
  return stop;
}
