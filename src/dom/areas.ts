// Rectangles of the window, and the children of an element that lie in one.
import { firstIndexWhere } from './arrays.js';
import { viewportOf } from './scrolling.js';
import { hasBox, hasLayout, type Area } from './visibility.js';

/** With no layout, as under jsdom, there is none. `margin` widens it on each side. */
export function windowAreaOf(element: Element, margin = 0): Area | undefined {
  const { clientWidth, clientHeight } = viewportOf(element.ownerDocument);
  if (!hasLayout(element)) return undefined;
  return {
    top: -margin,
    left: -margin,
    right: clientWidth + margin,
    bottom: clientHeight + margin,
  };
}

/** Px from a point to an area, and 0 inside it. */
export const distanceTo = ({ top, right, bottom, left }: Area, x: number, y: number): number =>
  Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));

export const overlap = (a: Area, b: Area): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The part of an area in which an element's content can show. */
export function areaInside(element: Element, area: Area, margin: number): Area {
  // The `overflow` of these two is the window's.
  if (/^(html|body)$/.test(element.localName) || getComputedStyle(element).overflow === 'visible')
    return area;
  const box = element.getBoundingClientRect();
  if (!overlap(box, area)) return area;
  return {
    top: Math.max(area.top, box.top - margin),
    left: Math.max(area.left, box.left - margin),
    right: Math.min(area.right, box.right + margin),
    bottom: Math.min(area.bottom, box.bottom + margin),
  };
}

/** So few children may stand in any order, and are cheap to go through. */
const FEW = 32;

/** For each way that a list can run: the side of a box that comes first, the other one, and their sign. */
const FLOWS = [
  ['top', 'bottom', 1],
  ['bottom', 'top', -1],
  ['left', 'right', 1],
  ['right', 'left', -1],
] as const;

/**
 * Some children, among which are all that lie in an area, and the nearest one on each side of it. A long list that is
 * laid out in order is searched by halves, so its other children are not measured.
 */
export function childrenNear(parent: Element | ShadowRoot, area: Area | undefined): Element[] {
  // A form's field may be called "children".
  const children: HTMLCollection =
    'elements' in parent ? Reflect.get(Element.prototype, 'children', parent) : parent.children;
  const { length } = children;
  if (!area || length <= FEW) return [...children];

  /** A hidden child has no box, so the nearest one that has stands for it. */
  function boxAt(index: number, step: number): DOMRect | undefined {
    for (let at = index; children[at]; at += step) {
      const child = children[at]!;
      // A wrapper with `display: contents` has no box either, but its content has.
      for (const element of [child, child.firstElementChild]) {
        const box = element?.getBoundingClientRect();
        if (box && hasBox(box)) return box;
      }
    }
    return undefined;
  }

  const [first, middle, last] = [boxAt(0, 1), boxAt(length >> 1, 1), boxAt(length - 1, -1)];
  const flow =
    middle &&
    FLOWS.find(
      ([start, end, sign]) =>
        (middle[start] - first![end]) * sign >= 0 && (last![start] - middle[end]) * sign >= 0,
    );
  if (!flow) return [...children];
  const [start, end, sign] = flow;
  const firstBeyond = (side: keyof Area, edge: number): number =>
    firstIndexWhere(length, (index) => {
      const box = boxAt(index, 1);
      return !box || (box[side] - edge) * sign > 0;
    });
  const from = Math.max(firstBeyond(end, area[start]) - 1, 0);
  return Array.prototype.slice.call(children, from, firstBeyond(start, area[end]) + 1);
}
