/** Adds rules to a document or a shadow root, for the screen only. Returns a function that removes them. */
export function addStyles(root: Document | ShadowRoot, rules: string): () => void {
  const page = root.ownerDocument ?? (root as Document);
  const text = `@media screen{${rules}}`;
  if (!root.adoptedStyleSheets || !page.defaultView) {
    // Safari before 16.4. A Content-Security-Policy may refuse this element, but never an adopted sheet.
    const style = page.createElement('style');
    style.textContent = text;
    (root === page ? page.head : root)?.append(style);
    return () => style.remove();
  }
  const sheet = new page.defaultView.CSSStyleSheet();
  sheet.replaceSync(text);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
