/** An element, and a point in the coordinates of its own window. */
export interface ElementAtPoint {
  element: Element;
  x: number;
  y: number;
}

/** The element that the browser hits at a point, inside open shadow roots and same-origin frames too. */
export function hitTest(
  root: Document | ShadowRoot,
  x: number,
  y: number,
): ElementAtPoint | undefined {
  const element = root.elementFromPoint(x, y);
  if (!element) return undefined;
  const { shadowRoot, contentDocument } = element as HTMLIFrameElement;
  if (shadowRoot && shadowRoot !== root) return hitTest(shadowRoot, x, y) ?? { element, x, y };
  if (!contentDocument) return { element, x, y };
  const { left, top } = element.getBoundingClientRect();
  const inFrame = hitTest(
    contentDocument,
    x - left - element.clientLeft,
    y - top - element.clientTop,
  );
  return inFrame ?? { element, x, y };
}
