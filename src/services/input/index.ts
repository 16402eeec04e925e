// The record of the user's input: devices, contacts, clicks, held keys, the focus ring and the window's focus.
export { followsKeyOrScreenReader } from './byKeys.js';
export { blockClick, guardClick } from './clickGuard.js';
export { sourceOf, type ClickSource } from './clickSource.js';
export type { Contact } from './contacts.js';
export { elementUnder, isMenuKey } from './devices.js';
export { keepWhileEnabled } from './disabling.js';
export { heldKeys, isActivationKey, muteHeldKey } from './heldKey.js';
export { followedPointers, followPointer } from './followPointer.js';
export {
  contactOf,
  contactsAt,
  findContactForEvent,
  followsInput,
  heldContact,
  inputHistory,
  inputUnderWay,
  isSimulatedForKey,
  primaryContactOf,
} from './history.js';
export {
  canStartHover,
  lastTouch,
  listenForScrollInput,
  modality,
  modalityAt,
  modalityChanged,
  showsRing,
} from './lastDevice.js';
export { CAUSED_BY_INPUT_MS, LATE_ANSWER_MS, inputCounts } from './latestInput.js';
export { isMouseDownDue, lastPressedElement } from './lastPress.js';
export { mouseDowns, mouseDownUnderWay } from './mouseDown.js';
export { findRestingPointer } from './restingPointer.js';
export { LONG_PRESS_MS, RESTING_DRIFT_PX, unlessClickComes, waitForInput } from './waiting.js';
export {
  focusedInAnyWindow,
  frames,
  isWindowBlurOf,
  listenForFrameFocus,
  listenForWindowBlur,
  listenInFrames,
} from './windowFocus.js';
