import { hasBox, retentionArea, touchArea, type Area } from '../responders/press/area.js';
import { Press } from '../responders/press/Press.js';
import { elementAt, encloses } from '../responders/shared/elements.js';
import { definitions } from '../runtime/createResponder.js';
import { findOfKind } from '../runtime/route.js';

export interface PressAreas {
  hit: Area;
  retention: Area;
}

function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

const isInView = (rect: DOMRect): boolean =>
  hasBox(rect) &&
  rect.bottom > 0 &&
  rect.right > 0 &&
  rect.top < innerHeight &&
  rect.left < innerWidth;

/** The touch and retention areas of each enabled Press in view. Mounting keeps no list, so this looks. */
export function measurePresses(): PressAreas[] {
  return elementsIn(document).flatMap((element) => {
    const rect = element.getBoundingClientRect();
    const found = isInView(rect) && findOfKind(definitions.get(Press)!, element)[0];
    if (!found || found.target !== element || !found.context.enabled) return [];
    // A clipped or covered target cannot be touched.
    const { left, top, width, height } = rect;
    if (!encloses(element, elementAt(element, left + width / 2, top + height / 2))) return [];
    const { props } = found.context;
    return { hit: touchArea(rect, props), retention: retentionArea(rect, props, true) };
  });
}
