import { encloses } from '../../dom/flat.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { documentOf, isInside, regionsOf } from '../../runtime/index.js';

/** The parts of a scope that Tab can reach. While a native modal dialog is open, all outside it is inert. */
export function reachableRegionsOf(instance: object): Element[] {
  const all = regionsOf(instance);
  // A scope may hold nothing but a portal into another window.
  const own = all.filter((region) => region.ownerDocument === documentOf(instance));
  const regions = own.length ? own : all;
  const dialog = regions[0] && modalDialogOn(regions[0].ownerDocument);
  if (!dialog) return regions;
  return isInside(instance, dialog) ? [dialog] : regions.filter((at) => encloses(dialog, at));
}
