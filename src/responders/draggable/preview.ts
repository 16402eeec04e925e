// What follows the pointer. It stands in the top layer, so nothing covers or clips it.
import { parentOf } from '../../dom/flat.js';
import { scaleInside } from '../../dom/scale.js';
import { hasLayout } from '../../dom/visibility.js';
import type { ResponderInstance } from '../../runtime/index.js';
import { copyLook, copyOf, type CopiedPair } from './copy.js';
import { isOwnPreview, renderPreviewInto } from './PreviewPortal.js';

/** A preview of the app's own stands this far from the pointer, which would hide its corner. */
const BESIDE_POINTER_PX = 12;

const PLACING =
  'position:fixed;inset:0 auto auto 0;margin:0;z-index:2147483647;pointer-events:none;transition:none;animation:none;will-change:translate;';

/** Takes back what the browser gives a popover. */
const PLAIN = 'padding:0;border:0;background:none;color:inherit;overflow:visible;';

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

export interface Preview {
  moveTo(point: Point): void;
  remove(): void;
}

function addToPage(element: HTMLElement, page: Document): void {
  element.setAttribute('aria-hidden', 'true');
  element.setAttribute('inert', '');
  page.body.appendChild(element);
  // Safari has popovers from 17.
  if (!element.showPopover) return;
  element.setAttribute('popover', 'manual');
  element.showPopover();
}

/** A shape of an SVG needs an `<svg>` around it, and a popover must be an HTML element. */
function frameSvg(copy: Element, original: SVGGraphicsElement): HTMLElement {
  const frame = original.ownerDocument.createElement('div');
  let svg = copy;
  if (original.ownerSVGElement && original.getBBox) {
    const { x, y, width, height } = original.getBBox();
    svg = original.ownerDocument.createElementNS(original.namespaceURI, 'svg');
    svg.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
    svg.append(copy);
  }
  (svg as SVGElement).style.cssText += 'width:100%;height:100%;overflow:visible;display:block';
  frame.style.cssText = PLAIN;
  frame.append(svg);
  return frame;
}

function addCopyOf(target: Element, box: DOMRect): HTMLElement {
  const pairs: CopiedPair[] = [];
  const copy = copyOf(target, pairs);
  const isSvg = 'ownerSVGElement' in target;
  const element = isSvg ? frameSvg(copy, target as SVGGraphicsElement) : (copy as HTMLElement);
  // A transition would show each style that is set here on its way.
  for (const [, part] of pairs) (part as HTMLElement).style?.setProperty('transition', 'none');
  addToPage(element, target.ownerDocument);
  if (hasLayout(target)) {
    // The outermost first, since the others inherit from it.
    copyLook(pairs.slice(0, 1));
    copyLook(pairs.slice(1));
  }
  const scale = isSvg ? { x: 1, y: 1 } : scaleInside(parentOf(target));
  const size = `width:${box.width / scale.x}px;height:${box.height / scale.y}px;max-width:none;max-height:none`;
  const scaling = `transform:scale(${scale.x},${scale.y});transform-origin:0 0`;
  (copy as HTMLElement).style.transform = 'none';
  element.style.cssText += `;${PLACING}box-sizing:border-box;${size};${scale.x !== 1 || scale.y !== 1 ? scaling : ''}`;
  return element;
}

/** `grabbedAt` is where the pointer went down, so that a copy stays under it as the target was. */
export function showPreview(
  instance: ResponderInstance,
  target: Element,
  grabbedAt: Point,
): Preview | undefined {
  const { preview } = instance.committed;
  if (preview === false || preview === null) return undefined;
  let element: HTMLElement;
  let offset = { x: BESIDE_POINTER_PX, y: BESIDE_POINTER_PX };
  if (isOwnPreview(preview)) {
    element = target.ownerDocument.createElement('div');
    element.style.cssText = PLACING + PLAIN;
    addToPage(element, target.ownerDocument);
    renderPreviewInto(instance, element);
  } else {
    const box = target.getBoundingClientRect();
    element = addCopyOf(target, box);
    offset = { x: box.left - grabbedAt.clientX, y: box.top - grabbedAt.clientY };
  }
  element.setAttribute('data-drag-preview', '');
  return {
    moveTo({ clientX, clientY }) {
      element.style.translate = `${clientX + offset.x}px ${clientY + offset.y}px`;
    },
    remove() {
      element.remove();
      renderPreviewInto(instance, undefined);
    },
  };
}
