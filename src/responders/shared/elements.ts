const INPUTS_WITHOUT_TYPING = /^(button|submit|reset|image|checkbox|radio|range|color|file)$/;

/** Whether keys type into an element. */
export function isEditable(element: Element): boolean {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'input') return !INPUTS_WITHOUT_TYPING.test(type);
  const editor = element.closest('[contenteditable]');
  const inEditor = !!editor && editor.getAttribute('contenteditable') !== 'false';
  return inEditor || localName === 'textarea' || localName === 'select';
}

/** The parent element, or the host at the top of a shadow root. */
export const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Whether `node` is `element` or lies below it, also in a shadow root. */
export function encloses(element: Element, node: Element | null | undefined): boolean {
  return !!node && (element.contains(node) || encloses(element, hostOf(node)));
}

export const hostOf = (node: Element): Element | undefined =>
  node.isConnected ? (node.getRootNode() as ShadowRoot).host : undefined;

/** The focused element, inside shadow roots and same-origin frames too. */
export function focusedIn(root: Document | ShadowRoot): Element | null {
  const focused = root.activeElement;
  const inner = focused?.shadowRoot ?? (focused as HTMLIFrameElement | null)?.contentDocument;
  const deeper = inner && focusedIn(inner);
  return deeper && deeper.localName !== 'body' ? deeper : focused;
}

/** The element that the browser would hit at a point, seen from the same root as `near`. */
export const elementAt = (near: Element, x: number, y: number): Element | null | undefined =>
  (near.getRootNode() as Partial<Document>).elementFromPoint?.(x, y);

/** The document of the window that a `focus` or `blur` is on, or nothing if it is on an element. */
export const pageOf = (event: Event): Document | undefined => (event.target as Window).document;

/** The event being handled. React 18's development build can leave a finished one in `window.event`. */
export const currentEvent = (): Event | undefined =>
  window.event?.eventPhase ? window.event : undefined;
