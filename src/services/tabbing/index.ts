// Tab order, tab stops, and which element a group is entered at.
export { followSuccessorOf, lostFocusListeners, tabGroupOf, type TabGroupKind } from './groups.js';
export { focusFirstStop, tabToFirst } from './moveFocus.js';
export { tabOrderFrom } from './order.js';
export { popoverOf, popoverSources } from './popovers.js';
export { steerTab, type Steering, type TabArea } from './steer.js';
export { isBesideCheckedRadio, isSameRadioGroup, stopCertaintyOf, tabIndexOf } from './stops.js';
