// Tells what has opened over a layer from the ordinary page: popups' backdrops, and scripts' widgets.
import { CONTROL, NATIVE_CONTROL } from '../../dom/elements.js';
import { ancestry, encloses, findAll, findDescendant, matches } from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { isModalDialog, isOpenPopover } from '../../dom/topLayer.js';
import { covers } from '../../dom/visibility.js';
import { isRendered, rootContainerOf } from '../../runtime/index.js';

/** What a layer knows of the page around it. */
export interface Scene {
  page: Document;
  /** The popups and the children of the body that were showing when the layer opened. */
  showing: Set<Element>;
  /** Whether an element is around the layer, in the page or in React's tree. */
  isAroundLayer(element: Element): boolean;
  isInLowerLayer(element: Element): boolean;
}

export const floats = (element: Element): boolean =>
  getComputedStyle(element).position === 'fixed' ||
  isOpenPopover(element) ||
  isModalDialog(element);

/** A popup, the wrappers that are there for it alone, and a backdrop beside any of them. */
export function withBackdrop(popup: Element, { page, showing, isAroundLayer }: Scene): Element[] {
  const { left, top, width, height } = popup.getBoundingClientRect();
  const isNew = (element: Element): boolean => !showing.has(element) && !isAroundLayer(element);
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
export function isAddedByScript(top: Element, { showing, isAroundLayer }: Scene): boolean {
  if (showing.has(top) || isRendered(top) || isGuard(top) || isAroundLayer(top)) return false;
  // A widget may bring a React root of its own.
  const rendered = findDescendant(top, isRendered);
  return !rendered || top.contains(rootContainerOf(rendered) ?? null);
}
