// Finds Droppables by going down from an element. It enters only the elements that lead to one.
import { areaInside, childrenNear, overlap } from '../../dom/areas.js';
import { parentOrHostOf } from '../../dom/flat.js';
import type { Area } from '../../dom/visibility.js';
import { droppableRole } from './over.js';
import type { FoundDroppable } from './types.js';

/** The nodes that have, or once had, a Droppable's target somewhere below them. */
export const holders = /* @__PURE__ */ new WeakSet<Node>();

export function noteHolder(node: Node): void {
  for (let at: Node | null | undefined = node; at; at = parentOrHostOf(at)) holders.add(at);
}

/** An element that is the target of one or more Droppables. */
export interface DroppableElement {
  element: Element;
  /** Its own Droppables, and then those around it, innermost first. */
  around: FoundDroppable[];
  /** The part of the window in which it can show. */
  area: Area | undefined;
}

/** Content may overflow its holder, and an element with no size may hold one that is positioned. */
function mayShowIn(element: Element, area: Area): boolean {
  const box = element.getBoundingClientRect();
  if (overlap(box, area)) return true;
  if (!holders.has(element)) return false;
  const { top, left, right, width, height } = box;
  return (
    !(width * height) || overlap({ top, left, right, bottom: top + element.scrollHeight }, area)
  );
}

/**
 * The outermost Droppables' targets below an element, in the page's order. With an area, only those that are on
 * screen there, or else the two that may be nearest to it. `margin` counts as on screen around each scroller.
 */
export function outermostDroppablesIn(
  parent: Element,
  outerArea?: Area,
  margin = 0,
): DroppableElement[] {
  if (!holders.has(parent)) return [];
  const area = outerArea && areaInside(parent, outerArea, margin);
  const leads = [parent.shadowRoot, parent]
    .flatMap((node) => (node ? childrenNear(node, area) : []))
    .map((element) => ({ element, around: droppableRole.around(element), area }))
    .filter(({ element, around }) => around[0]?.target === element || holders.has(element));
  const shown = leads.filter(({ element }) => !area || mayShowIn(element, area));
  const kept = shown.length ? shown : leads.filter((_, at) => !at || at === leads.length - 1);
  return kept.flatMap((lead) =>
    lead.around[0]?.target === lead.element
      ? lead
      : outermostDroppablesIn(lead.element, area, margin),
  );
}

/** The same with the nested ones too, each after the one that it is in. */
export const allDroppablesIn = (
  parent: Element,
  area?: Area,
  margin?: number,
): DroppableElement[] =>
  outermostDroppablesIn(parent, area, margin).flatMap((found) => [
    found,
    ...allDroppablesIn(found.element, found.area, margin),
  ]);
