// Tab order, tab stops, and which element a group is entered at.
export { LARGE_GROUP, tabGroupOf, tabGroupRole } from './groups.js';
export { createGuard } from './guards.js';
export { firstStopsIn, tabToFirst } from './moveFocus.js';
export { tabOrderFrom } from './order.js';
export { popoverOf, popoverSources } from './popovers.js';
export { steerTab, type Steering, type TabArea } from './steer.js';
export {
  hasInnerStops,
  isBesideCheckedRadio,
  isSameRadioGroup,
  stopCertaintyOf,
  tabIndexOf,
} from './stops.js';
