import { ancestry, childrenOf, matches, parentOf } from './flat.js';

/** jsdom and happy-dom lay nothing out. */
export const hasLayout = (element: Element): boolean =>
  element.ownerDocument.documentElement.clientWidth > 0;

function isLeftOut(element: Element): boolean {
  const parent = parentOf(element);
  const isFolded = !!parent && matches(parent, 'details:not([open])');
  return (
    (isFolded && element.localName !== 'summary') ||
    matches(element, '[hidden],dialog:not([open])') ||
    getComputedStyle(element).display === 'none'
  );
}

/** Whether an element is rendered and not hidden. Its size and opacity do not count. */
export function isVisible(element: Element): boolean {
  if (!element.isConnected) return false;
  const { visibility, display } = getComputedStyle(element);
  if (visibility === 'hidden' || visibility === 'collapse') return false;
  // `checkVisibility` calls an element with no box hidden. Safari has it from 17.4.
  if (hasLayout(element) && display !== 'contents' && 'checkVisibility' in Element.prototype) {
    return element.checkVisibility();
  }
  return !ancestry(element).some(isLeftOut);
}

/** An element with no box, such as one with `display: contents`, reports an empty one at the origin. */
export const hasBox = (rect: DOMRect): boolean => rect.width + rect.height > 0;

/** Whether an element shows anything: a wrapper is as hidden as all that is in it. */
export function hasContent(element: Element): boolean {
  if (!isVisible(element)) return false;
  const { width, height } = element.getBoundingClientRect();
  const children = childrenOf(element);
  return width * height > 0 || (children.length ? children.some(hasContent) : !hasLayout(element));
}

export interface Area {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export const covers = (area: Area, x: number, y: number): boolean =>
  x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;

/** Whether Suspense or Activity has hidden an element, and so may show it again. React marks that as important. */
export const isSuspended = (element: Element): boolean =>
  element.isConnected &&
  ancestry(element).some((at) => {
    const { style } = at as Partial<HTMLElement>;
    return style?.display === 'none' && !!style.getPropertyPriority('display');
  });
