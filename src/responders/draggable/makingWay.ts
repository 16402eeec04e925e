// Rows that make way are the app's own reorder. This tells when the app has moved the source for a place.
import { distanceTo } from '../../dom/areas.js';
import { ancestry, encloses, isBefore } from '../../dom/flat.js';
import type { DropPlace } from '../../services/drops/index.js';
import {
  hasScrolledSince,
  noteScrollsAround,
  scrolledSince,
  wayBack,
  type ScrollPositions,
} from './boxes.js';
import type { DragSource } from './types.js';

/** Where the source stood. */
export interface Standing {
  /** Its ancestors, and each sibling beside it or them, with whether that came first. */
  ancestors: Element[];
  neighbours: [Element, isFirst: boolean][];
  box: DOMRect;
  scrolls: ScrollPositions;
}

export function standingOf(source: Element): Standing {
  const ancestors = ancestry(source);
  const neighbours = ancestors
    .flatMap((at) => [at.previousElementSibling ?? [], at.nextElementSibling ?? []].flat())
    .map((at): [Element, boolean] => [at, isBefore(at, source)]);
  const scrolls = noteScrollsAround(source, new Map());
  return { ancestors, neighbours, box: source.getBoundingClientRect(), scrolls };
}

const hasOtherOrder = (source: Element, { ancestors, neighbours }: Standing): boolean =>
  ancestors.some((at) => at.isConnected && !encloses(at, source)) ||
  neighbours.some(
    ([at, isFirst]) =>
      at.isConnected &&
      at.getRootNode() === source.getRootNode() &&
      isBefore(at, source) !== isFirst,
  );

/** Where a place's target was as the drag came to it. */
export interface Asked {
  place: DropPlace;
  box: DOMRect;
  scrolls: ScrollPositions;
}

export const askedAt = (place: DropPlace): Asked => ({
  place,
  box: place.target.getBoundingClientRect(),
  scrolls: noteScrollsAround(place.target, new Map()),
});

/**
 * Whether the source has another order, or its box has come towards the place. A placeholder or a border that the app
 * shows at the place only pushes the source away, and the drop is then still to be made.
 */
export function hasMoved(
  { source, scrolls }: DragSource,
  standing: Standing,
  asked: Asked,
): boolean {
  const box = source.getBoundingClientRect();
  const back = wayBack(source, box, standing.box, standing.scrolls);
  // A virtual list may give the source another row's element, a frame after it has scrolled.
  const isOnlyScrolled = !back.x && !back.y && hasScrolledSince(scrolls, source);
  if (!isOnlyScrolled && hasOtherOrder(source, standing)) return true;
  const carried = scrolledSince(asked.scrolls, asked.place.target);
  const x = box.left + box.width / 2 - carried.x;
  const y = box.top + box.height / 2 - carried.y;
  return distanceTo(asked.box, x, y) < distanceTo(asked.box, x + back.x, y + back.y);
}
