const PROPERTIES = ['-webkit-touch-callout', '-webkit-user-select'];

/** For each element: how many want its callout off, and the properties that are ours to remove. */
const prevented = /* @__PURE__ */ new WeakMap<Element, { count: number; ours: string[] }>();

/**
 * iOS selects text and shows a menu under a finger that rests, and sends no event that could be prevented.
 * Only styles stop it. Returns a function, to call once, that puts them back.
 */
export function preventTouchCallout(element: Element): () => void {
  const { style } = element as Partial<HTMLElement>;
  if (!style || !('webkitTouchCallout' in style)) return () => {};
  const state = prevented.get(element) ?? {
    count: 0,
    ours: PROPERTIES.filter((property) => !style.getPropertyValue(property)),
  };
  prevented.set(element, state);
  state.count++;
  for (const property of state.ours) style.setProperty(property, 'none');
  return () => {
    if (--state.count) return;
    prevented.delete(element);
    for (const property of state.ours) style.removeProperty(property);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
