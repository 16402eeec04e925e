export {
  account,
  CLICK_WAIT_MS,
  contactOf,
  currentContact,
  followsInput,
  inputUnderWay,
  isSimulatedForKey,
  primaryContactOf,
  sourceOf,
  strokeCount,
  type Contact,
} from './account.js';
export { guardClick } from './clickGuard.js';
export { canHover, deviceOf, elementUnder, missedRelease, touches } from './devices.js';
export { focusedAlready, followFocus, mayLackFocusIn, type Following } from './followFocus.js';
export { modality, modalityAt, showsRing } from './modality.js';
export { findRestingPointer } from './restingPointer.js';
