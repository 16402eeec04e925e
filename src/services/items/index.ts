// Walking a list or a table from one item, long lists, and scrolling an item into view.
export { candidatesAfter, candidatesFromEnd, candidatesFromIndex } from './candidates.js';
export {
  checkCount,
  countOr,
  elementAtIndex,
  INDEX_ATTRIBUTES,
  indexAttributeOf,
  indexOfItem,
  itemAtIndex,
  positionOf,
  renderedIndexesOf,
} from './indexes.js';
export { candidatesAtDestination, elementNumber, goesByIndex, isInRange } from './destinations.js';
export { focusItem, isMoveDue, isReachedWithoutFocus, movedByFocusItem } from './focusItem.js';
export { findSameItem, followItem, type FollowedItem } from './identity.js';
export { candidatesOnePageOn, indexOnePageOn, lastOnPage } from './paging.js';
export { emitReveal, moveToFirst, type PendingMove } from './reveal.js';
export { scrollItemIntoView, scrollItemIntoViewWithin, scrollListToEnd } from './scroll.js';
export { allRows, cellAround, columnsOf, ROW, rowAround, rowIn, rowsAfter } from './table.js';
export type {
  ItemCandidates,
  ItemDestination,
  ItemList,
  ItemPosition,
  LongListProps,
  RevealEvent,
  Search,
  TypeaheadProps,
} from './types.js';
export { candidatesForLabel, checkLabelAt, searchWith } from './typeahead.js';
export { allItems, allItemsOrDisabled, endReachedBy, itemsAfter, itemsIn } from './walk.js';
