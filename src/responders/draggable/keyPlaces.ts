// The stop that a key leads to.
import { distanceTo, overlap } from '../../dom/areas.js';
import { firstIndexWhere, leastOf } from '../../dom/arrays.js';
import type { Direction, End } from '../../dom/direction.js';
import { ancestry, encloses, isBefore, parentOf } from '../../dom/flat.js';
import { hasLayout } from '../../dom/visibility.js';
import { directionOfPositions, POSITIONS, positionsOf } from '../../services/drops/index.js';
import {
  findStops,
  stopAt,
  tabStopsOf,
  usualPositionAt,
  type Stop,
  type Stops,
  type Target,
} from './stops.js';
import type { DragSession } from './types.js';

type Arrow = [x: number, y: number];

/** The stop that the drag is at, by its place or else as the source's own row. */
function startOf({ dropOver: { place } }: DragSession, { targets, own }: Stops): [Target?, Stop?] {
  const row = place
    ? targets.find(({ context, target }) => context === place.context && target === place.target)
    : own;
  return row ? [row, stopAt(row, place?.position ?? 'on')] : [];
}

/** The nearest of some things in the page's order, from an element that may be among them. */
function stepInPage<Item>(
  items: Item[],
  elementOf: (item: Item) => Element,
  from: Element,
  direction: Direction,
): Item | undefined {
  const isPast = (item: Item): boolean =>
    direction === 'next' ? isBefore(from, elementOf(item)) : !isBefore(elementOf(item), from);
  const index = firstIndexWhere(items.length, (at) => isPast(items[at]!));
  return items[direction === 'next' ? index : index - 1];
}

/** Tab goes to the next in the page's order, and round. */
export function stopForTab(session: DragSession, direction: Direction): Stop | undefined {
  const all = findStops(session);
  const stops = tabStopsOf(all);
  const [row, stop] = startOf(session, all);
  const index = stops.findIndex((other) => (row?.list ? other === stop : other.row === row));
  const next =
    index < 0
      ? stepInPage(stops, (other) => other.row.target, session.source, direction)
      : stops[direction === 'next' ? index + 1 : index - 1];
  return next ?? stops.at(direction === 'next' ? 0 : -1);
}

/** Home and End go to the ends of the list that the drag is in. */
export function stopAtEnd(session: DragSession, end: End): Stop | undefined {
  const [row] = startOf(session, findStops(session));
  return row?.list?.stops.at(end === 'first' ? 0 : -1);
}

const middleOf = ({ left, top, width, height }: DOMRect): [x: number, y: number] => [
  left + width / 2,
  top + height / 2,
];

/** Straying from the line of the arrow counts this many times as much as distance along it. */
const ACROSS_WEIGHT = 3;

interface Origin {
  element: Element;
  box: DOMRect;
  /** Anything beside this box counts as in line. Without it, only what is beside the middle of `box` does. */
  band?: DOMRect | undefined;
}

/** `boxOf` gives the box that a target is judged by. Of those that are equally near, the one nearest by its own box wins. */
function nearestThatWay(
  all: Target[],
  { element, box, band }: Origin,
  [x, y]: Arrow,
  boxOf: (target: Target) => DOMRect,
): Target | undefined {
  const [fromX, fromY] = middleOf(box);
  const [start, end] = x ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const middle = x ? fromY : fromX;
  const measured = all.map((found) => {
    const other = boxOf(found);
    const [toX, toY] = middleOf(other);
    const toMiddle = (toX - fromX) * x + (toY - fromY) * y;
    const toEdge = toMiddle - (x ? other.width : other.height) / 2;
    const across = Math.max(
      other[start] - (band?.[end] ?? middle),
      (band?.[start] ?? middle) - other[end],
      0,
    );
    return { found, toMiddle, toEdge, cost: Math.abs(toEdge) + across * ACROSS_WEIGHT };
  });
  let ahead = measured.filter(({ toEdge, toMiddle }) => toEdge >= 0 && toMiddle > 0);
  if (!ahead.length)
    ahead = measured.filter(
      ({ found, toMiddle }) => toMiddle > 0 && encloses(element, found.target),
    );
  // A column is nearer than its cards, but the cards are the places that the user means.
  const holders = new Set(ahead.flatMap(({ found }) => ancestry(parentOf(found.target))));
  const innermost = ahead.filter(({ found }) => !holders.has(found.target));
  const least = leastOf(innermost, ({ cost }) => cost)?.cost;
  const nearest = innermost.filter(({ cost }) => cost === least).map(({ found }) => found);
  return leastOf(nearest, (found) => (found.list ? distanceTo(found.box, fromX, fromY) : 0));
}

/** 1 or -1 if an arrow goes forwards or backwards along a Droppable's positions, and 0 if it goes across. */
const stepAlong = (found: Target, [x, y]: Arrow): number =>
  (found.context.props.axis === 'x' ? x : y) * directionOfPositions(found);

/** Where an arrow arrives at a target: at the first position that it meets, or else level with where it came from. */
function arriveAt(found: Target, arrow: Arrow, session: DragSession, from: DOMRect): Stop {
  const positions = positionsOf(found.context);
  const step = stepAlong(found, arrow);
  if (step) return stopAt(found, positions.at(step > 0 ? 0 : -1)!);
  const position = session.dropOver.place?.position;
  if (!found.list) return stopAt(found, usualPositionAt(found, position));
  const isAlongX = found.context.props.axis === 'x';
  const [start, size] = isAlongX ? (['left', 'width'] as const) : (['top', 'height'] as const);
  const direction = directionOfPositions(found);
  // From its own row it goes level with that row's start, so that it keeps its number.
  const side = POSITIONS.indexOf(position ?? 'before') - 1;
  const level = from[start] + (from[size] * (1 + side * direction)) / 2;
  const isPastMiddle = (level - found.box[start] - found.box[size] / 2) * direction > 0;
  const gap = isPastMiddle ? 'after' : 'before';
  return stopAt(found, usualPositionAt(found, position === 'on' && found.stops.on ? 'on' : gap));
}

/** In a list that wraps, an arrow across its axis puts the row where the next line's row now is. */
function stopInNextLine(stop: Stop, own: Target | undefined, arrow: Arrow): Stop | undefined {
  const { rows } = stop.row.list!;
  const ownAt = rows.indexOf(own!);
  // Past its own place, a row that is put into a gap comes to stand where the earlier row does.
  const before = rows.find((other) => other.stops.after === stop);
  const from = before && ownAt >= 0 && rows.indexOf(before) >= ownAt ? before : stop.row;
  const open = rows.filter((other) => other.isOpen || other === own);
  const found = nearestThatWay(
    open,
    { element: from.target, box: from.box },
    arrow,
    ({ box }) => box,
  );
  if (!found) return undefined;
  const isOn = stop.place?.position === 'on';
  const side = ownAt >= 0 && rows.indexOf(found) > ownAt ? 'after' : 'before';
  return (!isOn && found.stops[side]) || stopAt(found, usualPositionAt(found, isOn ? 'on' : side));
}

/** `lastBox` is where the last place or the source was, in case it has been unmounted. */
export function stopForArrow(
  session: DragSession,
  arrow: Arrow,
  lastBox: DOMRect,
): Stop | undefined {
  const all = findStops(session);
  const [row, stop] = startOf(session, all);
  const list = row?.list;
  const step = row ? stepAlong(row, arrow) : 0;
  if (list && step) return list.stops[list.stops.indexOf(stop!) + step];
  if (step) {
    const positions = positionsOf(row!.context);
    const position = positions[positions.indexOf(stop!.place!.position) + step];
    if (position) return stopAt(row!, position);
  }
  const element = row?.target ?? session.source;
  const box = element.isConnected ? element.getBoundingClientRect() : lastBox;
  const others = all.targets.filter((other) => !list || other.list !== list);
  // With no layout, as under jsdom, the arrows go by the page's order.
  if (!hasLayout(element)) {
    const direction = arrow[0] + arrow[1] < 0 ? 'previous' : 'next';
    const found = stepInPage(others, ({ target }) => target, element, direction);
    return found && arriveAt(found, arrow, session, box);
  }
  const inOwnList = list && stopInNextLine(stop!, all.own, arrow);
  if (inOwnList) return inOwnList;
  // The next list is the one beside this one, however short either is. A list that is around the start has no side.
  const boxOf = (other: Target): DOMRect =>
    other.list && !overlap(other.list.box, box) ? other.list.box : other.box;
  const found = nearestThatWay(others, { element, box, band: list?.box }, arrow, boxOf);
  return found && arriveAt(found, arrow, session, box);
}
