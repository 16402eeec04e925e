// Where focus goes as a scope opens: now, or as soon as something in it can take focus.
import { currentEvent } from '../../dom/events.js';
import { isElementValue } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { noteScrollPositions } from '../../dom/scrolling.js';
import {
  attachToRootsOf,
  documentOf,
  isInside,
  LAST,
  listen,
  type ResponderInstance,
} from '../../runtime/index.js';
import type { FocusAnswer, FocusSituation } from '../../services/focus/index.js';
import { isMouseDownDue } from '../../services/input/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { afterFrames } from '../../services/layers/index.js';
import { firstStopsIn } from '../../services/tabbing/index.js';
import { targetOfRef } from './refs.js';
import { outermostCandidatesOf, reachableRegionsOf } from './regions.js';

/** A popup is placed in an effect, a promise or a frame. By the second frame it stands where it will stay. */
const PLACING_FRAMES = 2;

/** Brings the focused element into view after it has been placed, unless focus has moved or the user has scrolled. */
function revealOncePlaced(instance: ResponderInstance, page: Document): void {
  const focused = focusedIn(page);
  if (!focused) return;
  const scrolledSince = noteScrollPositions(focused);
  afterFrames(page, PLACING_FRAMES, () => {
    if (!instance.enabled || focusedIn(page) !== focused || scrolledSince().length) return;
    scrollItemIntoView(focused);
  });
}

/** The element that the `autoFocus` ref holds, or the first tab stop. Without `autoFocus`, the outermost element. */
export function* candidatesOnOpening(
  instance: ResponderInstance,
  hasAutoFocus: boolean,
  { standIn, lost }: FocusSituation,
): FocusAnswer {
  const ref = targetOfRef(instance, 'autoFocus');
  const regions = isElementValue(ref) ? [ref] : reachableRegionsOf(instance);
  regions.forEach(attachToRootsOf);
  const page = regions[0]?.ownerDocument ?? documentOf(instance);
  const focused = focusedIn(page);
  const isOnControl = focused !== standIn?.element && focused !== lost?.element;
  if (focused && isOnControl && isInside(instance, focused)) return;
  if (hasAutoFocus) {
    const onFocused = (): void => revealOncePlaced(instance, page);
    for (const target of ref ? [ref] : firstStopsIn(regions)) {
      if (target !== standIn?.element) yield { target, onFocused };
    }
  } else yield* outermostCandidatesOf(instance);
  yield { askAgainNear: regions[0] ?? page };
}

/**
 * The browser moves focus for a press at its `mousedown`, which would take it from a scope that opened as the
 * pointer went down. `onPrevented` is called if that would have happened. Returns a function that gives up.
 */
export function keepFocusThroughPress(
  instance: ResponderInstance,
  onPrevented: () => void,
): () => void {
  function keepFocus(down: Event): void {
    const focused = focusedIn(documentOf(instance));
    if (down.defaultPrevented || !focused || !isInside(instance, focused)) return;
    down.preventDefault();
    onPrevented();
  }
  const event = currentEvent();
  if (event?.type === 'mousedown') keepFocus(event);
  if (event?.type === 'mousedown' || !isMouseDownDue()) return () => {};
  const stop = (): void => stops.forEach((stopOne) => stopOne());
  const onMouseDown = (down: Event): void => {
    stop();
    keepFocus(down);
  };
  const stops = [
    listen('mousedown', onMouseDown, { order: LAST }),
    ...(['pointerdown', 'pointercancel', 'click', 'keydown'] as const).map((type) =>
      listen(type, (later) => {
        if (later !== event) stop();
      }),
    ),
  ];
  return stop;
}
