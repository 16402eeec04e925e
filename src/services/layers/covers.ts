// Tells what has opened over a layer from the ordinary page: backdrops, scripts' widgets and toasts.
import { CONTROL, NATIVE_CONTROL } from '../../dom/elements.js';
import { ancestry, childrenOf, closest, encloses, findAll, matches } from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { findAround } from '../../dom/popups.js';
import { viewportOf } from '../../dom/scrolling.js';
import { isModalDialog, isOpenPopover } from '../../dom/topLayer.js';
import { covers } from '../../dom/visibility.js';
import { isRendered, rootContainerOf } from '../../runtime/index.js';

export interface Scene {
  page: Document;
  /** The popups and the children of the body that were showing when the layer opened. */
  showing: Set<Element>;
  /** Whether an element is around the layer, in the page or in React's tree. */
  holdsLayer(element: Element): boolean;
  isInLowerLayer(element: Element): boolean;
}

export const LIVE_REGION =
  '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log],output';

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

export const floats = (element: Element): boolean =>
  getComputedStyle(element).position === 'fixed' ||
  isOpenPopover(element) ||
  isModalDialog(element);

/** A popup, the wrappers that are there for it alone, and a backdrop beside any of them. */
export function withBackdrop(popup: Element, { page, showing, holdsLayer }: Scene): Element[] {
  const { left, top, width, height } = popup.getBoundingClientRect();
  const isNew = (element: Element): boolean => !showing.has(element) && !holdsLayer(element);
  const hasNoOtherControl = (element: Element): boolean =>
    findAll(element, NATIVE_CONTROL).every((control) => encloses(popup, control));
  const isBackdrop = (element: Element | null): element is Element =>
    !!element &&
    isNew(element) &&
    floats(element) &&
    !matches(element, CONTROL) &&
    hasNoOtherControl(element) &&
    covers(element.getBoundingClientRect(), left + width / 2, top + height / 2);

  const wrappers = ancestry(popup).filter((at) => !encloses(at, page.body) && isNew(at));
  const isWrapper = (at: Element): boolean =>
    at.parentNode === page.body || (floats(at) && hasNoOtherControl(at));
  const beside = wrappers.flatMap((at) => [at.previousElementSibling, at.nextElementSibling]);
  return [popup, ...wrappers.filter(isWrapper), ...beside.filter(isBackdrop)];
}

/** Whether a child of the body is new, and neither React's element nor the container of a portal. */
export function isAddedByScript(top: Element, { showing, holdsLayer }: Scene): boolean {
  if (showing.has(top) || isRendered(top) || isGuard(top) || holdsLayer(top)) return false;
  // A widget may bring a React root of its own.
  const rendered = findAll(top, '*').find(isRendered);
  return !rendered || top.contains(rootContainerOf(rendered) ?? null);
}

/** A toast list stands near the top of its live region. Looking deeper would read a whole log's styles. */
const TOAST_DEPTH = 4;

function floatingIn(element: Element, depth = TOAST_DEPTH): Element[] {
  if (!depth) return [];
  return childrenOf(element).flatMap((child) =>
    floats(child) ? child : floatingIn(child, depth - 1),
  );
}

const LANDMARK = 'header,nav,main,footer,[role=banner],[role=navigation],[role=main]';

/**
 * An app's shell, sidebar or header may be fixed too, and hold a live region. A toast container that is as
 * tall as the window lets pointers through, and a toast has no landmark but in its message.
 */
function isShell(element: Element): boolean {
  const { clientHeight } = viewportOf(element.ownerDocument);
  const isTall = clientHeight > 0 && element.getBoundingClientRect().height >= clientHeight;
  if (isTall && getComputedStyle(element).pointerEvents !== 'none') return true;
  return [element, ...findAll(element, LANDMARK)].some(
    (part) => matches(part, LANDMARK) && !closest(part, LIVE_REGION),
  );
}

/** What floats in or around a live region. */
export function toastsOn(scene: Scene, near: Element): Element[] {
  const { showing, holdsLayer, isInLowerLayer } = scene;
  // An error message does not make a toast of the dialog under us.
  const isInOldDialog = (region: Element): boolean => showing.has(closest(region, DIALOG)!);
  return findAround(near, LIVE_REGION)
    .filter((region) => !holdsLayer(region) && !isInOldDialog(region))
    .flatMap((region) => [...ancestry(region).filter(floats).slice(0, 1), ...floatingIn(region)])
    .filter((toast) => !holdsLayer(toast) && !isShell(toast))
    .filter((toast) => closest(toast, LIVE_REGION) || !isInLowerLayer(toast));
}
