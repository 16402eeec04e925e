import { encloses, hasDescendant, matches, outermostInOrder } from '../../dom/flat.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { documentOf, isInside, regionsOf } from '../../runtime/index.js';
import type { FocusCandidate } from '../../services/focus/index.js';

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

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

/** A scope's outermost elements, as stand-ins: the one around `near`, then the dialog, then a backdrop beside it. */
export function outermostCandidatesOf(instance: object, near?: Element): FocusCandidate[] {
  const regions = outermostInOrder(reachableRegionsOf(instance));
  const isDialog = (region: Element): boolean =>
    matches(region, DIALOG) || hasDescendant(region, DIALOG);
  const inOrder = [
    ...regions.filter((region) => encloses(region, near)),
    ...regions.filter(isDialog),
    ...regions.filter((region) => region.hasChildNodes()),
    ...regions,
  ];
  return [...new Set(inOrder)].map((target) => ({ target, standInFor: instance }));
}
