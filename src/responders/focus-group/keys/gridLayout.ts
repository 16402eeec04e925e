// Where an arrow leads in a `grid`, which goes by where the items are laid out.
import { leastOf } from '../../../dom/arrays.js';
import type { Area } from '../../../dom/visibility.js';
import { allItems, indexAttributeOf } from '../../../services/items/index.js';
import type { FocusGroupProps, GroupItems } from '../types.js';

interface Placed extends Area {
  item: Element;
  /** Its place in the page's order, which decides between boxes that begin at the same edge. */
  order: number;
}

const middleX = ({ left, right }: Area): number => (left + right) / 2;
const middleY = ({ top, bottom }: Area): number => (top + bottom) / 2;

const sharesRow = (a: Area, b: Area): boolean =>
  (middleY(a) > b.top && middleY(a) < b.bottom) || (middleY(b) > a.top && middleY(b) < a.bottom);

/** Neighbours may share a border, or a pixel by rounding. */
const TOUCHING_PX = 2;

const sharesColumn = (a: Area, b: Area): boolean =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > TOUCHING_PX;

/** Measures each item once. In right-to-left text the boxes are mirrored, so a row always runs rightwards. */
export function measureGrid(items: GroupItems, isMirrored: boolean): Placed[] {
  return [...allItems(items)].map((item, order) => {
    const { left, right, top, bottom } = item.getBoundingClientRect();
    return {
      item,
      order,
      top,
      bottom,
      left: isMirrored ? -right : left,
      right: isMirrored ? -left : right,
    };
  });
}

const inReadingOrder = (a: Placed, b: Placed): number => a.left - b.left || a.order - b.order;

/** Those in the rows that way, nearest row first. In each row, `within` decides. */
function byRow(boxes: Placed[], sign: number, within: (a: Placed, b: Placed) => number): Placed[] {
  const nearest = leastOf(boxes, (box) => middleY(box) * sign);
  return boxes.filter((box) => nearest && sharesRow(box, nearest)).sort(within);
}

const rowsBeyond = (boxes: Placed[], from: Placed, sign: number): Placed[] =>
  boxes.filter((box) => !sharesRow(box, from) && (middleY(box) - middleY(from)) * sign > 0);

export function sidewaysInGrid(
  boxes: Placed[],
  from: Placed,
  backwards: boolean,
  wrap: FocusGroupProps['wrap'],
): Element[] {
  const sign = backwards ? -1 : 1;
  const compare = (a: Placed, b: Placed): number => inReadingOrder(a, b) * sign;
  const row = boxes.filter((box) => box !== from && sharesRow(box, from)).sort(compare);
  const onward = row.filter((box) => compare(box, from) > 0);
  if (wrap === 'flow') onward.push(...byRow(rowsBeyond(boxes, from, sign), sign, compare));
  else if (wrap) onward.push(...row);
  return onward.map(({ item }) => item);
}

/** The nearest in its column. Only if there is none that way, the nearest in the next row. */
export function upOrDownInGrid(
  boxes: Placed[],
  from: Placed,
  backwards: boolean,
  wrap: FocusGroupProps['wrap'],
): Placed[] {
  const sign = backwards ? -1 : 1;
  const offset = (box: Placed): number => Math.abs(middleX(box) - middleX(from));
  let beyond = rowsBeyond(boxes, from, sign);
  if (!beyond.length && wrap === true) beyond = rowsBeyond(boxes, from, -sign);
  const column = beyond.filter((box) => sharesColumn(box, from));
  return byRow(column.length ? column : beyond, sign, (a, b) => offset(a) - offset(b));
}

/** The items in its column that way, nearest first. */
export function columnBeyond(boxes: Placed[], from: Placed, backwards: boolean): Element[] {
  const sign = backwards ? -1 : 1;
  return rowsBeyond(boxes, from, sign)
    .filter((box) => sharesColumn(box, from))
    .sort((a, b) => (a.top - b.top) * sign)
    .map(({ item }) => item);
}

/** How many indexes of a long grid share a row. */
export function columnCountOf(items: GroupItems): number {
  const indexesByTop = new Map<number, number>();
  for (const element of items.select(`[${indexAttributeOf(items)}]`)) {
    const top = Math.round(element.getBoundingClientRect().top);
    indexesByTop.set(top, (indexesByTop.get(top) ?? 0) + 1);
  }
  return Math.max(1, ...indexesByTop.values());
}
