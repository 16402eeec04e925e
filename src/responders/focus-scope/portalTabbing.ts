// Makes Tab leave a scope's portalled content as if that stood right after the element that opened it.
import type { Direction } from '../../dom/direction.js';
import { isFocusableKind, isUsable } from '../../dom/elements.js';
import { encloses } from '../../dom/flat.js';
import { elementOrItsFrame, focusedIn, isGuard, tryFocus } from '../../dom/focus.js';
import { documentOf, isInside, listen, portalAround } from '../../runtime/index.js';
import { topFocusTrap } from '../../services/layers/index.js';
import { steerTab, tabOrderFrom, tabToFirst } from '../../services/tabbing/index.js';
import { reachableRegionsOf } from './regions.js';

interface PortalTabbing {
  steersFrom(from: Element): boolean;
  /** Tabs on from an element of its content, to the next stop there or else beyond its opener. */
  goOnFrom(from: Element, isBeyond: (element: Element) => boolean): boolean;
}

/** Oldest first. */
const portalTabbings = /* @__PURE__ */ new Set<PortalTabbing>();

const tabbingFrom = (from: Element): PortalTabbing | undefined =>
  [...portalTabbings].findLast(({ steersFrom }) => steersFrom(from));

export const isInPortalTabbing = (from: Element | undefined): boolean =>
  !!from && !!tabbingFrom(from);

/** Lasts until focus first leaves the content. Returns a function that ends it earlier. */
export function startPortalTabbing(
  instance: object,
  openerOf: () => Element | undefined,
): () => void {
  const focused = (): Element | undefined => focusedIn(documentOf(instance));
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
    const trap = topFocusTrap()?.instance;
    return !trap || isInside(trap, opener);
  }

  function leave(direction: Direction): boolean {
    const opener = openerOf()!;
    if (direction === 'previous') return tryFocus(opener);
    const trap = topFocusTrap()?.instance;
    const content = regions();
    const around = trap ? reachableRegionsOf(trap) : [opener.ownerDocument.body];
    const isBeyond = (element: Element): boolean => !content.some((at) => encloses(at, element));
    // A submenu's opener is itself in content that stands after an opener.
    const outer = tabbingFrom(opener);
    if (outer) return outer.goOnFrom(opener, isBeyond);
    const { ahead, wrapped } = tabOrderFrom(around, opener, 'next');
    return tabToFirst([...ahead, ...(trap ? wrapped : [])].filter(isBeyond), opener);
  }

  const tabbing: PortalTabbing = {
    steersFrom,
    goOnFrom(from, isBeyond) {
      const { ahead } = tabOrderFrom(regions(), from, 'next');
      return tabToFirst(ahead.filter(isBeyond), from) || leave('next');
    },
  };

  const steering = steerTab({
    contains,
    regions,
    leave,
    allows: () => false,
    position: () => elementOrItsFrame(focused(), documentOf(instance)),
    steers() {
      const from = focused();
      return !!from && tabbingFrom(from) === tabbing;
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
    portalTabbings.delete(tabbing);
    steering.stop();
    stopListening();
  }
  portalTabbings.add(tabbing);
  return stop;
}
