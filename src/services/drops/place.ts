// The place that a point leads to: the Droppable under it, or the nearest row of a `sortable` one.
import { distanceTo, windowAreaOf } from '../../dom/areas.js';
import { encloses } from '../../dom/flat.js';
import type { ElementAtPoint } from '../../dom/hitTest.js';
import { hasInertAttribute } from '../../dom/topLayer.js';
import { isVisible } from '../../dom/visibility.js';
import { outermostDroppablesIn } from './find.js';
import { droppableRole } from './over.js';
import { positionAt } from './positions.js';
import type { DroppableContext, DropPlace, FoundDroppable } from './types.js';

/** A drag, as far as its place depends on it. Files have no source. */
export interface Carried {
  readonly accepts: (context: DroppableContext) => boolean;
  readonly source?: Element;
}

export const isSortable = (found: FoundDroppable | undefined): boolean =>
  !!found?.context.enabled && !!found.context.props.sortable;

/** Makes the test for whether a row's element is the source's own: it is in the source, or directly around it. */
export function ownRowTestFor(source: Element | undefined): (row: Element) => boolean {
  const [innermost] = source?.isConnected ? droppableRole.around(source) : [];
  const own = isSortable(innermost) ? undefined : innermost?.target;
  return (row) => !!source && (row === own || encloses(source, row));
}

/** Gives `'source'` where the drag is on its own source, or in a gap that is nearest to that. */
export function placeAt(
  { element, x, y }: ElementAtPoint,
  { accepts, source }: Carried,
): DropPlace | 'source' | undefined {
  if (source && encloses(source, element)) return 'source';
  const isOwnRow = ownRowTestFor(source);

  function inNearestRow({ target }: FoundDroppable): DropPlace | 'source' | undefined {
    const rows = outermostDroppablesIn(target, windowAreaOf(target))
      .map((row) => ({ ...row, distance: distanceTo(row.element.getBoundingClientRect(), x, y) }))
      // Of two that are equally near, the later one wins.
      .reverse()
      .sort((a, b) => a.distance - b.distance);
    let isOwnNearer = false;
    for (const { element: row, around } of rows) {
      if (!isVisible(row) || hasInertAttribute(row)) continue;
      isOwnNearer ||= isOwnRow(row);
      const place = firstAmong(around.filter((found) => found.target === row));
      if (place) return isOwnNearer ? 'source' : place;
    }
    return undefined;
  }

  /** One that refuses passes the drag outwards, and a disabled one shields those around it. */
  function firstAmong(around: FoundDroppable[]): DropPlace | 'source' | undefined {
    for (const [at, found] of around.entries()) {
      if (!found.context.enabled) return undefined;
      const inRow = isSortable(found) && inNearestRow(found);
      if (inRow) return inRow;
      if (!accepts(found.context)) continue;
      if (isSortable(around[at + 1]) && isOwnRow(found.target)) return 'source';
      return { ...found, position: positionAt(found, x, y) };
    }
    return undefined;
  }

  return firstAmong(droppableRole.around(element));
}
