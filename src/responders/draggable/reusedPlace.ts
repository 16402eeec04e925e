// A key scrolls its place into view, and a virtual list may answer by showing another row in that place's element.
import { batch } from '../../runtime/index.js';
import type { DropPlace } from '../../services/drops/index.js';
import { hasScrolledSince, noteScrollsAround } from './boxes.js';
import { findStops } from './stops.js';
import type { DragSession } from './types.js';

/** Call it before scrolling to a place. The drag then follows the row's text. Returns a function that stops it. */
export function followReusedPlace(
  session: DragSession,
  place: DropPlace,
  event: Event,
): () => void {
  const text = place.target.textContent;
  const scrolls = noteScrollsAround(place.target, new Map());
  let { target: element } = place;
  const observer = new MutationObserver(() => {
    const isReused = element.textContent !== text && hasScrolledSince(scrolls, element);
    if (!isReused || session.dropOver.place?.target !== element) return;
    const same = findStops(session).targets.findLast(({ target }) => target.textContent === text);
    if (!same) return;
    watch(same.target);
    batch(() =>
      session.dropOver.moveTo({ ...place, context: same.context, target: element }, event),
    );
  });
  function watch(target: Element): void {
    element = target;
    observer.observe(target, { childList: true, characterData: true, subtree: true });
  }
  watch(element);
  return () => observer.disconnect();
}
