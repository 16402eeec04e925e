import { elementAt, encloses, subtreeOf } from '../dom/flat.js';
import { hasBox, type Area } from '../dom/visibility.js';
import { retentionArea, touchArea } from '../responders/press/area.js';
import { pressKind } from '../responders/press/kind.js';
import { findOfKind } from '../runtime/index.js';

export interface PressAreas {
  hit: Area;
  retention: Area;
}

const isInView = (rect: DOMRect): boolean =>
  hasBox(rect) &&
  rect.bottom > 0 &&
  rect.right > 0 &&
  rect.top < innerHeight &&
  rect.left < innerWidth;

/** The touch and retention areas of each enabled Press in view. Mounting keeps no list, so this looks. */
export function measurePresses(): PressAreas[] {
  return subtreeOf(document.documentElement).flatMap((element) => {
    const rect = element.getBoundingClientRect();
    const found = isInView(rect) && findOfKind(pressKind, element)[0];
    if (!found || found.target !== element || !found.context.enabled) return [];
    // A clipped or covered target cannot be touched.
    const { left, top, width, height } = rect;
    if (!encloses(element, elementAt(element, left + width / 2, top + height / 2))) return [];
    const { props } = found.context;
    return { hit: touchArea(rect, props), retention: retentionArea(rect, props, true) };
  });
}
