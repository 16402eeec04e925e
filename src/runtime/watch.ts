/** Whether an element is in the page, and not hidden by Suspense or Activity, which set its style. */
export const isShown = (element: Element): boolean =>
  element.isConnected && (element as HTMLElement).style?.display !== 'none';

/**
 * Calls `check` when an element may have been removed, hidden or disabled. Browsers send no event for
 * these, or not all do. Returns a function that stops it.
 */
export function watchElement(element: Element, check: () => void): () => void {
  const observer = new MutationObserver(check);
  observer.observe(element, { attributeFilter: ['style'] });
  observer.observe(element.getRootNode(), {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  });
  return () => observer.disconnect();
}
