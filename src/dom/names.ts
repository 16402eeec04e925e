// An element's name, as typeahead searches it and a drag announces it.
import { isElement, isSlot, matches } from './flat.js';
import { isVisible } from './visibility.js';

/** No search is this long, and a whole column's text would take too long to read or to hear. */
const LONGEST_TEXT = 200;

/** Adds the text of a node that is not hidden. Cells and lines are kept apart. */
function withTextOf(before: string, node: Node): string {
  if (before.length > LONGEST_TEXT) return before;
  if (!isElement(node))
    return node.nodeType === Node.TEXT_NODE ? before + node.textContent : before;
  if (matches(node, '[aria-hidden=true],title') || !isVisible(node)) return before;
  const gap = /^(inline|contents|$)/.test(getComputedStyle(node).display) ? '' : ' ';
  return textIn(node, before + gap) + gap;
}

function textIn(element: Element, before = ''): string {
  const slotted = isSlot(element) ? element.assignedNodes() : [];
  const nodes = slotted.length ? slotted : [...(element.shadowRoot ?? element).childNodes];
  return nodes.reduce(withTextOf, before);
}

/** By `aria-labelledby`, or else `aria-label`, or else its text. */
export function nameOf(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = ids.flatMap((id) => root.getElementById?.(id) ?? []);
  // A label counts though it is hidden.
  const labelled = labels.map((label) => textIn(label) || label.textContent).join(' ');
  const name = labelled.trim() || element.getAttribute('aria-label') || textIn(element);
  return name.replace(/\s+/g, ' ').trim();
}
