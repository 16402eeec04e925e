// Native dialogs and popovers.
import { ancestry, closest, encloses, matches } from './flat.js';
import { focusedIn } from './focus.js';

/** Older browsers, and jsdom, throw for a state that they do not know. */
export function isInState(element: Element, selector: string): boolean {
  try {
    return matches(element, selector);
  } catch {
    return false;
  }
}

export const isModalDialog = (element: Element): boolean =>
  element.localName === 'dialog' && isInState(element, ':modal');

export const isOpenPopover = (element: Element): boolean =>
  matches(element, '[popover]') && isInState(element, ':popover-open');

/** The modal dialog on top. Focus can be nowhere else, which also finds one in a shadow root. */
export const modalDialogOn = (page: Document): Element | undefined =>
  ancestry(focusedIn(page)).find(isModalDialog) ??
  [...page.getElementsByTagName('dialog')].findLast(isModalDialog);

/** Whether an element is in one that has the `inert` attribute. An open dialog may escape that. */
export const hasInertAttribute = (element: Element): boolean =>
  !!closest(element, '[inert],dialog[open]')?.hasAttribute('inert');

/** Whether an element is inert, by the attribute or behind a modal dialog, which escapes the attribute. */
export function isInert(element: Element): boolean {
  const modal = modalDialogOn(element.ownerDocument);
  const inert = closest(element, '[inert]');
  if (!modal || modal.ownerDocument !== element.ownerDocument) return !!inert;
  return !encloses(modal, element) || encloses(modal, inert);
}
