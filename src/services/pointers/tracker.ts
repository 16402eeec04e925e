// Follows each pointer from down to up, for Drag, Swipe and Pinch.
import { closest, encloses } from '../../dom/flat.js';
import { createService, defer, respondersAbove, type Listen } from '../../runtime/index.js';
import {
  inputHistory,
  isSimulatedForKey,
  listenForWindowBlur,
  missedRelease,
  primaryContactOf,
  type Contact,
} from '../input/index.js';
import { addClaim, claimForGesture } from '../keys/index.js';
import { advance, arm, dropCandidates, yieldTo } from './candidates.js';
import { allowsZoom } from './choose.js';
import { isForBrowser, sliderAround, wasTakenBy } from './others.js';
import { trackedPointers, type PointerState, type TrackedPointer } from './track.js';

function finish(track: TrackedPointer, state: PointerState, reason?: string): void {
  track.state = state;
  trackedPointers.delete(track.latest.pointerId);
  dropCandidates(track, reason);
  track.dispose();
}

const cancel = (track: TrackedPointer, reason: string, isUp = false): void =>
  finish(track, { is: 'canceled', isUp }, reason);

function createTrack(down: PointerEvent, contact: Contact, grabbed: Element): TrackedPointer {
  // Touch events stay with the grabbed element, and no longer reach a target once it is removed.
  const preventScroll = (event: Event): void => {
    if (event.cancelable && track.preventsTouchScroll) event.preventDefault();
  };
  if (contact.device !== 'mouse')
    grabbed.addEventListener('touchmove', preventScroll, { passive: false });
  const track: TrackedPointer = {
    contact,
    grabbed,
    from: down,
    latest: down,
    state: { is: 'armed', isWanted: false },
    candidates: [],
    barred: new Set(),
    preventsTouchScroll: false,
    dispose: () => grabbed.removeEventListener('touchmove', preventScroll),
  };
  return track;
}

/** A second finger on a gesture that has not started is a pinch, if the page may zoom. */
function barSharedGestures(second: TrackedPointer): void {
  for (const first of trackedPointers.values()) {
    if (
      first.contact.device !== 'touch' ||
      !allowsZoom(first.grabbed) ||
      !allowsZoom(second.grabbed)
    )
      continue;
    dropCandidates(first, 'second finger', ({ context, target, isMoving }) => {
      if (!isMoving && encloses(target, second.grabbed)) first.barred.add(context);
      return first.barred.has(context);
    });
    for (const context of first.barred) second.barred.add(context);
  }
}

function onPointerDown(down: PointerEvent, grabbed: Element): void {
  if (isSimulatedForKey(down)) return;
  // The same pointer going down again, or a first finger, shows that a release was lost.
  for (const old of trackedPointers.values()) {
    const isSameDevice = down.isPrimary && old.latest.pointerType === down.pointerType;
    if (old.latest.pointerId === down.pointerId || isSameDevice) cancel(old, 'canceled', true);
  }
  const contact = primaryContactOf(down);
  const isOnGesture =
    respondersAbove(grabbed, (kind) => kind.needs?.includes(pointerTracking)).length > 0;
  if (!contact || !isOnGesture) return;
  const track = createTrack(down, contact, grabbed);
  if (contact.device === 'touch') barSharedGestures(track);
  trackedPointers.set(down.pointerId, track);
  if (isForBrowser(down, grabbed)) return;
  arm(track, ({ context }) => !track.barred.has(context));
  const slider = sliderAround(grabbed);
  if (!slider) return;
  defer(() => {
    if (wasTakenBy(slider, down, grabbed)) yieldTo(track, slider);
  });
}

function onPointerMove(track: TrackedPointer, move: PointerEvent, origin: Element): void {
  if (missedRelease(track.from, move)) return cancel(track, 'canceled', true);
  track.latest = move;
  // With another button held, the release of the first comes as a move.
  if (move.button === 0 && track.from.buttons && !(move.buttons & 1))
    return finish(track, { is: 'released' });
  const isCaptured = track.contact.device !== 'touch' && origin.hasPointerCapture?.(move.pointerId);
  if (isCaptured) yieldTo(track, origin);
  if (track.candidates.length) advance(track);
  // The browser began to select before the gesture was sure of its direction.
  const selection = track.grabbed.ownerDocument.getSelection();
  if (isMoving(track) && isSelecting(track) && selection?.type === 'Range')
    selection.removeAllRanges();
}

const isMoving = ({ candidates }: TrackedPointer): boolean =>
  candidates.some((candidate) => candidate.isMoving);

function isSelecting({ grabbed, candidates }: TrackedPointer): boolean {
  const anchor = grabbed.ownerDocument.getSelection()?.anchorNode ?? null;
  return candidates.some(({ target }) => target.contains(anchor));
}

/** Whether a gesture has the pointer, or would take its move whichever way that goes. */
function takesAnyMove(track: TrackedPointer): boolean {
  const axes = track.candidates.map(({ context }) => context.props.axis);
  return isMoving(track) || axes.includes(undefined) || new Set(axes).size > 1;
}

function followPointers(listen: Listen): () => void {
  const all = (): TrackedPointer[] => [...trackedPointers.values()];
  const listenToTrack = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    hear: (track: TrackedPointer, event: PointerEvent, origin: Element) => void,
  ): void => {
    listen(type, (event, origin) => {
      const track = trackedPointers.get(event.pointerId);
      if (track && !isSimulatedForKey(event)) hear(track, event, origin);
    });
  };

  listen('pointerdown', onPointerDown);
  listenToTrack('pointermove', onPointerMove);
  listenToTrack('pointerup', (track, up) => {
    track.latest = up;
    finish(track, { is: 'released' });
  });
  listenToTrack('pointercancel', (track) => cancel(track, 'canceled', true));
  listen('contextmenu', (event) => {
    for (const track of all()) {
      // Android asks for a menu on a long press. If none opens, the finger is still down.
      defer(() => {
        if (track.contact.device !== 'touch' || !event.defaultPrevented)
          cancel(track, 'context menu');
      });
    }
  });
  listenForWindowBlur(listen, (page) => {
    for (const track of all())
      if (track.grabbed.ownerDocument === page) cancel(track, 'window blur');
  });
  listen('keydown', (event) => {
    const moving = event.key === 'Escape' ? all().filter(isMoving) : [];
    const context = moving[0]?.candidates[0]?.context;
    const take = (): void => moving.forEach((track) => dropCandidates(track, 'canceled'));
    if (context) addClaim(event, claimForGesture(context, take));
  });
  listen('selectstart', (event) => {
    if (all().some(takesAnyMove)) event.preventDefault();
  });
  // Links and images drag by themselves. Only what asks for it, and selected text, is left to the browser.
  listen('dragstart', (event, origin) => {
    const isAskedFor = !!closest(origin, '[draggable=true]') || !closest(origin, 'a,img');
    for (const track of all().filter(({ candidates }) => candidates.length)) {
      const isWanted = takesAnyMove(track) || (track.state.is === 'armed' && track.state.isWanted);
      if (isWanted || !isAskedFor) event.preventDefault();
      else cancel(track, 'native drag');
    }
  });
  return () => all().forEach((track) => cancel(track, 'disabled'));
}

export const pointerTracking = /* @__PURE__ */ createService(followPointers, [inputHistory]);
