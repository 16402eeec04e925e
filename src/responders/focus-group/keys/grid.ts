// Where an arrow or a page key leads in a `grid`, which goes by where the items are laid out.
import { leastOf } from '../../../dom/arrays.js';
import { signOf, type Direction } from '../../../dom/direction.js';
import { encloses } from '../../../dom/flat.js';
import { isRightToLeft } from '../../../dom/scrolling.js';
import type { Area } from '../../../dom/visibility.js';
import {
  allItems,
  candidatesAfter,
  candidatesFromIndex,
  indexAttributeOf,
  indexOnePageOn,
  itemsIn,
  lastOnPage,
  type ItemCandidates,
  type ItemPosition,
} from '../../../services/items/index.js';
import type { FocusGroupProps, GroupItems } from '../types.js';
import type { Step } from './steps.js';

interface ItemBox extends Area {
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
function measureGrid(items: GroupItems, isMirrored: boolean): ItemBox[] {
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

const inReadingOrder = (a: ItemBox, b: ItemBox): number => a.left - b.left || a.order - b.order;

/** Those in the rows that way, nearest row first. In each row, `within` decides. */
function byRow(
  boxes: ItemBox[],
  sign: number,
  within: (a: ItemBox, b: ItemBox) => number,
): ItemBox[] {
  const nearest = leastOf(boxes, (box) => middleY(box) * sign);
  return boxes.filter((box) => nearest && sharesRow(box, nearest)).sort(within);
}

const rowsBeyond = (boxes: ItemBox[], from: ItemBox, sign: number): ItemBox[] =>
  boxes.filter((box) => !sharesRow(box, from) && (middleY(box) - middleY(from)) * sign > 0);

function sidewaysInGrid(
  boxes: ItemBox[],
  from: ItemBox,
  direction: Direction,
  wrap: FocusGroupProps['wrap'],
): Element[] {
  const sign = signOf(direction);
  const compare = (a: ItemBox, b: ItemBox): number => inReadingOrder(a, b) * sign;
  const row = boxes.filter((box) => box !== from && sharesRow(box, from)).sort(compare);
  const onward = row.filter((box) => compare(box, from) > 0);
  if (wrap === 'flow') onward.push(...byRow(rowsBeyond(boxes, from, sign), sign, compare));
  else if (wrap) onward.push(...row);
  return onward.map(({ item }) => item);
}

/** The nearest in its column. Only if there is none that way, the nearest in the next row. */
function upOrDownInGrid(
  boxes: ItemBox[],
  from: ItemBox,
  direction: Direction,
  wrap: FocusGroupProps['wrap'],
): ItemBox[] {
  const sign = signOf(direction);
  const offset = (box: ItemBox): number => Math.abs(middleX(box) - middleX(from));
  let beyond = rowsBeyond(boxes, from, sign);
  if (!beyond.length && wrap === true) beyond = rowsBeyond(boxes, from, -sign);
  const column = beyond.filter((box) => sharesColumn(box, from));
  return byRow(column.length ? column : beyond, sign, (a, b) => offset(a) - offset(b));
}

/** The items in its column that way, nearest first. */
function columnBeyond(boxes: ItemBox[], from: ItemBox, direction: Direction): Element[] {
  const sign = signOf(direction);
  return rowsBeyond(boxes, from, sign)
    .filter((box) => sharesColumn(box, from))
    .sort((a, b) => (a.top - b.top) * sign)
    .map(({ item }) => item);
}

/** How many indexes of a long grid share a row. */
function columnCountOf(items: GroupItems): number {
  const indexesByTop = new Map<number, number>();
  for (const element of items.select(`[${indexAttributeOf(items)}]`)) {
    const top = Math.round(element.getBoundingClientRect().top);
    indexesByTop.set(top, (indexesByTop.get(top) ?? 0) + 1);
  }
  return Math.max(1, ...indexesByTop.values());
}

/** Up, Down and the page keys in a long grid, whose rows may not be rendered, go by index. */
function* acrossLongGrid(
  items: GroupItems,
  from: ItemPosition,
  { direction, isPage }: Step,
): ItemCandidates {
  const { wrap } = items.context.props;
  const index = from.index!;
  const count = items.count!;
  const columns = columnCountOf(items);
  const step = direction === 'previous' ? -columns : columns;
  const column = index % columns;
  const lastInColumn = count - 1 - ((count - 1 - column) % columns);
  // One index may be a whole row, with several items in it.
  const x = from.item?.getBoundingClientRect().left ?? 0;
  const offset = (item: Element): number => Math.abs(item.getBoundingClientRect().left - x);
  const pick = (element: Element): Element[] =>
    [...itemsIn(items, element)].sort((a, b) => offset(a) - offset(b));

  const onePageOn = (): number =>
    Math.max(column, Math.min(indexOnePageOn(items, index, direction, columns), lastInColumn));
  yield* candidatesFromIndex(items, isPage ? onePageOn() : index + step, step, pick);
  const isAboveLastRow = Math.floor(index / columns) < Math.floor((count - 1) / columns);
  if (direction === 'next' && isAboveLastRow) yield* candidatesFromIndex(items, count - 1, 1, pick);
  else if (wrap === true)
    yield* candidatesFromIndex(items, direction === 'previous' ? lastInColumn : column, step, pick);
}

export function* candidatesInGrid(
  items: GroupItems,
  from: ItemPosition,
  step: Step,
): ItemCandidates {
  const { wrap } = items.context.props;
  const { direction, isSideways, isPage } = step;
  if (from.index !== undefined && !isSideways) return yield* acrossLongGrid(items, from, step);
  const boxes = from.item ? measureGrid(items, isRightToLeft(items.topOf(from.item))) : [];
  const own = boxes.findLast(({ item }) => encloses(item, from.item));
  if (!own) return yield* candidatesAfter(items, from, direction, wrap === true);
  if (isSideways) {
    // In a long grid, the next row may not be rendered.
    const flowsByIndex = wrap === 'flow' && from.index !== undefined;
    yield* sidewaysInGrid(boxes, own, direction, flowsByIndex ? false : wrap);
    if (flowsByIndex) yield* candidatesAfter(items, from, direction);
    return;
  }
  const last = isPage && lastOnPage(own.item, columnBeyond(boxes, own, direction));
  if (last) yield last;
  yield* upOrDownInGrid(boxes, own, direction, !isPage && wrap).map(({ item }) => item);
}
