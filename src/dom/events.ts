import { isElement, parentOf } from './flat.js';

export const canBlockScrolling = (type: string): boolean => /^(wheel|touch)/.test(type);

export const isWindow = (target: EventTarget): target is Window =>
  (target as Window).window === target;

/** The element that stands for an event's first target, which may be text, a document or a window. */
function elementFor(first: EventTarget): Element {
  const node = isWindow(first) ? first.document : (first as Node);
  if (isElement(node)) return node;
  return parentOf(node) ?? (node.ownerDocument ?? (node as Document)).documentElement;
}

/** The element that an event began on, also inside a shadow root. */
export function originOf(event: Event): Element {
  const target = event.target as Element;
  return elementFor(target.shadowRoot ? (event.composedPath()[0] ?? target) : target);
}

/** The document of the window that a `focus` or `blur` is on, or nothing if it is on an element. */
export const pageOf = (event: Event): Document | undefined => (event.target as Window).document;

/** The event being handled. React 18's development build can leave a finished one in `window.event`. */
export const currentEvent = (): Event | undefined =>
  window.event?.eventPhase ? window.event : undefined;

export const isChord = (event: KeyboardEvent | MouseEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey;

/** Safari ends a composition before its last `keydown`, which then has only the key code to tell. */
const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Chrome's autofill sends key events with no key. */
export const isRealKey = (event: KeyboardEvent): boolean => !!event.key && !isComposing(event);

/** WebKitGTK names Shift+Tab by its code only. Safari tabs to buttons with Option held. */
export const isTab = (event: KeyboardEvent): boolean =>
  (event.key === 'Tab' || event.code === 'Tab') && !event.ctrlKey && !event.metaKey;

/** Px between two pointer events. One that a test made with no coordinates counts as in the same place. */
export const distanceBetween = (a: MouseEvent, b: MouseEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 0;
