// The place that a key leads to. Unlike a pointer's move, a key must look at every Droppable.
import { leastOf } from '../../dom/arrays.js';
import type { Direction } from '../../dom/direction.js';
import { ancestry, encloses, parentOf } from '../../dom/flat.js';
import { isInert } from '../../dom/topLayer.js';
import { hasLayout, isVisible } from '../../dom/visibility.js';
import { outerElementsOf } from '../../runtime/index.js';
import {
  directionOfPositions,
  droppableAround,
  droppables,
  positionsOf,
  type DropPlace,
  type DropPosition,
  type FoundDroppable,
} from '../../services/drops/index.js';
import type { DragSession } from './types.js';

const middleOf = ({ left, top, width, height }: DOMRect): [x: number, y: number] => [
  left + width / 2,
  top + height / 2,
];

/** The targets that take the data, and that the user can see and reach. */
function reachableTargets({ source, accepts }: DragSession): FoundDroppable[] {
  return [...droppables].flatMap((instance) =>
    outerElementsOf(instance).flatMap((target) => {
      const isUnreachable =
        target.ownerDocument !== source.ownerDocument || encloses(source, target);
      const found = !isUnreachable && droppableAround(target, accepts);
      const isThisOne = found && found.context.instance === instance;
      return isThisOne && isVisible(target) && !isInert(target) ? found : [];
    }),
  );
}

const isBefore = (a: Element, b: Element): boolean =>
  !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

function inPageOrder(
  all: FoundDroppable[],
  from: Element,
  direction: Direction,
): [ahead: FoundDroppable[], all: FoundDroppable[]] {
  const sorted = all.sort((a, b) =>
    isBefore(a.target, b.target) === (direction === 'previous') ? 1 : -1,
  );
  return [
    sorted.filter(
      ({ target }) => target !== from && isBefore(target, from) === (direction === 'previous'),
    ),
    sorted,
  ];
}

function usualPositionAt({ context }: FoundDroppable, wanted: DropPosition = 'on'): DropPosition {
  const positions = positionsOf(context);
  return [wanted, 'on' as const].find((one) => positions.includes(one)) ?? positions[0]!;
}

/** Tab goes to the next in the page's order, and round. */
export function placeForTab(session: DragSession, direction: Direction): DropPlace | undefined {
  const [ahead, all] = inPageOrder(
    reachableTargets(session),
    session.dropOver.place?.target ?? session.source,
    direction,
  );
  const found = ahead[0] ?? all[0];
  return found && { ...found, position: usualPositionAt(found) };
}

/** Straying from the line of the arrow counts this many times as much as distance along it. */
const ACROSS_WEIGHT = 3;

function nearestThatWay(
  all: FoundDroppable[],
  from: Element,
  box: DOMRect,
  [x, y]: [number, number],
): FoundDroppable | undefined {
  const [fromX, fromY] = middleOf(box);
  const measured = all.map((found) => {
    const other = found.target.getBoundingClientRect();
    const [toX, toY] = middleOf(other);
    const toMiddle = (toX - fromX) * x + (toY - fromY) * y;
    const toEdge = toMiddle - (x ? other.width : other.height) / 2;
    const [at, start, end] = x
      ? [fromY, other.top, other.bottom]
      : [fromX, other.left, other.right];
    return { found, toMiddle, toEdge, across: Math.max(start - at, at - end, 0) };
  });
  let ahead = measured.filter(({ toEdge, toMiddle }) => toEdge >= 0 && toMiddle > 0);
  if (!ahead.length)
    ahead = measured.filter(({ found, toMiddle }) => toMiddle > 0 && encloses(from, found.target));
  // A column is nearer than its cards, but the cards are the places that the user means.
  const holders = new Set(ahead.flatMap(({ found }) => ancestry(parentOf(found.target))));
  const innermost = ahead.filter(({ found }) => !holders.has(found.target));
  return leastOf(innermost, ({ toEdge, across }) => Math.abs(toEdge) + across * ACROSS_WEIGHT)
    ?.found;
}

/** 1 or -1 if an arrow goes forwards or backwards along a Droppable's positions, and 0 if it goes across. */
const stepAlong = (found: FoundDroppable, [x, y]: [number, number]): number =>
  (found.context.props.axis === 'x' ? x : y) * directionOfPositions(found);

/** `lastBox` is where the last place or the source was, in case it has been unmounted. */
export function placeForArrow(
  session: DragSession,
  arrow: [number, number],
  lastBox: DOMRect,
): DropPlace | undefined {
  const { place } = session.dropOver;
  if (place) {
    const positions = positionsOf(place.context);
    const step = stepAlong(place, arrow);
    const position = step && positions[positions.indexOf(place.position) + step];
    if (position) return { ...place, position };
  }
  const from = place?.target ?? session.source;
  const all = reachableTargets(session);
  // With no layout, as under jsdom, the arrows go by the page's order.
  const found = hasLayout(from)
    ? nearestThatWay(all, from, from.isConnected ? from.getBoundingClientRect() : lastBox, arrow)
    : inPageOrder(all, from, arrow[0] + arrow[1] < 0 ? 'previous' : 'next')[0][0];
  if (!found) return undefined;
  const step = stepAlong(found, arrow);
  const position = step
    ? positionsOf(found.context).at(step > 0 ? 0 : -1)!
    : usualPositionAt(found, place?.position);
  return { ...found, position };
}
