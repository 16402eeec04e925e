export {
  isFocusableKind,
  isSameStop,
  isUsable,
  tabIndexOf,
  tabOrderOf,
  yieldsToChecked,
} from './order.js';
export { steerTab } from './steer.js';
export { enter, splitAt, tabToFirst } from './stops.js';
