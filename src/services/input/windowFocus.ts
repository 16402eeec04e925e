// A window losing focus: to another window, or to a frame, which shows in no other way.
import { isWindow, pageOf } from '../../dom/events.js';
import { focusedIn } from '../../dom/focus.js';
import {
  attachToRootsOf,
  batch,
  createService,
  eachEventRoot,
  type Listen,
} from '../../runtime/index.js';
import { followsInput } from './history.js';

/** Whether a `blur` is that of the window that an element is in. */
export const isWindowBlurOf = (element: Element, blur: Event): boolean =>
  pageOf(blur) === element.ownerDocument;

/** Calls `listener` when a window loses focus, with that window's document. */
export function listenForWindowBlur(
  listen: Listen,
  listener: (page: Document, blur: Event) => void,
): () => void {
  return listen('blur', (blur) => {
    const page = pageOf(blur);
    if (page) listener(page, blur);
  });
}

/** The focused element of a page, if that is a frame or lies in one. */
function focusedInFrame(page: Document): Element | undefined {
  const focused = focusedIn(page);
  const isInFrame = focused && (focused.localName === 'iframe' || focused.ownerDocument !== page);
  return isInFrame ? focused : undefined;
}

export interface FrameFocus {
  /** The frame, or the focused element in it if it is of the same origin. */
  focused: Element;
  blur: Event;
  /** Whether a key or a pointer on the page led to it, and so no click into the frame did. */
  answersInput: boolean;
}

/** Calls `listener` when focus goes into a frame. Returns a function that stops it. */
export function listenForFrameFocus(
  listen: Listen,
  listener: (entry: FrameFocus) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopListening = listenForWindowBlur(listen, (page, blur) => {
    const answersInput = followsInput();
    function report(): boolean {
      const focused = focusedInFrame(page);
      if (focused) batch(() => listener({ focused, blur, answersInput }));
      return !!focused;
    }
    clearTimeout(timer);
    // Firefox names the frame only after the event.
    if (!report()) timer = setTimeout(report);
  });
  return () => {
    clearTimeout(timer);
    stopListening();
  };
}

/** Also hears the same-origin frames of a page, which may hold a portal with no responder in it. */
export function listenInFrames(page: ParentNode): void {
  const all = (page as Partial<Document>).getElementsByTagName?.('iframe');
  for (const frame of all ?? page.querySelectorAll('iframe')) {
    if (frame.contentDocument) attachToRootsOf(frame.contentDocument);
  }
}

/** Finds frames as focus leaves a window for one of them. */
export const frames = /* @__PURE__ */ createService((listen) => {
  listenForWindowBlur(listen, listenInFrames);
});

/** The focused element: in the page, or in a popup window that we know of. */
export function focusedInAnyWindow(): Element | undefined {
  let focused = focusedIn(document);
  eachEventRoot((eventRoot) => {
    const page = isWindow(eventRoot) && !eventRoot.frameElement && eventRoot.document;
    if (page && page !== document && page.hasFocus()) focused = focusedIn(page) ?? focused;
  });
  return focused;
}
