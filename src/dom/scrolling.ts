// What scrolls, and which way.
import { ancestry, parentOf } from './flat.js';

export type Axis = 'x' | 'y';

/**
 * A finger's first pixels do not show where it is going. On a phone, cancelling a first `touchmove` stops
 * scrolling for the whole touch, so one that may yet scroll is left alone until it has gone this far.
 */
export const DIRECTION_KNOWN_PX = 5;

export const isRightToLeft = (element: Element): boolean =>
  // jsdom does not inherit `direction`.
  (getComputedStyle(element).direction || element.closest('[dir]')?.getAttribute('dir')) === 'rtl';

/** How much larger an element's content is than its box, along an axis. */
export const excessOf = (element: Element, axis: Axis): number =>
  axis === 'x'
    ? element.scrollWidth - element.clientWidth
    : element.scrollHeight - element.clientHeight;

/** How far the user can scroll an element along an axis, from end to end. */
export function scrollRangeOf(element: Element, axis: Axis): number {
  const range = excessOf(element, axis);
  if (range <= 0) return 0;
  const overflowOf = (at: Element): string =>
    getComputedStyle(at)[axis === 'x' ? 'overflowX' : 'overflowY'];
  const { scrollingElement, documentElement, body } = element.ownerDocument;
  if (element !== scrollingElement) return /auto|scroll/.test(overflowOf(element)) ? range : 0;
  // The window scrolls unless it is told not to, by the root or else by the body.
  const own = overflowOf(documentElement);
  return /hidden|clip/.test(own === 'visible' && body ? overflowOf(body) : own) ? 0 : range;
}

/** Whether an element would scroll if its content were large enough. */
export const mayScroll = (element: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(element).overflow);

export const isScroller = (element: Element): boolean =>
  scrollRangeOf(element, 'y') > 0 || scrollRangeOf(element, 'x') > 0;

/** Whether positions run up to 0, not from it: where text or a flex box runs leftwards or upwards. */
function endsAtZero(element: Element, axis: Axis): boolean {
  const { writingMode = '', display, flexDirection, flexWrap } = getComputedStyle(element);
  const isInlineAxis = (axis === 'y') === /^(vertical|sideways)/.test(writingMode);
  const textRunsBack = isInlineAxis
    ? isRightToLeft(element) !== (writingMode === 'sideways-lr')
    : writingMode.endsWith('-rl');
  const isMainAxis = isInlineAxis === flexDirection.startsWith('row');
  const flexRunsBack =
    display.includes('flex') && (isMainAxis ? flexDirection : flexWrap).endsWith('reverse');
  return textRunsBack !== flexRunsBack;
}

/** Whether an element can follow a finger that has moved `by` px. Less than a pixel is left by rounding. */
export function canFollow(
  element: Element,
  axis: Axis,
  by: number,
  range = scrollRangeOf(element, axis),
): boolean {
  if (!range) return false;
  const position = axis === 'x' ? element.scrollLeft : element.scrollTop;
  const fromStart = endsAtZero(element, axis) ? position + range : position;
  return (by > 0 ? fromStart : range - fromStart) >= 1;
}

/** The element whose client size is the window's. In a page with no doctype, such as a blank frame, it is the body. */
export const viewportOf = (page: Document): Element =>
  (page.compatMode === 'BackCompat' && page.body) || page.documentElement;

/** Whether a pointer is on an element's scrollbar, on either side: within its border, off its content. */
export function isOnScrollbar({ clientX, clientY }: MouseEvent, element: Element): boolean {
  const { clientWidth } = element;
  if (!clientWidth) return false;
  const viewport = viewportOf(element.ownerDocument);
  if (element === viewport || element === element.ownerDocument.documentElement) {
    return clientX < 0 || clientX >= viewport.clientWidth || clientY >= viewport.clientHeight;
  }
  const { clientLeft, clientTop, clientHeight, offsetWidth, offsetHeight } = element as HTMLElement;
  const rect = element.getBoundingClientRect();
  const x = ((clientX - rect.left) * offsetWidth) / rect.width;
  const y = ((clientY - rect.top) * offsetHeight) / rect.height;
  const style = getComputedStyle(element);
  const left = parseFloat(style.borderLeftWidth);
  const right = offsetWidth - parseFloat(style.borderRightWidth);
  // Right-to-left text has its scrollbar on the left, but WebKit leaves that out of `clientLeft`.
  const isLeftOut = style.direction === 'rtl' && clientLeft - left < 1;
  const contentLeft = isLeftOut ? right - clientWidth : clientLeft;
  const lies = (at: number, from: number, to: number): boolean =>
    to - from > 2 && at >= from && at < to;
  return (
    lies(x, left, contentLeft) ||
    lies(x, contentLeft + clientWidth, right) ||
    lies(y, clientTop + clientHeight, offsetHeight - parseFloat(style.borderBottomWidth))
  );
}

/** Notes where an element's ancestors are scrolled to. The result gives those that have moved since. */
export function noteScrollPositions(element: Element): () => [Element, ScrollToOptions][] {
  const positions = ancestry(parentOf(element)).map((at): [Element, ScrollToOptions] => [
    at,
    { left: at.scrollLeft, top: at.scrollTop, behavior: 'instant' },
  ]);
  return () =>
    positions.filter(([at, { left, top }]) => at.scrollLeft !== left || at.scrollTop !== top);
}
