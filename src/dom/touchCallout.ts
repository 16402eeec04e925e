const PROPERTIES = ['-webkit-touch-callout', '-webkit-user-select'];

/**
 * iOS selects text and shows a menu under a finger that rests, and sends no event that could be prevented.
 * Only styles stop it. Returns a function that puts them back.
 */
export function preventTouchCallout(element: Element): () => void {
  const { style } = element as Partial<HTMLElement>;
  if (!style || !('webkitTouchCallout' in style)) return () => {};
  const unset = PROPERTIES.filter((property) => !style.getPropertyValue(property));
  for (const property of unset) style.setProperty(property, 'none');
  return () => {
    for (const property of unset) style.removeProperty(property);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
