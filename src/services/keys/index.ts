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
export {
  declareHotkeys,
  supposeUnmounted,
  updateHotkeys,
  type HotkeyDeclaration,
} from './hotkeys.js';
export { keyboardsAround, shortcutsAt, type ShortcutInfo } from './listing.js';
export { fit } from './match.js';
export { keysFollowedByPress, type PressingKind } from './pressKeys.js';
export { releaseShortcutsOf, runShortcut, shortcutReleases } from './run.js';
export {
  asShortcut,
  checkShortcuts,
  matchFor,
  withKey,
  type KeyEvent,
  type ShortcutMap,
  type Shortcuts,
} from './shortcuts.js';
export { sequences } from './steps.js';
