// What follows the pointer. It stands in the top layer, so nothing covers or clips it.
import { addStyles } from '../../dom/addStyles.js';
import { scaleInside, screenBoxOf, zoomOf } from '../../dom/scale.js';
import { hasBox, hasLayout } from '../../dom/visibility.js';
import type { ResponderInstance } from '../../runtime/index.js';
import { copyLook, copyOf, copyScrollPositions, type CopiedPair } from './copy.js';
import { isOwnPreview, renderPreviewInto } from './PreviewPortal.js';
import { withoutSlides, type Offset } from './slides.js';

/** A preview of the app's own stands this far from the pointer, which would hide its corner. */
const BESIDE_POINTER_PX = 12;

const PLACING =
  'position:fixed;inset:0 auto auto 0;margin:0;z-index:2147483647;pointer-events:none;transition:none;animation:none;will-change:translate;';

/** Takes back what the browser gives a popover. */
const PLAIN = 'padding:0;border:0;background:none;color:inherit;overflow:visible;';

/** A transition would show each style that is set on a copy on its way. Two elements with one name abort a view transition. */
const TURNED_OFF = ['transition', 'view-transition-name', 'anchor-name'];

export interface Preview {
  moveTo(point: Offset): void;
  /** Slides it to the source, and then removes it. Call it again if the source moves meanwhile. */
  slideTo(source: Element, duration: number): void;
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

/** `unit` is how many px of the screen one px of the preview is. */
function addCopyOf(
  target: Element,
  box: Pick<DOMRect, 'width' | 'height'>,
  unit: number,
): HTMLElement {
  const pairs: CopiedPair[] = [];
  const copy = copyOf(target, pairs) as HTMLElement;
  const isSvg = 'ownerSVGElement' in target;
  const element = isSvg ? frameSvg(copy, target as SVGGraphicsElement) : copy;
  for (const [, part] of pairs) {
    for (const property of TURNED_OFF) (part as HTMLElement).style?.setProperty(property, 'none');
  }
  addToPage(element, target.ownerDocument);
  if (hasLayout(target)) {
    // The outermost first, since the others inherit from it.
    copyLook(pairs.slice(0, 1), { withVariables: true });
    copyLook(pairs.slice(1));
  }
  // The copy is laid out at the target's own size. One transform stands for all that scales the target.
  const scale = isSvg ? { x: unit, y: unit } : scaleInside(target);
  const size = `width:${box.width / scale.x}px;height:${box.height / scale.y}px;max-width:none;max-height:none`;
  const scaling = `scale:none;transform:scale(${scale.x / unit},${scale.y / unit});transform-origin:0 0`;
  const isScaled = scale.x !== unit || scale.y !== unit;
  copy.style.transform = 'none';
  element.style.cssText += `;${PLACING}zoom:1;box-sizing:border-box;${size};${isScaled ? scaling : ''}`;
  copyScrollPositions(pairs);
  return element;
}

/** `grabbedAt` is where the pointer went down, so that a copy stays under it as the target was. */
export function showPreview(
  instance: ResponderInstance,
  target: Element,
  grabbedAt: Offset,
): Preview | undefined {
  const { preview } = instance.committed;
  if (preview === false || preview === null) return undefined;
  const page = target.ownerDocument;
  const unit = zoomOf(page.body);
  const isCopy = !isOwnPreview(preview);
  let element: HTMLElement;
  let offset = { x: BESIDE_POINTER_PX, y: BESIDE_POINTER_PX };
  let landing: { to: string; animations: Animation[] } | undefined;
  if (isCopy) {
    const box = screenBoxOf(target);
    element = addCopyOf(target, box, unit);
    offset = { x: box.left - grabbedAt.x, y: box.top - grabbedAt.y };
  } else {
    element = page.createElement('div');
    element.style.cssText = PLACING + PLAIN;
    addToPage(element, page);
    renderPreviewInto(instance, element);
  }
  element.setAttribute('data-drag-preview', '');
  // The page's rule for its dialogs would dim the page. No inline style reaches a backdrop.
  const removeRule =
    'showPopover' in element &&
    addStyles(page, '[data-drag-preview]::backdrop{display:none!important}');

  const translateTo = (x: number, y: number): string => `${x / unit}px ${y / unit}px`;
  const stopLanding = (): void => landing?.animations.forEach((animation) => animation.cancel());

  function remove(): void {
    if (!element.isConnected) return;
    stopLanding();
    element.remove();
    if (removeRule) removeRule();
    renderPreviewInto(instance, undefined);
  }

  return {
    remove,
    moveTo({ x, y }) {
      element.style.translate = translateTo(x + offset.x, y + offset.y);
    },
    slideTo(source, duration) {
      if (!element.isConnected) return;
      if (!hasBox(source.getBoundingClientRect())) return remove();
      const { left, top } = withoutSlides(() => screenBoxOf(source));
      const to = translateTo(left, top);
      if (to === landing?.to) return;
      const from = getComputedStyle(element).translate;
      stopLanding();
      const slide = element.animate(
        { translate: [from, to] },
        { duration, easing: 'ease', fill: 'forwards' },
      );
      slide.onfinish = remove;
      // The source would show twice while its copy is on the way.
      const hiding = isCopy ? [source.animate({ opacity: [0, 0] }, duration)] : [];
      landing = { to, animations: [slide, ...hiding] };
    },
  };
}
