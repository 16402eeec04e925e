// Where focus came from as a scope opened, and taking it back there.
import { isFocusableKind } from '../../dom/elements.js';
import { ancestry, isElementValue } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { isInert } from '../../dom/topLayer.js';
import { isInside } from '../../runtime/index.js';
import {
  bookmarkOf,
  wayBackTo,
  type FocusAnswer,
  type FocusSituation,
} from '../../services/focus/index.js';
import { focusedInAnyWindow, lastPressedElement } from '../../services/input/index.js';
import { dropCaret } from './caret.js';
import { targetOfRef } from './refs.js';
import { scopesAround, type Scope } from './scope.js';
import type { Opener } from './types.js';

/** The element that has focus. A scope in a popup window asks that window first. */
export function focusedNear(page: Document): Element | undefined {
  const isPopup = page !== document && !page.defaultView?.frameElement && page.hasFocus();
  return (isPopup ? focusedIn(page) : undefined) ?? focusedInAnyWindow();
}

/** The control that the user has just pressed. Safari does not focus a button or a link that is clicked. */
export const lastPressedControl = (): Element | undefined =>
  ancestry(lastPressedElement()).find(isFocusableKind);

/** Where a scope gives focus back to, best first. */
export function wayBackOf({ instance, openers }: Pick<Scope, 'instance' | 'openers'>): Opener[] {
  const target = targetOfRef(instance, 'restoreFocus');
  return target ? [{ target, isOpen: () => true }, ...openers] : openers;
}

/** An element, and then where the scopes around it would give focus back to. */
export function openersFrom(target: Element | undefined): Opener[] {
  if (!target) return [];
  const around = scopesAround(target);
  const open = around.filter(({ phase }) => phase.is === 'open');
  const isOpen = (): boolean => open.every(({ phase }) => phase.is === 'open');
  const own = { target, bookmark: bookmarkOf(target), isOpen };
  return [...new Set([own, ...around.flatMap(wayBackOf)])];
}

export const currentOpeners = (page: Document): Opener[] =>
  openersFrom(focusedNear(page) ?? lastPressedControl());

/** The best of some openers that is an element in the page. */
export const firstElementOf = (openers: Opener[]): Element | undefined =>
  openers
    .map(({ target }) => target)
    .filter(isElementValue)
    .find(({ isConnected }) => isConnected);

/** Whether focus is outside the scope, and outside all that close together with it. */
function hasAppMovedFocus(
  instance: object,
  page: Document,
  { focusedByApp }: FocusSituation,
): boolean {
  const focused = focusedByApp && focusedInAnyWindow();
  // A frame keeps the page's focus after its own focused element has gone.
  if (!focused || (focused as HTMLIFrameElement).contentDocument === page) return false;
  const isClosing = ({ phase }: Scope): boolean => phase.is === 'closing';
  return !isInside(instance, focused) && !scopesAround(focused).some(isClosing);
}

/** How things were as a scope began to close. */
interface Leaving {
  page: Document;
  /** Whether the opener is to be scrolled into view. */
  scrolls: boolean;
  hadCaret: boolean;
}

/** A scope's openers. A page that is still inert may stop being so in an effect's clean-up, so that is waited for. */
export function* candidatesOnClosing(
  scope: Pick<Scope, 'instance' | 'openers'>,
  { page, scrolls, hadCaret }: Leaving,
  situation: FocusSituation,
): FocusAnswer {
  if (hasAppMovedFocus(scope.instance, page, situation)) return;
  const openers = wayBackOf(scope).filter(({ isOpen }) => isOpen());
  for (const { target, bookmark } of openers) {
    const candidates: FocusAnswer = bookmark ? wayBackTo(bookmark) : [{ target }];
    for (const candidate of candidates) {
      if (!('target' in candidate)) {
        yield candidate;
        continue;
      }
      const onFocused = (): void => {
        candidate.onFocused?.();
        if (hadCaret) dropCaret(page);
      };
      yield { ...candidate, onFocused, ...(!candidate.standInFor && { scrolls }) };
    }
  }
  const inert = openers
    .map(({ target }) => target)
    .filter(isElementValue)
    .find((element) => element.isConnected && isInert(element));
  if (inert) yield { askAgainNear: inert };
}
