// Makes a copy of an element that looks like it wherever it is put, and does nothing.
import { isElement, isSlot, matches } from '../../dom/flat.js';
import { hasLayout } from '../../dom/visibility.js';

/** What gives an element its look. The copy loses those that came from its ancestors, its id or its place. */
const LOOK =
  'display position inset width height min-width min-height max-width max-height box-sizing margin padding ' +
  'overflow float z-index flex flex-flow order place-items place-content place-self gap grid-template-columns ' +
  'grid-template-rows grid-area vertical-align color background border-top border-right border-bottom ' +
  'border-left border-radius border-collapse border-spacing box-shadow opacity filter transform appearance ' +
  'object-fit list-style fill stroke stroke-width font-family font-size font-style font-weight line-height ' +
  'letter-spacing text-align text-decoration text-overflow text-transform white-space direction writing-mode ' +
  'font-variant font-stretch font-feature-settings text-indent text-shadow word-spacing word-break overflow-wrap ' +
  'hyphens tab-size color-scheme accent-color';

/** Of a larger element, the rest is styled by its classes alone. */
const MOST_STYLED = 200;

/** A copy of one of these would load, play or run again. */
const ACTIVE = /-|^(iframe|object|embed|audio|video|script|slot|dialog)$/;

/** With these, the page would take the copy for the original. */
const IDENTITY = ['id', 'name', 'for', 'form', 'autofocus', 'popover', 'data-testid'];

export type CopiedPair = [original: Element, copy: Element];

/** It follows the flat tree. `pairs` gets each element with its copy, outermost first. */
export function copyOf(original: Element, pairs: CopiedPair[]): Element {
  const copy = ACTIVE.test(original.localName)
    ? original.ownerDocument.createElement('div')
    : (original.cloneNode() as Element);
  pairs.push([original, copy]);
  for (const name of IDENTITY) copy.removeAttribute(name);
  const slotted = isSlot(original) ? original.assignedNodes() : [];
  for (const child of slotted.length ? slotted : (original.shadowRoot ?? original).childNodes) {
    if (!isElement(child)) copy.appendChild(child.cloneNode());
    else if (!matches(child, 'style,script,link')) copy.appendChild(copyOf(child, pairs));
  }
  const { localName, value, width, height } = original as HTMLSelectElement & HTMLCanvasElement;
  if (localName === 'select') (copy as HTMLSelectElement).value = value;
  if (localName === 'canvas' && width * height > 0 && hasLayout(original)) {
    (copy as HTMLCanvasElement).getContext('2d')?.drawImage(original as HTMLCanvasElement, 0, 0);
  }
  return copy;
}

/** Sets only what differs, so that the app's own rules for `[data-drag-preview]` can set the rest. */
export function copyLook(pairs: CopiedPair[], { withVariables = false } = {}): void {
  const changes = pairs.slice(0, MOST_STYLED).flatMap(([original, copy]) => {
    const wanted = getComputedStyle(original);
    const variables = withVariables ? [...wanted].filter((name) => name.startsWith('--')) : [];
    const present = getComputedStyle(copy);
    return [...variables, ...LOOK.split(' ')]
      .map((name) => ({ copy: copy as HTMLElement, name, value: wanted.getPropertyValue(name) }))
      .filter(({ name, value }) => value !== present.getPropertyValue(name));
  });
  for (const { copy, name, value } of changes) copy.style?.setProperty(name, value);
}

/** Call it once the copy has its size. */
export function copyScrollPositions(pairs: CopiedPair[]): void {
  for (const [{ scrollLeft: left, scrollTop: top }, copy] of pairs) {
    if (left || top) copy.scrollTo({ left, top, behavior: 'instant' });
  }
}
