// Takes a Tab that has come into a group on to the item that the group is entered at.
import { ancestry } from '../../../dom/flat.js';
import { focusedIn, tryFocus } from '../../../dom/focus.js';
import { focusStandIn } from '../../../services/focus/index.js';
import { candidatesFromIndex, elementAtIndex } from '../../../services/items/index.js';
import { moveFocus } from '../keys/move.js';
import { listAsStandIn } from '../lost-focus/candidates.js';
import type { GroupItems } from '../types.js';
import { entryOf, newlyChosenItem } from './entry.js';

/** In a long list: the index of the item that last had focus, if Tab enters there and it is not rendered. */
export function unrenderedEntryOf(items: GroupItems): number | undefined {
  const index = items.state.last?.item.index;
  if (index === undefined || index >= (items.count ?? 0) || newlyChosenItem(items))
    return undefined;
  return elementAtIndex(items, index) ? undefined : index;
}

/** Decides now, before the group notes any new focus. Call the result to move. */
export function planEntry(items: GroupItems, tab?: KeyboardEvent): () => void {
  const entry = entryOf(items);
  const index = unrenderedEntryOf(items);
  return () => {
    if (index !== undefined) {
      // WebKit scrolls to an item that Tab reached only later, which would undo the app's scroll.
      focusStandIn(listAsStandIn(items, ancestry(entry)));
      moveFocus(items, candidatesFromIndex(items, index, 1), tab);
    } else if (entry && entry !== focusedIn(entry.ownerDocument) && tryFocus(entry)) {
      if (entry.localName === 'input') (entry as HTMLInputElement).select();
    }
  };
}
