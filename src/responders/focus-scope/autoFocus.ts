// Moves focus into a scope, now or as soon as something in it can take focus.
import { focusedIn, tryFocus } from '../../dom/focus.js';
import { isInside, listenAround } from '../../runtime/index.js';
import { afterFrames, documentOf, onUserInput, retry } from '../../services/layers/index.js';
import { enter } from '../../services/tabbing/index.js';
import { reachableRegionsOf } from './regions.js';

/** A popup is placed in an effect, a promise or a frame. By the second frame it stands where it will stay. */
const PLACING_FRAMES = 2;

/** `autoFocus` and the focus trap both wait for content. They share this, so a scope has one retry. */
export interface Entering {
  /** Focuses the preferred element or the first tab stop. It gives up once the user has moved on. */
  autoFocus(preferred: () => Element | undefined): void;
  /** Repeats an attempt as the page changes, until it is true. Returns a function that gives up. */
  keepTrying(attempt: () => boolean): () => void;
  stop(): void;
}

export function createEntering(instance: object): Entering {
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

  function focusAndReveal(element: Element | undefined): boolean {
    const regions = element ? [element] : reachableRegionsOf(instance);
    regions.forEach(listenAround);
    const page = regions[0]?.ownerDocument;
    if (!page) return false;
    const before = focusedIn(page);
    if (before && isInside(instance, before)) return true;
    if (!(element ? tryFocus(element, { preventScroll: true }) : enter(regions))) return false;
    const focused = focusedIn(page);
    cancelReveal = afterFrames(page, PLACING_FRAMES, () => {
      if (focusedIn(page) !== focused) return;
      focused?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    });
    return true;
  }

  return {
    keepTrying,
    autoFocus(preferred) {
      const attempt = (): boolean => focusAndReveal(preferred());
      if (attempt()) return;
      const stops = [keepTrying(attempt), onUserInput(() => stopAutoFocus?.())];
      stopAutoFocus = () => stops.forEach((stop) => stop());
    },
    stop() {
      stopAutoFocus?.();
      cancelReveal?.();
    },
  };
}
