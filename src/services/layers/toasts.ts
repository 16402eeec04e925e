// Toasts: what floats in or around a live region.
import { ancestry, childrenNearEnds, closest, findAll, matches, queryAll } from '../../dom/flat.js';
import { viewportOf } from '../../dom/scrolling.js';
import { floats, type Scene } from './over.js';

export const LIVE_REGION =
  '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log],output';

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

const LANDMARK = 'header,nav,main,footer,[role=banner],[role=navigation],[role=main]';

/** A toast list stands near the top of its live region. Looking deeper would read a whole log's styles. */
const TOAST_DEPTH = 4;

/** The outermost floating elements near the top of an element, itself included. */
export function floatingIn(element: Element, depth = TOAST_DEPTH): Element[] {
  if (floats(element)) return [element];
  return depth ? childrenNearEnds(element).flatMap((child) => floatingIn(child, depth - 1)) : [];
}

/**
 * An app's shell, sidebar or header may be fixed too, and hold a live region. A toast container that is as
 * tall as the window lets pointers through, and a toast has no landmark but in its message.
 */
function isAppFrame(element: Element): boolean {
  const { clientHeight } = viewportOf(element.ownerDocument);
  const isTall = clientHeight > 0 && element.getBoundingClientRect().height >= clientHeight;
  if (isTall && getComputedStyle(element).pointerEvents !== 'none') return true;
  return [element, ...findAll(element, LANDMARK)].some(
    (part) => matches(part, LANDMARK) && !closest(part, LIVE_REGION),
  );
}

/** A live region around the layer is ordinary page. An error message makes no toast of an older dialog. */
const canHoldToasts = (region: Element, { showing, isAroundLayer }: Scene): boolean =>
  !isAroundLayer(region) && !showing.has(closest(region, DIALOG)!);

const nearestFloating = (element: Element): Element | undefined => ancestry(element).find(floats);

export function isToast(element: Element, scene: Scene): boolean {
  if (!floats(element) || scene.isAroundLayer(element) || isAppFrame(element)) return false;
  const around = closest(element, LIVE_REGION);
  if (around && canHoldToasts(around, scene)) return true;
  if (!around && scene.isInLowerLayer(element)) return false;
  const roots = element.shadowRoot ? [element.shadowRoot] : [];
  return [...findAll(element, LIVE_REGION), ...queryAll(roots, LIVE_REGION)].some(
    (region) => canHoldToasts(region, scene) && nearestFloating(region) === element,
  );
}

export function toastsIn(roots: ParentNode[], scene: Scene): Element[] {
  const candidates = queryAll(roots, LIVE_REGION)
    .filter((region) => canHoldToasts(region, scene))
    .flatMap((region) => [
      nearestFloating(region) ?? [],
      ...childrenNearEnds(region).map((child) => floatingIn(child, TOAST_DEPTH - 1)),
    ]);
  return [...new Set(candidates.flat())].filter((element) => isToast(element, scene));
}
