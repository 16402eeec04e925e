// The claim rules go by a view of the page, which they are given. For a real key that is the page as it is.
// `useShortcuts` makes up views, to ask what a key would do.
import { modalDialogOn } from '../../dom/topLayer.js';
import { layers } from '../layers/index.js';
import type { KeyView } from './types.js';

export const realViewFrom = (origin: Element): KeyView => ({
  origin,
  layers,
  findModalDialog: () => modalDialogOn(origin.ownerDocument),
  isTraced: true,
});
