// The choices for an arrow or a page key in a `grid`.
import { encloses } from '../../../dom/flat.js';
import { isRightToLeft } from '../../../dom/scrolling.js';
import {
  candidatesAfter,
  candidatesFromIndex,
  indexOnePageOn,
  itemsIn,
  lastOnPage,
  type ItemCandidates,
  type ItemPosition,
} from '../../../services/items/index.js';
import type { GroupItems } from '../types.js';
import {
  columnBeyond,
  columnCountOf,
  measureGrid,
  sidewaysInGrid,
  upOrDownInGrid,
} from './gridLayout.js';
import type { Step } from './steps.js';

/** Up, Down and the page keys in a long grid, whose rows may not be rendered, go by index. */
function* acrossLongGrid(
  items: GroupItems,
  from: ItemPosition,
  { backwards, isPage }: Step,
): ItemCandidates {
  const { wrap } = items.context.props;
  const index = from.index!;
  const count = items.count!;
  const columns = columnCountOf(items);
  const step = backwards ? -columns : columns;
  const column = index % columns;
  const lastInColumn = count - 1 - ((count - 1 - column) % columns);
  // One index may be a whole row, with several items in it.
  const x = from.item?.getBoundingClientRect().left ?? 0;
  const offset = (item: Element): number => Math.abs(item.getBoundingClientRect().left - x);
  const pick = (element: Element): Element[] =>
    [...itemsIn(items, element)].sort((a, b) => offset(a) - offset(b));

  const onePageOn = (): number =>
    Math.max(column, Math.min(indexOnePageOn(items, index, backwards, columns), lastInColumn));
  yield* candidatesFromIndex(items, isPage ? onePageOn() : index + step, step, pick);
  const isAboveLastRow = Math.floor(index / columns) < Math.floor((count - 1) / columns);
  if (!backwards && isAboveLastRow) yield* candidatesFromIndex(items, count - 1, 1, pick);
  else if (wrap === true)
    yield* candidatesFromIndex(items, backwards ? lastInColumn : column, step, pick);
}

export function* candidatesInGrid(
  items: GroupItems,
  from: ItemPosition,
  step: Step,
): ItemCandidates {
  const { wrap } = items.context.props;
  const { backwards, isSideways, isPage } = step;
  if (from.index !== undefined && !isSideways) return yield* acrossLongGrid(items, from, step);
  const boxes = from.item ? measureGrid(items, isRightToLeft(items.topOf(from.item))) : [];
  const own = boxes.findLast(({ item }) => encloses(item, from.item));
  if (!own) return yield* candidatesAfter(items, from, backwards, wrap === true);
  if (isSideways) {
    // In a long grid, the next row may not be rendered.
    const flowsByIndex = wrap === 'flow' && from.index !== undefined;
    yield* sidewaysInGrid(boxes, own, backwards, flowsByIndex ? false : wrap);
    if (flowsByIndex) yield* candidatesAfter(items, from, backwards);
    return;
  }
  const last = isPage && lastOnPage(own.item, columnBeyond(boxes, own, backwards));
  if (last) yield last;
  yield* upOrDownInGrid(boxes, own, backwards, !isPage && wrap).map(({ item }) => item);
}
