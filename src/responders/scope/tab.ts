// Decides, as Tab goes down, whether the browser may move focus or we must.
import type { Guards } from './guards.js';
import {
  hasInnerStops,
  neighbourOf,
  otherEndOf,
  precedes,
  regionOf,
  stopAfter,
  stopsIn,
  tabTo,
} from './stops.js';

export interface Area {
  contains(node: Node): boolean;
  /** Its outermost elements, and those of its portals. */
  regions(): Element[];
}

/** `from` is the focused element, if that is inside. */
export function steerTab(
  event: KeyboardEvent,
  from: Element | undefined,
  area: Area,
  guards: Guards,
): void {
  const backwards = event.shiftKey;
  if (from && hasInnerStops(from)) return guards.place(regionOf(area.regions(), from));
  guards.place();
  const neighbour = from && neighbourOf(from, backwards);
  if (neighbour && !guards.has(neighbour) && area.contains(neighbour)) return;

  const regions = area.regions();
  const next =
    (neighbour && otherEndOf(regions, from, backwards)) ??
    stopAfter(stopsIn(regions), from, backwards);
  const region = next && hasInnerStops(next) && regionOf(regions, next);
  if (!region) {
    event.preventDefault();
    return tabTo(next);
  }
  // Only the browser can enter such a stop at the right end. If it is not next in its region anyway,
  // the browser starts from a guard beside it.
  guards.place(region);
  const isNextAnyway = from && regionOf([region], from) && precedes(from, next) !== backwards;
  if (!isNextAnyway) guards.startFrom(backwards ? guards.after : guards.before);
}
