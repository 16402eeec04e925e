// Development warnings. Nothing here is in a production bundle.
import { checkFlags, show, warn } from '../../dev/checks.js';
import { regionsOf } from '../../runtime/index.js';
import { checkCount, checkLabelAt, indexAttributeOf } from '../../services/items/index.js';
import { itemsNear } from './items.js';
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
