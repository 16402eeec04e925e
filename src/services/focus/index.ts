// Where focus goes when its element has gone.
export { createTryLimit } from './tries.js';
export { focusedAlready, followFocus, mayLackFocusIn, type FocusFollower } from './follow.js';
