// Styles that hold while a modal is open. They are in a style sheet of our own, so the app's inline styles are
// kept, and so is another library's scroll lock.
import { addStyles } from '../../dom/addStyles.js';

/** Gives some elements an attribute, for which there are rules in each root that they are in. */
export interface Marks {
  has(element: Element): boolean;
  /** The elements that are marked from now on, each with its value. */
  set(values: Map<Element, string>): void;
}

export function createMarks(attribute: string, rules: string): Marks {
  const sheets = new Map<Node, () => void>();
  let marked = new Map<Element, string>();
  return {
    has: (element) => marked.has(element),
    set(values) {
      for (const element of marked.keys())
        if (!values.has(element)) element.removeAttribute(attribute);
      for (const [element, value] of values) {
        if (marked.get(element) !== value) element.setAttribute(attribute, value);
      }
      marked = values;
      const roots = new Set([...values.keys()].map((element) => element.getRootNode()));
      for (const [root, remove] of sheets) {
        if (roots.has(root)) continue;
        remove();
        sheets.delete(root);
      }
      for (const root of roots) {
        if (!sheets.has(root)) sheets.set(root, addStyles(root as Document, rules));
      }
    },
  };
}
