// Which elements Tab stops at. Engines disagree on some, so those are only `possible` stops, and whoever
// can leaves them to the browser.
import { isFocusableKind, isUsable, nativeGroupOf } from '../../dom/elements.js';
import { matches, subtreeOf } from '../../dom/flat.js';
import { isScroller } from '../../dom/scrolling.js';

/** Tab moves within these before it leaves, in an order that only the browser knows. */
const WITH_INNER_STOPS =
  'iframe,object,embed,video,audio,input:is([type*=date],[type=time],[type=month],[type=week])';

export const hasInnerStops = (element: Element): boolean => matches(element, WITH_INNER_STOPS);

/** The written tab index. The property's default differs between engines. */
export const tabIndexOf = (element: Element): number =>
  parseInt(element.getAttribute('tabindex') ?? '') || 0;

const isRadio = (element: Element): element is HTMLInputElement =>
  element.localName === 'input' && matches(element, '[type=radio][name]');

/** Tab treats a radio group as one stop. */
export const isSameRadioGroup = (a: Element, b: Element): boolean =>
  isRadio(a) && isRadio(b) && a.name === b.name && a.form === b.form;

/** Whether another radio of its group is checked, and so is the group's stop. */
export function isBesideCheckedRadio(element: Element): boolean {
  if (!isRadio(element) || element.checked) return false;
  const checked = (element.getRootNode() as ParentNode).querySelectorAll('input:checked');
  return [...checked].some((other) => isSameRadioGroup(element, other) && isUsable(other));
}

export type StopCertainty = 'certain' | 'possible' | undefined;

export function stopCertaintyOf(element: Element): StopCertainty {
  if (tabIndexOf(element) < 0) return undefined;
  if (isFocusableKind(element)) {
    if (!isUsable(element) || isBesideCheckedRadio(element)) return undefined;
    const isUpToBrowser =
      hasInnerStops(element) ||
      isRadio(element) ||
      element.shadowRoot?.delegatesFocus ||
      nativeGroupOf(element);
    return isUpToBrowser ? 'possible' : 'certain';
  }
  // A `<details>` with no summary has one of the browser's. A closed shadow root cannot be seen into.
  const isOpaque =
    matches(element, 'object,embed') ||
    (element.localName === 'details' && !element.querySelector(':scope>summary'));
  return (isOpaque || isScroller(element)) && isUsable(element) ? 'possible' : undefined;
}

/** Whether focus may be put on an element in place of the browser's Tab. */
export function isStop(element: Element): boolean {
  if (!stopCertaintyOf(element)) return false;
  if (isFocusableKind(element)) return true;
  // A scrolling area is a stop only so that keys can scroll it, which they can from a stop in it.
  return !subtreeOf(element).slice(1).some(stopCertaintyOf);
}
