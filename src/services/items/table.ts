// The rows, cells and columns of a table, by its structure and not by its layout.
import { firstOf } from '../../dom/arrays.js';
import { startFor, type Direction } from '../../dom/direction.js';
import { ancestryBelow, endChildOf, matches, parentOf, siblingOf } from '../../dom/flat.js';
import type { ItemList } from './types.js';

export const ROW = 'tr,[role=row]';
const CELL = 'td,th,[role=cell],[role=gridcell],[role=columnheader],[role=rowheader]';

/** The outermost one below `top`, since a cell may hold a table of its own. */
const outermost = (element: Element, top: Element, selector: string): Element | undefined =>
  [...ancestryBelow(top, element), top].findLast((at) => matches(at, selector));

export const rowAround = (element: Element, top: Element): Element | undefined =>
  outermost(element, top, ROW);

export function cellAround(element: Element, top: Element): Element | undefined {
  const row = rowAround(element, top);
  return row && ancestryBelow(row, element).findLast((at) => matches(at, CELL));
}

/** The outermost elements of a kind at or below one, from the first or from the last. */
function* outermostIn(
  element: Element,
  selector: string,
  direction: Direction,
): Generator<Element> {
  if (matches(element, selector)) return yield element;
  for (
    let child = endChildOf(element, startFor(direction));
    child;
    child = siblingOf(child, direction)
  ) {
    yield* outermostIn(child, selector, direction);
  }
}

function* rowsFromTop(
  list: ItemList,
  first: Element | undefined,
  direction: Direction,
): Generator<Element> {
  for (let top = first; top; top = list.nextTop(top, direction))
    yield* outermostIn(top, ROW, direction);
}

export const allRows = (list: ItemList, direction: Direction): Generator<Element> =>
  rowsFromTop(list, list.endTop(startFor(direction)), direction);

export const rowIn = (element: Element): Element | undefined =>
  firstOf(outermostIn(element, ROW, 'next'));

/** The rows below a row, or above it, nearest first. */
export function* rowsAfter(list: ItemList, row: Element, direction: Direction): Generator<Element> {
  const top = list.topOf(row);
  for (const around of ancestryBelow(top, row)) {
    for (let at = siblingOf(around, direction); at; at = siblingOf(at, direction)) {
      yield* outermostIn(at, ROW, direction);
    }
  }
  yield* rowsFromTop(list, list.nextTop(top, direction), direction);
}

function spanOf(cell: Element, name: 'colspan' | 'rowspan'): number {
  const span = parseInt(cell.getAttribute(name) ?? cell.getAttribute(`aria-${name}`) ?? '');
  // A `rowspan` of 0 reaches to the end of its section.
  if (span === 0 && name === 'rowspan') return Infinity;
  return span > 0 ? Math.min(span, 1000) : 1;
}

const cellsOf = (row: Element): Element[] => [...outermostIn(row, CELL, 'next')];

const widthOf = (row: Element): number =>
  cellsOf(row).reduce((sum, cell) => sum + spanOf(cell, 'colspan'), 0);

/** No cell that begins further up than this is looked for. */
const TALLEST_SPAN = 100;

/** A row and those above it whose cells may reach into it. No cell reaches into a row of full width. */
function rowsThatMaySpanInto(list: ItemList, row: Element): Element[] {
  const rows = [row];
  let fullWidth = widthOf(firstOf(allRows(list, 'next')) ?? row);
  for (const above of rowsAfter(list, row, 'previous')) {
    fullWidth = Math.max(fullWidth, widthOf(above));
    const isOtherSection = row.localName === 'tr' && parentOf(above) !== parentOf(row);
    if (isOtherSection || widthOf(rows[0]!) >= fullWidth || rows.length > TALLEST_SPAN) break;
    rows.unshift(above);
  }
  return rows;
}

/** The cell in each column of a row. A wide cell comes several times, and a tall one may be from above. */
export function columnsOf(list: ItemList, row: Element): (Element | undefined)[] {
  let columns: ({ cell: Element; rowsLeft: number } | undefined)[] = [];
  for (const each of rowsThatMaySpanInto(list, row)) {
    columns = columns.map((slot) =>
      slot && slot.rowsLeft > 1 ? { cell: slot.cell, rowsLeft: slot.rowsLeft - 1 } : undefined,
    );
    let column = 0;
    for (const cell of cellsOf(each)) {
      while (columns[column]) column++;
      const slot = { cell, rowsLeft: spanOf(cell, 'rowspan') };
      for (let left = spanOf(cell, 'colspan'); left > 0; left--) columns[column++] = slot;
    }
  }
  return columns.slice(0, columns.findLastIndex(Boolean) + 1).map((slot) => slot?.cell);
}
