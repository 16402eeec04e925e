// A button takes focus, but not the page's caret, which stays where a closed scope was. Orca looks for its place from
// that caret, finds none, and then follows the returning focus in silence. With no caret, it speaks.
import { isField } from '../../dom/elements.js';
import { isElement, parentOf } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { isInside } from '../../runtime/index.js';

/** Whether the caret is in a scope. Ask while its elements are still there. */
export function holdsCaret(instance: object, page: Document): boolean {
  const focused = focusedIn(page);
  const anchor = focused && isField(focused) ? focused : page.getSelection()?.anchorNode;
  const element = anchor && (isElement(anchor) ? anchor : parentOf(anchor));
  return !!element && isInside(instance, element);
}

/** Removes the caret once focus has left its scope. A field has taken it along, and selected text is the user's. */
export function dropCaret(page: Document): void {
  const focused = focusedIn(page);
  const selection = page.getSelection();
  if (focused && !isField(focused) && selection?.isCollapsed) selection.removeAllRanges();
}
