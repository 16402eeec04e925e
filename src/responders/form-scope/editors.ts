// An editor's content as text that can be compared. Classes, and what holds a caret, are not content.
import { isElement } from '../../dom/flat.js';

const MEANINGFUL_ATTRIBUTES = ['href', 'src', 'alt', 'style', 'start', 'aria-checked'];

export function contentOf(parent: Element): string {
  return [...parent.childNodes].map(partFor).join('');
}

function partFor(node: ChildNode): string {
  if (!isElement(node)) {
    // Browsers swap spaces for non-breaking ones while the user types. Editors pad with marks of no width.
    const text = node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
    return text
      .replace(/\u00a0/g, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/</g, '<<');
  }
  const attributes = MEANINGFUL_ATTRIBUTES.map((name) => node.getAttribute(name) ?? '');
  const hasAttributes = attributes.some(Boolean);
  if (node.localName === 'br' && !node.nextSibling) return '';
  if (!hasAttributes && /^(span|img)$/.test(node.localName)) return contentOf(node);
  return `<${node.localName} ${attributes.join()}>${contentOf(node)}</>`;
}
