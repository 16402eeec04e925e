// Where focus came from as a scope internalsOf, and taking it back there.
import { currentEvent, elementFor, isWindow } from '../../dom/events.js';
import { closest } from '../../dom/flat.js';
import { focusedIn, tryFocus } from '../../dom/focus.js';
import { isInert } from '../../dom/topLayer.js';
import { eachPlace } from '../../runtime/index.js';
import { tryUntilUserActs } from '../../services/layers/index.js';

export interface Opener {
  element: Element;
  /** False once a scope around it has closed, though that may keep its content for an exit animation. */
  isOpen(): boolean;
}

/** What has focus: in the page, or in a popup window that we know of. */
export function focusedAnywhere(): Element | undefined {
  let focused = focusedIn(document);
  eachPlace((place) => {
    const page = isWindow(place) && !place.frameElement && place.document;
    if (page && page !== document && page.hasFocus()) focused = focusedIn(page) ?? focused;
  });
  return focused;
}

/** The element that is opening a scope now. Safari does not focus a button that is clicked. */
export function currentOpener(): Element | undefined {
  const event = currentEvent();
  const isClick = event?.type === 'click' && event.target;
  return focusedAnywhere() ?? (isClick ? closest(elementFor(event.target), 'button') : undefined);
}

/**
 * Focuses the first opener that accepts it, for as long as `isOurs` says that the app has not moved
 * focus. A page that is still inert may stop being so in an effect's clean-up, so that is waited for.
 */
export function restoreTo(openers: Opener[], preventScroll: boolean, isOurs: () => boolean): void {
  const elements = openers.filter(({ isOpen }) => isOpen()).map(({ element }) => element);
  const attempt = (): boolean =>
    !isOurs() ||
    elements.some((element) => tryFocus(element, { preventScroll })) ||
    !elements.some((element) => element.isConnected && isInert(element));
  if (elements[0]) tryUntilUserActs(elements[0].ownerDocument, attempt);
}
