// Dialogs, menus and the like, whoever made them.
import { ancestry, matches, queryAll, rootsAround } from './flat.js';
import { isInState, isModalDialog, isOpenPopover } from './topLayer.js';
import { isVisible } from './visibility.js';

export const POPUP = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox]';

/** The popups that are showing on an element's page. */
export const popupsAround = (element: Element, selector = POPUP): Element[] =>
  queryAll(rootsAround(element), selector).filter(isVisible);

function closesOnEscape(popup: Element, topModal: Element | undefined): boolean {
  if (isOpenPopover(popup)) return !matches(popup, '[popover=manual]');
  if (isModalDialog(popup)) return popup === topModal && !matches(popup, '[closedby=none]');
  return matches(popup, 'dialog[open]:is([closedby=any],[closedby=closerequest])');
}

/** The open native dialogs and popovers that an Escape would close. */
export const closedByEscape = (origin: Element, topModal: Element | undefined): Element[] =>
  queryAll(rootsAround(origin), 'dialog[open],[popover]').filter((popup) =>
    closesOnEscape(popup, topModal),
  );

/** Whether the browser's own list, calendar or palette is open on the focused control. */
export const hasOpenPicker = (origin: Element): boolean =>
  ancestry(origin).some((at) => matches(at, 'select,input') && isInState(at, ':open'));
