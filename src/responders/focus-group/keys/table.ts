// The items that a key may lead to in a `table`.
import { opposite, signOf, type Direction } from '../../../dom/direction.js';
import { encloses } from '../../../dom/flat.js';
import {
  allRows,
  candidatesFromIndex,
  cellAround,
  columnsOf,
  elementNumber,
  goesByIndex,
  indexOfItem,
  indexOnePageOn,
  isInRange,
  itemsIn,
  lastOnPage,
  rowAround,
  rowIn,
  rowsAfter,
  type ItemCandidates,
  type ItemPosition,
} from '../../../services/items/index.js';
import type { GroupItems, TableCursor } from '../types.js';
import type { Step } from './steps.js';

/** The last column, however many a row has. */
const LAST_COLUMN = Infinity;

function cursorAtFocus(items: GroupItems, { item }: ItemPosition): TableCursor {
  const remembered = items.state.tableCursor;
  if (!item) return { column: 0, control: 0, ...remembered, row: undefined };
  if (remembered?.item === item && remembered.row?.isConnected) return remembered;
  return cursorAtItem(items, item);
}

export function cursorAtItem(items: GroupItems, item: Element): TableCursor {
  const top = items.topOf(item);
  const row = rowAround(item, top);
  const cell = cellAround(item, top);
  if (!row || !cell) return { row, column: 0, control: 0, item };
  const control = Math.max(0, [...itemsIn(items, cell)].indexOf(item));
  return { row, column: columnsOf(items, row).indexOf(cell), control, item };
}

/** The item in a row's column. A row that is too short gives its last cell. The column is remembered. */
function* inColumn(
  items: GroupItems,
  row: Element,
  cursor: TableCursor,
  from?: Element,
): Generator<Element> {
  const columns = columnsOf(items, row);
  const cell = columns[Math.min(cursor.column, columns.length - 1)];
  const inCell = cell && !encloses(cell, from) ? [...itemsIn(items, cell)] : [];
  const item = inCell[cursor.control] ?? inCell.at(-1);
  items.state.tableCursor = { ...cursor, row, item: undefined };
  if (item) yield item;
}

/** A row's items from one end, or those beyond one of them. */
function* alongRow(
  items: GroupItems,
  row: Element,
  direction: Direction,
  from?: Element,
): Generator<Element> {
  const columns = columnsOf(items, row);
  const cells = [...new Set(columns)].filter((cell) => !!cell);
  if (direction === 'previous') cells.reverse();
  const start = from ? cells.findIndex((cell) => encloses(cell, from)) : -1;
  for (const cell of cells.slice(Math.max(start, 0))) {
    const inCell = [...itemsIn(items, cell)];
    const onward = direction === 'previous' ? [...inCell].reverse() : inCell;
    for (const item of onward.slice(from ? onward.indexOf(from) + 1 : 0)) {
      items.state.tableCursor = {
        row,
        column: columns.indexOf(cell),
        control: inCell.indexOf(item),
      };
      yield item;
    }
  }
}

type PickInRow = (row: Element) => Iterable<Element>;

/** The candidates in each further row. A long table goes by index, and may have rows with none, such as a header. */
function* inRows(
  items: GroupItems,
  rows: Iterable<Element>,
  direction: Direction,
  pick: PickInRow,
): ItemCandidates {
  for (const row of rows) {
    if (indexOfItem(items, row) === undefined) yield* pick(row);
    else
      return yield* inRowsFromIndex(
        items,
        direction === 'previous' ? items.count! - 1 : 0,
        direction,
        pick,
      );
  }
}

function* inRowsFromIndex(
  items: GroupItems,
  index: number,
  direction: Direction,
  pick: PickInRow,
): ItemCandidates {
  yield* candidatesFromIndex(items, index, signOf(direction), (element) => {
    const row = rowIn(element);
    return row ? pick(row) : [];
  });
  const beyond: Element[] = [];
  for (const row of allRows(items, opposite(direction))) {
    if (indexOfItem(items, row) !== undefined) break;
    beyond.unshift(row);
  }
  for (const row of beyond) yield* pick(row);
}

/** For `focusItem`: the row at an index, in the column that focus is in. Nothing if there is no such row. */
export function candidatesInRowAt(
  items: GroupItems,
  from: ItemPosition,
  index: number,
): ItemCandidates | undefined {
  const cursor = cursorAtFocus(items, from);
  const keepColumn: PickInRow = (row) => inColumn(items, row, cursor);
  if (goesByIndex(items)) {
    return isInRange(items, index, items.count!)
      ? inRowsFromIndex(items, index, 'next', keepColumn)
      : undefined;
  }
  const row = elementNumber(items, allRows(items, 'next'), index);
  return row && fromRow(items, row, keepColumn);
}

function* fromRow(items: GroupItems, row: Element, pick: PickInRow): ItemCandidates {
  yield* pick(row);
  yield* inRows(items, rowsAfter(items, row, 'next'), 'next', pick);
}

export function* candidatesInTable(
  items: GroupItems,
  from: ItemPosition,
  step: Step,
): ItemCandidates {
  const { direction, isSideways, isPage, toEnd } = step;
  const { wrap } = items.context.props;
  const cursor = cursorAtFocus(items, from);
  const { row } = cursor;
  const sign = signOf(direction);
  const keepColumn: PickInRow = (each) => inColumn(items, each, cursor, from.item);
  const inFurtherRows = (pick: PickInRow): ItemCandidates =>
    from.index === undefined
      ? inRows(items, rowsAfter(items, row!, direction), direction, pick)
      : inRowsFromIndex(items, from.index + sign, direction, pick);

  if (toEnd === 'table' || (!row && from.index === undefined)) {
    // Home goes back to the start, and an arrow from no cell comes in from the other end.
    const inwards = toEnd ? opposite(direction) : direction;
    const pick: PickInRow = (each) => alongRow(items, each, inwards);
    return yield* inRows(items, allRows(items, inwards), inwards, pick);
  }
  if (!row && (isSideways || toEnd)) {
    // The row is not rendered, so bring it back, in the column that the key leads to.
    const column = toEnd
      ? direction === 'previous'
        ? 0
        : LAST_COLUMN
      : Math.max(0, cursor.column + sign);
    items.state.tableCursor = { column, control: 0 };
    return yield* inRowsFromIndex(items, from.index!, 'next', (each) =>
      inColumn(items, each, { column, control: 0 }),
    );
  }
  if (toEnd) return yield* alongRow(items, row!, opposite(direction));
  if (isSideways) {
    yield* alongRow(items, row!, direction, from.item);
    if (wrap === 'flow') yield* inFurtherRows((each) => alongRow(items, each, direction));
    else if (wrap) yield* alongRow(items, row!, direction);
    return;
  }
  if (isPage && from.index !== undefined) {
    const index = indexOnePageOn(items, from.index, direction);
    if (index !== from.index) yield* inRowsFromIndex(items, index, direction, keepColumn);
  } else if (isPage) {
    const last = lastOnPage(row!, rowsAfter(items, row!, direction));
    // From there back towards the focus, if that row has no item in the column.
    for (const each of last ? [last] : []) yield* keepColumn(each);
    for (const each of last ? rowsAfter(items, last, opposite(direction)) : []) {
      if (each === row) break;
      yield* keepColumn(each);
    }
  }
  yield* inFurtherRows(keepColumn);
  if (wrap === true && !isPage)
    yield* inRows(items, allRows(items, direction), direction, keepColumn);
}
