// Moves focus into a scope, now or as soon as something in it can take focus.
import { isElementValue } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { noteScrollPositions } from '../../dom/scrolling.js';
import { documentOf, isInside, listenAround, type ResponderInstance } from '../../runtime/index.js';
import { muteHeldKey } from '../../services/input/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { afterFrames, onUserInput, retry } from '../../services/layers/index.js';
import { focusFirstStop } from '../../services/tabbing/index.js';
import { focusTarget, targetOfRef } from './refs.js';
import { reachableRegionsOf } from './regions.js';

/** A popup is placed in an effect, a promise or a frame. By the second frame it stands where it will stay. */
const PLACING_FRAMES = 2;

/** Brings an element into view after it has been placed, unless focus has moved or the user has scrolled. */
function revealOncePlaced(focused: Element): () => void {
  const scrolledSince = noteScrollPositions(focused);
  return afterFrames(focused.ownerDocument, PLACING_FRAMES, () => {
    if (focusedIn(focused.ownerDocument) !== focused || scrolledSince().length) return;
    scrollItemIntoView(focused);
  });
}

/** `autoFocus` and the focus trap both wait for content. They share this, so a scope has one retry. */
export interface Entering {
  /** Focuses what the `autoFocus` ref holds, or the first tab stop. It gives up once the user has moved on. */
  autoFocus(): void;
  /** Repeats an attempt as the page changes, until it is true. Returns a function that gives up. */
  keepTrying(attempt: () => boolean): () => void;
  stop(): void;
}

export function createEntering(instance: ResponderInstance): Entering {
  const attempts = new Set<() => boolean>();
  let stopRetrying: (() => void) | undefined;
  let stopAutoFocus: (() => void) | undefined;
  let cancelReveal: (() => void) | undefined;

  function giveUp(attempt: () => boolean): void {
    attempts.delete(attempt);
    if (attempts.size) return;
    stopRetrying?.();
    stopRetrying = undefined;
  }

  function keepTrying(attempt: () => boolean): () => void {
    attempts.add(attempt);
    stopRetrying ??= retry(documentOf(instance), () => {
      for (const each of attempts) if (each()) giveUp(each);
      return false;
    });
    return () => giveUp(attempt);
  }

  function focusAndReveal(): boolean {
    const target = targetOfRef(instance, 'autoFocus');
    const regions = isElementValue(target) ? [target] : reachableRegionsOf(instance);
    regions.forEach(listenAround);
    const page = regions[0]?.ownerDocument ?? documentOf(instance);
    const before = focusedIn(page);
    if (before && isInside(instance, before)) return true;
    if (!(target ? focusTarget(target, true) : focusFirstStop(regions))) return false;
    muteHeldKey();
    const focused = focusedIn(page);
    if (focused) cancelReveal = revealOncePlaced(focused);
    return true;
  }

  return {
    keepTrying,
    autoFocus() {
      if (focusAndReveal()) return;
      const stops = [keepTrying(focusAndReveal), onUserInput(() => stopAutoFocus?.())];
      stopAutoFocus = () => stops.forEach((stop) => stop());
    },
    stop() {
      stopAutoFocus?.();
      cancelReveal?.();
    },
  };
}
