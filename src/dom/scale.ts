import { ancestry } from './flat.js';

export interface Scale {
  x: number;
  y: number;
}

function ownScaleOf(element: Element): Scale {
  const { transform, scale, zoom } = getComputedStyle(element);
  const numbers = /^matrix(3d)?\((.*)\)/.exec(transform);
  const matrix = numbers?.[2]?.split(',').map(Number) ?? [];
  const [x = 1, y = x] = /^[-\d]/.test(scale ?? '') ? scale.split(' ').map(Number) : [];
  const zoomed = Number(zoom) || 1;
  return { x: (matrix[0] ?? 1) * x * zoomed, y: (matrix[numbers?.[1] ? 5 : 3] ?? 1) * y * zoomed };
}

/** The CSS `zoom` of an element, with that of its ancestors. */
export const zoomOf = (element: Element | undefined): number =>
  ancestry(element).reduce((zoom, at) => zoom * (Number(getComputedStyle(at).zoom) || 1), 1);

/** An element's box in the units of pointer events. Before `zoom` was a standard, browsers left that out of it. */
export function screenBoxOf(element: Element): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> {
  const { left, top, width, height } = element.getBoundingClientRect();
  const zoom = 'currentCSSZoom' in element || !width ? 1 : zoomOf(element);
  return { left: left * zoom, top: top * zoom, width: width * zoom, height: height * zoom };
}

/** How many px of the screen one unit inside an element is: by CSS, and by an SVG's view box. */
export function scaleInside(element: Element | undefined): Scale {
  let x = 1;
  let y = 1;
  for (const at of ancestry(element)) {
    // An SVG element knows its whole way to the screen.
    const toScreen = (at as Partial<SVGGraphicsElement>).getScreenCTM?.();
    const own = toScreen ? { x: toScreen.a, y: toScreen.d } : ownScaleOf(at);
    x *= own.x;
    y *= own.y;
    if (toScreen) break;
  }
  return { x: x || 1, y: y || 1 };
}
