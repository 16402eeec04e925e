// Who gets a key stroke, and reading and matching shortcuts.
export { isModalElement, modalOpeners, openerOfModal, shortcutsChanged } from './changes.js';
export {
  addClaim,
  claimAround,
  claimForGesture,
  claimKey,
  claimKeysOnTargets,
  listenForClaims,
} from './claims.js';
export { formatShortcut, type FormatShortcutOptions } from './format.js';
export { declareHotkeys, updateHotkeys } from './hotkeys.js';
export { keyboardsIn, shortcutsIn, shortcutsRole, type ShortcutInfo } from './listing.js';
export { fit } from './match.js';
export { afterAllCode } from './plan.js';
export { afterPageListeners } from './turn.js';
export { LONGEST_KEY_WAIT_MS, postponeShortcuts, type PostponedShortcuts } from './postponed.js';
export { isPressedByKey, keysFollowedByPress, playPressRole, pressRole } from './pressKeys.js';
export { heldShortcuts, matchShortcut, releaseShortcutsOf } from './run.js';
export {
  asShortcut,
  checkShortcuts,
  withKey,
  type KeyEvent,
  type Shortcut,
  type ShortcutMap,
  type Shortcuts,
} from './shortcuts.js';
export { sequences } from './steps.js';
export type { Claim, HotkeyDeclaration, KeyView } from './types.js';
export { realViewFrom } from './view.js';
export { singleKeysOf } from './parse.js';
