// Development warnings. Nothing here is in a production bundle.
import { checkFlags, show, warn } from '../../dev/checks.js';
import { firstOf } from '../../dom/arrays.js';
import { matches } from '../../dom/flat.js';
import { regionsOf } from '../../runtime/index.js';
import {
  allItems,
  allRows,
  checkCount,
  checkLabelAt,
  indexAttributeOf,
} from '../../services/items/index.js';
import { itemsNear, LIST_ROLES } from './items.js';
import type { FocusGroupProps, GroupContext } from './types.js';

const ORIENTATIONS = [undefined, 'horizontal', 'vertical', 'both', 'grid', 'table'];

export function checkGroupProps(props: FocusGroupProps): void {
  checkFlags('FocusGroup', props, [
    'typeahead',
    'paging',
    ...(props.wrap === 'flow' ? [] : ['wrap']),
  ]);
  checkCount('FocusGroup', props.count);
  checkLabelAt('FocusGroup', props.labelAt);
  if (ORIENTATIONS.includes(props.orientation)) return;
  warn(
    `<FocusGroup>: orientation is ${show(props.orientation)}, so all four arrows move. ` +
      'Pass "horizontal", "vertical", "both", "grid" or "table".',
  );
}

/** An empty table is no mistake. One that has controls to move among, and no rows, is. */
export function checkRows(context: GroupContext): void {
  const items = context.props.orientation === 'table' && itemsNear(context, []);
  if (!items || firstOf(allRows(items, 'next'))) return;
  const [, second] = allItems({
    ...items,
    isItem: (element) => !matches(element, `table,caption *,${LIST_ROLES}`),
  });
  if (!second) return;
  warn(
    '<FocusGroup orientation="table"> has no rows, so no key moves. ' +
      'Use <tr> and <td>, or the roles "row" and "gridcell". To go by layout, pass orientation="grid".',
  );
}

export function checkContent(context: GroupContext): void {
  const items = itemsNear(context, []);
  // Looking for the attribute warns if there is none.
  if (items) indexAttributeOf(items);
  else if (regionsOf(context.instance).length) {
    warn(
      "<FocusGroup> holds only a portal, and a portal's content is no item. Put it inside the portal.",
    );
  }
}
