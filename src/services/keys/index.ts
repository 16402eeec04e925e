// Who gets a key stroke, and reading and matching shortcuts.
export { addClaim, claimAround, claimForGesture, claimKey, claimKeysOnTargets } from './claims.js';
export { declareHotkeys, updateHotkeys, type HotkeyDeclaration } from './hotkeys.js';
export { fit } from './match.js';
export { pressKeys } from './pressKeys.js';
export { checkShortcuts, matchFor, withKey, type KeyEvent, type Shortcuts } from './shortcuts.js';
export { sequences, takeStep } from './steps.js';
