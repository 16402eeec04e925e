import { focusedIn, tryFocus } from '../../dom/focus.js';
import { isInside } from '../../runtime/core/inside.js';
import { listenAround } from '../../runtime/events/listeners.js';
import { pageOfInstance } from '../../runtime/layers/place.js';
import { reachableRegionsOf } from './regions.js';
import { afterFrames, tryUntilUserActs } from './retry.js';
import { enter } from './stops.js';

/** A popup is placed in an effect, a promise or a frame. By the second frame it stands where it will stay. */
const PLACING_FRAMES = 2;

/** Moves focus into a scope, now or as soon as it can. Returns a function that gives up. */
export function focusOnOpening(instance: object, chosen: () => Element | undefined): () => void {
  let cancelReveal: (() => void) | undefined;

  function attempt(): boolean {
    const element = chosen();
    const regions = element ? [element] : reachableRegionsOf(instance);
    regions.forEach(listenAround);
    const page = regions[0]?.ownerDocument;
    const before = page && focusedIn(page);
    if (before && isInside(instance, before)) return true;
    if (!page || !(element ? tryFocus(element, { preventScroll: true }) : enter(regions)))
      return false;
    const focused = focusedIn(page);
    cancelReveal = afterFrames(page, PLACING_FRAMES, () => {
      if (focusedIn(page) === focused)
        focused?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    });
    return true;
  }

  const stopTrying = tryUntilUserActs(pageOfInstance(instance), attempt);
  return () => {
    stopTrying?.();
    cancelReveal?.();
  };
}
