// The order in which Tab visits elements. Engines disagree on some, so those are only `possible` stops,
// and whoever can leaves them to the browser.
import {
  childrenOf,
  closest,
  isSlot,
  matches,
  outermostInOrder,
  subtreeOf,
} from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { isScroller } from '../../dom/scrolling.js';
import { isOpenPopover } from '../../dom/topLayer.js';
import { isVisible } from '../../dom/visibility.js';

const FOCUSABLE =
  'area[href],button,input:not([type=hidden]),select,textarea,iframe,' +
  'details>summary:first-of-type,video[controls],audio[controls],[tabindex],' +
  '[contenteditable]:not([contenteditable=false])';

/** Tab moves within these before it leaves, in an order that only the browser knows. */
const WITH_INNER_STOPS =
  'iframe,object,embed,video,audio,input:is([type*=date],[type=time],[type=month],[type=week])';

export const hasInnerStops = (element: Element): boolean => matches(element, WITH_INNER_STOPS);

/** The written tab index. The property's default differs between engines. */
export const tabIndexOf = (element: Element): number =>
  parseInt(element.getAttribute('tabindex') ?? '') || 0;

/** Whether an element is of a kind that takes focus. It reads no style. */
export const isFocusableKind = (element: Element): boolean =>
  element.localName === 'a'
    ? element.hasAttribute('href') ||
      element.hasAttribute('xlink:href') ||
      matches(element, '[tabindex]')
    : matches(element, FOCUSABLE) || !!Reflect.get(element, 'editContext');

/** Whether nothing keeps an element from taking focus now. */
export const isUsable = (element: Element): boolean =>
  !matches(element, ':disabled') &&
  !isGuard(element) &&
  closest(element, '[inert],dialog[open]')?.hasAttribute('inert') !== true &&
  isVisible(element);

export const isRadio = (element: Element): element is HTMLInputElement =>
  matches(element, 'input[type=radio][name]');

/** Tab treats a radio group as one stop. */
export const isSameStop = (a: Element, b: Element): boolean =>
  a === b || (isRadio(a) && isRadio(b) && a.name === b.name && a.form === b.form);

/** Whether another radio of its group is checked, and so is the group's stop. */
export function yieldsToChecked(element: Element): boolean {
  if (!isRadio(element) || element.checked) return false;
  const checked = (element.getRootNode() as ParentNode).querySelectorAll('input:checked');
  return [...checked].some((other) => isSameStop(element, other) && isUsable(other));
}

export type Certainty = 'certain' | 'possible' | undefined;

export function stopCertaintyOf(element: Element): Certainty {
  if (tabIndexOf(element) < 0) return undefined;
  if (isFocusableKind(element)) {
    if (!isUsable(element) || yieldsToChecked(element)) return undefined;
    const isPlain =
      !hasInnerStops(element) && !isRadio(element) && !element.shadowRoot?.delegatesFocus;
    return isPlain ? 'certain' : 'possible';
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

/** A shadow root, a slot and an open popover each order their own content. */
const ordersItsContent = (element: Element): boolean =>
  !!element.shadowRoot || isSlot(element) || isOpenPopover(element);

function orderWithin(roots: Element[]): Element[] {
  const units: [index: number, elements: Element[]][] = [];
  const pending = [...roots].reverse();
  for (let element = pending.pop(); element; element = pending.pop()) {
    const index = tabIndexOf(element);
    const unit = [element];
    units.push([index > 0 ? index : Number.MAX_SAFE_INTEGER, unit]);
    if (!ordersItsContent(element)) pending.push(...childrenOf(element).reverse());
    // A negative index on a host or a slot takes all in it out of the order.
    else if (index >= 0 || isOpenPopover(element)) unit.push(...orderWithin(childrenOf(element)));
  }
  return units.sort(([a], [b]) => a - b).flatMap(([, unit]) => unit);
}

/** The open popover that an element invokes. Tab goes there next, wherever it stands. */
export function popoverOf(element: Element): Element | undefined {
  const { popoverTargetElement, commandForElement } = element as Partial<
    Record<'popoverTargetElement' | 'commandForElement', Element>
  >;
  const popover = popoverTargetElement ?? commandForElement;
  return popover && isOpenPopover(popover) ? popover : undefined;
}

/** Every element of some regions, stop or not, in the order that Tab passes them. */
export function tabOrderOf(regions: Element[]): Element[] {
  let order = orderWithin(outermostInOrder(regions));
  const moved = new Set<Element>();
  for (const invoker of order.filter(popoverOf)) {
    const popover = popoverOf(invoker)!;
    const content = new Set(subtreeOf(popover));
    if (moved.has(popover) || content.has(invoker)) continue;
    moved.add(popover);
    const block = order.filter((element) => content.has(element));
    order = order.flatMap((element) => {
      if (content.has(element)) return [];
      return element === invoker ? [element, ...block] : [element];
    });
  }
  return order;
}
