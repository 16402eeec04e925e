// Where focus came from as a scope opened, and taking it back there.
import { currentEvent, elementFor } from '../../dom/events.js';
import { closest, isElementValue } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { isInert } from '../../dom/topLayer.js';
import { isInside } from '../../runtime/index.js';
import { focusedInAnyWindow } from '../../services/input/index.js';
import { tryUntilUserActs } from '../../services/layers/index.js';
import { followSuccessorOf } from '../../services/tabbing/index.js';
import { focusTarget, targetOfRef } from './refs.js';
import { scopesAround, type Scope } from './scope.js';
import type { Opener } from './types.js';

/** What has focus. A scope in a popup window asks that window first. */
export function focusedNear(page: Document): Element | undefined {
  const isPopup = page !== document && !page.defaultView?.frameElement && page.hasFocus();
  return (isPopup ? focusedIn(page) : undefined) ?? focusedInAnyWindow();
}

/** The element that is opening a scope now. Safari does not focus a button that is clicked. */
function currentOpener(page: Document): Element | undefined {
  const event = currentEvent();
  const isClick = event?.type === 'click' && event.target;
  return focusedNear(page) ?? (isClick ? closest(elementFor(event.target), 'button') : undefined);
}

/** Where a scope gives focus back to, best first. */
export function wayBackOf({ instance, openers }: Scope): Opener[] {
  const target = targetOfRef(instance, 'restoreFocus');
  return target ? [{ target: () => target, isOpen: () => true }, ...openers] : openers;
}

/** What has focus now, and then where the scopes around that would give focus back to. */
export function currentOpeners(page: Document): Opener[] {
  const target = currentOpener(page);
  if (!target) return [];
  const around = scopesAround(target);
  const open = around.filter(({ phase }) => phase.is === 'open');
  const isOpen = (): boolean => open.every(({ phase }) => phase.is === 'open');
  const successor = followSuccessorOf(target);
  const own = [
    { target: () => target, isOpen },
    ...(successor ? [{ target: successor, isOpen }] : []),
  ];
  return [...new Set([...own, ...around.flatMap(wayBackOf)])];
}

/**
 * Focuses the first opener that accepts it, unless the app has moved focus elsewhere. A page that is still
 * inert may stop being so in an effect's clean-up, so that is waited for.
 */
export function restoreFocus(scope: Scope, page: Document, preventScroll: boolean): void {
  const targets = wayBackOf(scope)
    .filter(({ isOpen }) => isOpen())
    .flatMap(({ target }) => target() ?? []);
  const elements = targets.filter(isElementValue);
  function hasAppMovedFocus(): boolean {
    const focused = focusedInAnyWindow();
    // A frame keeps the page's focus after its own focused element has gone.
    const isEmptyFrame = (focused as HTMLIFrameElement | undefined)?.contentDocument === page;
    return !!focused && !isEmptyFrame && !isInside(scope.instance, focused);
  }
  const attempt = (): boolean =>
    hasAppMovedFocus() ||
    targets.some((target) => focusTarget(target, preventScroll)) ||
    !elements.some((element) => element.isConnected && isInert(element));
  if (targets.length) tryUntilUserActs(elements[0]?.ownerDocument ?? page, attempt);
}
