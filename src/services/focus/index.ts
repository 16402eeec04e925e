// Where focus goes when its element has gone, and telling responders of the outcome.
export { focusedAlready, followFocus, mayLackFocusIn, type FocusFollower } from './follow.js';
export { counterpartsIn, type Gap } from './gap.js';
export { opensKeyboard } from './keyboard.js';
export { focusKeeperRole, hasGone } from './mark.js';
export {
  addFocusKeeper,
  decideFocus,
  decideFocusAfterTransit,
  focusDecisions,
  focusStandIn,
  markOfFocused,
  bookmarkOf,
  requestFocus,
  standInOwnerOf,
  transitOver,
  wayBackTo,
} from './service.js';
export { createTryLimit } from './tries.js';
export type {
  FocusAnswer,
  FocusCandidate,
  FocusMark,
  FocusBookmark,
  FocusSituation,
  FocusTarget,
  KeepsFocus,
} from './types.js';
export { beforeFocusIsReplaced, offerFocusToDragSource } from './dragSource.js';
