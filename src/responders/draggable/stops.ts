// The stops of a drag by keys. Unlike a pointer's move, a key looks at every Droppable, once.
import { encloses } from '../../dom/flat.js';
import { isInert } from '../../dom/topLayer.js';
import { isVisible } from '../../dom/visibility.js';
import {
  allDroppablesIn,
  directionOfPositions,
  droppables,
  isSortable,
  noteHolder,
  ownRowTestFor,
  POSITIONS,
  positionsOf,
  type DropPlace,
  type DropPosition,
  type FoundDroppable,
} from '../../services/drops/index.js';
import type { DragSession } from './types.js';

/** A Droppable's target that the user can see and reach. */
export interface Target extends FoundDroppable {
  box: DOMRect;
  /** Whether a drop can go to the Droppable itself. */
  isOpen: boolean;
  /** The `sortable` Droppable that it is a row of. */
  list: List | undefined;
  /** For a row: the stop that each position stands for. A gap is the same stop for the rows on both sides. */
  stops: Partial<Record<DropPosition, Stop>>;
}

export interface Stop {
  row: Target;
  /** The source's own row has none. */
  place: DropPlace | undefined;
}

export interface List {
  box: DOMRect;
  rows: Target[];
  stops: Stop[];
}

export interface Stops {
  /** Those that have a stop, in the page's order. */
  targets: Target[];
  /** The source's own row, if that is in a list. */
  own: Target | undefined;
}

export const stopAt = (row: Target, position: DropPosition): Stop =>
  row.stops[position] ?? { row, place: { context: row.context, target: row.target, position } };

/** Rows that are placed by styles may show in another order than they have in the page. */
function putInShownOrder(rows: Target[]): void {
  const isAlongX = rows[0]!.context.props.axis === 'x';
  const direction = directionOfPositions(rows[0]!);
  const [along, start, end] = isAlongX
    ? (['left', 'top', 'bottom'] as const)
    : (['top', 'left', 'right'] as const);
  const isInLine = (a: DOMRect, b: DOMRect): boolean => a[start] < b[end] && b[start] < a[end];
  const compare = ({ box: a }: Target, { box: b }: Target): number =>
    isInLine(a, b) ? (a[along] - b[along]) * direction : a[start] - b[start];
  const goesBack = (row: Target, at: number): boolean =>
    at > 0 && isInLine(rows[at - 1]!.box, row.box) && compare(rows[at - 1]!, row) > 0;
  if (rows.some(goesBack)) rows.sort(compare);
}

/** A gap is the later row's `before`, or else the earlier one's `after`. The gaps beside the own row are that row. */
function addStops({ rows, stops }: List, own: Target | undefined): void {
  const stopOf = (row: Target | undefined, position: DropPosition): Stop | undefined =>
    row?.isOpen && positionsOf(row.context).includes(position) ? stopAt(row, position) : undefined;
  const ownStop = own && { row: own, place: undefined };
  putInShownOrder(rows);
  for (let at = 0; at <= rows.length; at++) {
    const [earlier, later] = [rows[at - 1], rows[at]];
    const isBesideOwn = own && (earlier === own || later === own);
    const gap = isBesideOwn ? ownStop : (stopOf(later, 'before') ?? stopOf(earlier, 'after'));
    const on = later === own ? ownStop : stopOf(later, 'on');
    if (earlier && gap) earlier.stops.after = gap;
    if (later && gap) later.stops.before = gap;
    if (later && on) later.stops.on = on;
    for (const stop of [gap, on]) if (stop && stop !== stops.at(-1)) stops.push(stop);
  }
}

export function findStops({ source, accepts }: DragSession): Stops {
  // A portal's container may have come into the page after its content did.
  for (const container of new Set([...droppables].map((one) => one.container!)))
    noteHolder(container);
  const isOwnRow = ownRowTestFor(source);
  const all: Target[] = [];
  const lists = new Map<object, List>();
  let own: Target | undefined;

  for (const { element, around } of allDroppablesIn(source.ownerDocument.documentElement)) {
    if (!isVisible(element) || isInert(element)) continue;
    const box = element.getBoundingClientRect();
    const here = around.filter(({ target }) => target === element);
    // Of several Droppables on one element the innermost that accepts has it, unless a disabled one shields it.
    const taker = here.find(({ context }) => !context.enabled || accepts(context));
    for (const [at, found] of [...here.entries()].reverse()) {
      const outer = around[at + 1];
      const list = isSortable(outer) ? lists.get(outer!.context) : undefined;
      const isOpen = found === taker && found.context.enabled && !encloses(source, element);
      const target: Target = { ...found, box, isOpen, list, stops: {} };
      if (list && isOwnRow(element)) own ??= target;
      if (isSortable(found) && !lists.has(found.context))
        lists.set(found.context, { box, rows: [], stops: [] });
      list?.rows.push(target);
      all.push(target);
    }
  }

  // A list whose rows take the drop has no stop of its own. Inner lists come later, so they are settled first.
  const filled = new Set<List | undefined>();
  const withFilledRow = new Set<List | undefined>();
  for (const target of [...all].reverse()) {
    const isFilled = lists.has(target.context) && filled.has(lists.get(target.context));
    if (isFilled) target.isOpen = false;
    if (isFilled && target !== own) withFilledRow.add(target.list);
    const isTaker = target === own ? accepts(target.context) : target.isOpen || isFilled;
    if (isTaker) filled.add(target.list);
  }
  for (const target of all) {
    // Beside columns that have cards, an empty column is one more list, and no row of the board.
    const isEmptyList = isSortable(target) && withFilledRow.has(target.list);
    if (isEmptyList || !filled.has(target.list)) target.list = undefined;
  }
  for (const list of lists.values()) {
    list.rows = list.rows.filter((row) => row.list);
    if (list.rows.length) addStops(list, own?.list === list ? own : undefined);
  }
  if (!own?.list) own = undefined;
  return { targets: all.filter((target) => target.isOpen || target === own), own };
}

/** The stops that Tab visits: all those of a list, and one for any other Droppable. */
export function tabStopsOf({ targets }: Stops): Stop[] {
  const stops = targets.flatMap((row) =>
    row.list
      ? POSITIONS.flatMap((position) =>
          row.stops[position]?.row === row ? row.stops[position] : [],
        )
      : stopAt(row, usualPositionAt(row)),
  );
  return [...new Set(stops)];
}

export function usualPositionAt(
  { context }: FoundDroppable,
  wanted: DropPosition = 'on',
): DropPosition {
  const positions = positionsOf(context);
  return [wanted, 'on' as const].find((one) => positions.includes(one)) ?? positions[0]!;
}
