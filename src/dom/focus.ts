import { matches } from './flat.js';
import { noteScrollPositions } from './scrolling.js';

/** What marks the invisible tab stops that catch focus as it leaves a scope. */
export const GUARD_ATTRIBUTE = 'data-focus-guard';

export const isGuard = (element: Element): boolean => matches(element, `[${GUARD_ATTRIBUTE}]`);

/** The focused element, inside shadow roots and same-origin frames too. Nothing stands for the body. */
export function focusedIn(root: Partial<DocumentOrShadowRoot>): Element | undefined {
  const focused = root.activeElement;
  if (!focused || focused.localName === 'body') return undefined;
  const inner = focused.shadowRoot ?? (focused as HTMLIFrameElement).contentDocument;
  return (inner ? focusedIn(inner) : undefined) ?? focused;
}

export const frameAround = (node: Node): Element | null | undefined =>
  node.ownerDocument?.defaultView?.frameElement;

/** The outermost document around an element that can be reached: the page's, or a popup window's. */
export function topPageOf(element: Element): Document {
  const frame = frameAround(element);
  return frame ? topPageOf(frame) : element.ownerDocument;
}

/** An element, or the frame that stands for it on a page. */
export function elementOrItsFrame(
  element: Element | undefined,
  page: Document,
): Element | undefined {
  const frame = element && element.ownerDocument !== page && frameAround(element);
  return frame ? elementOrItsFrame(frame, page) : element;
}

/** Asks an element to take focus, and tells whether focus went there or was passed on from there. */
export function tryFocus(element: Element, options?: FocusOptions): boolean {
  const before = focusedIn(element.ownerDocument);
  const { focus } = Object.getPrototypeOf(element) as Partial<HTMLElement>;
  // A form's field may be called "focus".
  (element.localName === 'form' ? focus : (element as Partial<HTMLElement>).focus)?.call(
    element,
    options,
  );
  const after = focusedIn(element.ownerDocument);
  return after === element || (!!after && after !== before);
}

/** As `tryFocus`, and nothing scrolls. WebKit scrolls to an editor in spite of `preventScroll`. */
export function focusWithoutScrolling(element: Element): boolean {
  const scrolledSince = noteScrollPositions(element);
  const hasFocus = tryFocus(element, { preventScroll: true });
  for (const [scroller, position] of scrolledSince()) scroller.scrollTo(position);
  return hasFocus;
}
