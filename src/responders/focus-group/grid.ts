// Finds the neighbour of a box by where boxes are laid out. Pure geometry.
import type { Area } from '../../dom/visibility.js';

export type Direction = 'left' | 'right' | 'up' | 'down';

const middleX = ({ left, right }: Area): number => (left + right) / 2;
const middleY = ({ top, bottom }: Area): number => (top + bottom) / 2;

const sharesRow = (a: Area, b: Area): boolean =>
  (middleY(a) > b.top && middleY(a) < b.bottom) || (middleY(b) > a.top && middleY(b) < a.bottom);

function least<Item>(items: Item[], cost: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (!best || cost(item) < cost(best) ? item : best),
    undefined,
  );
}

/** Sideways it stays in the row. Up and down it goes to the next row, and there to the nearest box. */
export function neighbourIn(
  boxes: Area[],
  from: Area,
  direction: Direction,
  wrap?: boolean,
): Area | undefined {
  const isSideways = direction === 'left' || direction === 'right';
  const sign = direction === 'right' || direction === 'down' ? 1 : -1;
  const middle = isSideways ? middleX : middleY;
  const ahead = (box: Area): number => (middle(box) - middle(from)) * sign;
  const inLine = boxes.filter((box) => box !== from && sharesRow(box, from) === isSideways);
  const onward = inLine.filter((box) => ahead(box) > 0);
  // Of those behind, the least far ahead is at the other end.
  const choices = onward.length || !wrap ? onward : inLine;
  const next = least(choices, ahead);
  if (!next || isSideways) return next;
  return least(
    choices.filter((box) => sharesRow(box, next)),
    (box) => Math.abs(middleX(box) - middleX(from)),
  );
}
