// Follows each pointer from down to up, for Drag, Draggable, Swipe and Pinch.
import { closest, encloses } from '../../dom/flat.js';
import {
  createService,
  defer,
  readService,
  type Listen,
  type OnStop,
  type Service,
} from '../../runtime/index.js';
import {
  followedPointers,
  followPointer,
  inputHistory,
  primaryContactOf,
  type Contact,
} from '../input/index.js';
import { addClaim, claimForGesture } from '../keys/index.js';
import { allowsZoom } from './choose.js';
import { advance, dropContenders, findContenders, yieldTo } from './contenders.js';
import { isForBrowser, sliderAround, wasTakenBy } from './otherUsers.js';
import {
  gestureRole,
  multiPointerRole,
  type PointerState,
  type TrackedPointer,
} from './trackedPointer.js';

/** The pointers that are down on a gesture's target, oldest first. */
export const trackedPointers = (): TrackedPointer[] => [...readService(pointerTracking)];

function finish(pointer: TrackedPointer, state: PointerState, reason?: string): void {
  pointer.state = state;
  pointer.dispose();
  dropContenders(pointer, reason);
}

const cancel = (pointer: TrackedPointer, reason: string, isUp = false): void =>
  finish(pointer, { is: 'canceled', isUp }, reason);

function startTracking(down: PointerEvent, contact: Contact, grabbed: Element): TrackedPointer {
  const all = readService(pointerTracking);
  // Touch events stay with the grabbed element, and no longer reach a target once it is removed.
  const preventScroll = (event: Event): void => {
    if (event.cancelable && pointer.preventsTouchScroll) event.preventDefault();
  };
  if (contact.device !== 'mouse') {
    grabbed.addEventListener('touchmove', preventScroll, { passive: false });
  }
  const stopFollowing = followPointer(down, grabbed, {
    move: (move, origin) => onPointerMove(pointer, move, origin),
    up(up, origin) {
      Object.assign(pointer, { latest: up, latestOrigin: origin });
      finish(pointer, { is: 'released' });
    },
    cancel: (reason, { type }) => cancel(pointer, reason, type.startsWith('pointer')),
  });
  const pointer: TrackedPointer = {
    contact,
    grabbed,
    from: down,
    latest: down,
    latestOrigin: grabbed,
    state: { is: 'undecided', isWanted: false },
    contenders: [],
    ruledOut: new Set(),
    preventsTouchScroll: false,
    dispose() {
      all.delete(pointer);
      stopFollowing();
      grabbed.removeEventListener('touchmove', preventScroll);
    },
  };
  if (contact.device === 'touch') ruleOutSharedGestures(pointer);
  all.add(pointer);
  return pointer;
}

/** A second finger on a gesture that has not started is a pinch, if the page may zoom. */
function ruleOutSharedGestures(second: TrackedPointer): void {
  for (const first of trackedPointers()) {
    if (
      first.contact.device !== 'touch' ||
      !allowsZoom(first.grabbed) ||
      !allowsZoom(second.grabbed)
    )
      continue;
    dropContenders(first, 'second finger', ({ context, target, phase }) => {
      if (phase !== 'moving' && encloses(target, second.grabbed)) first.ruledOut.add(context);
      return first.ruledOut.has(context);
    });
    for (const context of first.ruledOut) second.ruledOut.add(context);
  }
}

function onPointerDown(down: PointerEvent, grabbed: Element): void {
  const contact = primaryContactOf(down);
  const isOnGesture = gestureRole.around(grabbed).length || multiPointerRole.around(grabbed).length;
  if (!contact || !isOnGesture) return;
  const pointer = startTracking(down, contact, grabbed);
  if (isForBrowser(down, grabbed)) return;
  findContenders(pointer, ({ context }) => !pointer.ruledOut.has(context));
  const slider = sliderAround(grabbed);
  if (!slider) return;
  defer(() => {
    if (wasTakenBy(slider, down, grabbed)) yieldTo(pointer, slider);
  });
}

function onPointerMove(pointer: TrackedPointer, move: PointerEvent, origin: Element): void {
  Object.assign(pointer, { latest: move, latestOrigin: origin });
  const isCaptured =
    pointer.contact.device !== 'touch' && origin.hasPointerCapture?.(move.pointerId);
  if (isCaptured) yieldTo(pointer, origin);
  const wasMoving = isMoving(pointer);
  // Reading the selection works out the layout, so it comes before a gesture that is under way changes the page.
  if (wasMoving) dropSelection(pointer);
  if (pointer.contenders.length) advance(pointer);
  if (!wasMoving && isMoving(pointer)) dropSelection(pointer);
}

const isMoving = ({ contenders }: TrackedPointer): boolean =>
  contenders.some(({ phase }) => phase === 'moving');

/** The browser may have begun to select before the gesture was sure of its direction. */
function dropSelection({ grabbed, contenders }: TrackedPointer): void {
  const selection = grabbed.ownerDocument.getSelection();
  if (selection?.type !== 'Range') return;
  if (contenders.some(({ target }) => target.contains(selection.anchorNode)))
    selection.removeAllRanges();
}

/** Whether a gesture has the pointer, or would take its move whichever way that goes. */
function takesAnyMove(pointer: TrackedPointer): boolean {
  const axes = pointer.contenders.map(({ context }) => context.props.axis);
  return isMoving(pointer) || axes.includes(undefined) || new Set(axes).size > 1;
}

function followPointers(listen: Listen, onStop: OnStop): Set<TrackedPointer> {
  const pointers = new Set<TrackedPointer>();
  const all = (): TrackedPointer[] => [...pointers];
  listen('pointerdown', onPointerDown);
  listen('keydown', (event) => {
    const moving = event.key === 'Escape' ? all().filter(isMoving) : [];
    const context = moving[0]?.contenders[0]?.context;
    const take = (): void => moving.forEach((pointer) => dropContenders(pointer, 'canceled'));
    if (context) addClaim(event, claimForGesture(context, take));
  });
  listen('selectstart', (event) => {
    if (all().some(takesAnyMove)) event.preventDefault();
  });
  // Links and images drag by themselves. Only what asks for it, and selected text, is left to the browser.
  listen('dragstart', (event, origin) => {
    const isAskedFor = !!closest(origin, '[draggable=true]') || !closest(origin, 'a,img');
    for (const pointer of all().filter(({ contenders }) => contenders.length)) {
      const isWanted =
        takesAnyMove(pointer) || (pointer.state.is === 'undecided' && pointer.state.isWanted);
      if (isWanted || !isAskedFor) event.preventDefault();
      else cancel(pointer, 'native drag');
    }
  });
  onStop(() => all().forEach((pointer) => cancel(pointer, 'disabled')));
  return pointers;
}

export const pointerTracking: Service<Set<TrackedPointer>> = /* @__PURE__ */ createService(
  followPointers,
  [inputHistory, followedPointers],
);
