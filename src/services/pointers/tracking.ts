// Follows each pointer from down to up, for Drag, Draggable, Swipe and Pinch.
import { closest, encloses } from '../../dom/flat.js';
import {
  createService,
  defer,
  respondersAbove,
  type Listen,
  type OnStop,
} from '../../runtime/index.js';
import {
  inputHistory,
  isSimulatedForKey,
  listenForWindowBlur,
  missedRelease,
  primaryContactOf,
  type Contact,
} from '../input/index.js';
import { addClaim, claimForGesture } from '../keys/index.js';
import { allowsZoom } from './choose.js';
import { advance, dropContenders, findContenders, yieldTo } from './contenders.js';
import { isForBrowser, sliderAround, wasTakenBy } from './otherUsers.js';
import { trackedPointers, type PointerState, type TrackedPointer } from './trackedPointer.js';

function finish(pointer: TrackedPointer, state: PointerState, reason?: string): void {
  pointer.state = state;
  trackedPointers.delete(pointer.latest.pointerId);
  dropContenders(pointer, reason);
  pointer.dispose();
}

const cancel = (pointer: TrackedPointer, reason: string, isUp = false): void =>
  finish(pointer, { is: 'canceled', isUp }, reason);

function startTracking(down: PointerEvent, contact: Contact, grabbed: Element): TrackedPointer {
  // Touch events stay with the grabbed element, and no longer reach a target once it is removed.
  const preventScroll = (event: Event): void => {
    if (event.cancelable && pointer.preventsTouchScroll) event.preventDefault();
  };
  if (contact.device !== 'mouse')
    grabbed.addEventListener('touchmove', preventScroll, { passive: false });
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
    dispose: () => grabbed.removeEventListener('touchmove', preventScroll),
  };
  return pointer;
}

/** A second finger on a gesture that has not started is a pinch, if the page may zoom. */
function ruleOutSharedGestures(second: TrackedPointer): void {
  for (const first of trackedPointers.values()) {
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
  const pointer = startTracking(down, contact, grabbed);
  if (contact.device === 'touch') ruleOutSharedGestures(pointer);
  trackedPointers.set(down.pointerId, pointer);
  if (isForBrowser(down, grabbed)) return;
  findContenders(pointer, ({ context }) => !pointer.ruledOut.has(context));
  const slider = sliderAround(grabbed);
  if (!slider) return;
  defer(() => {
    if (wasTakenBy(slider, down, grabbed)) yieldTo(pointer, slider);
  });
}

function onPointerMove(pointer: TrackedPointer, move: PointerEvent, origin: Element): void {
  if (missedRelease(pointer.from, move)) return cancel(pointer, 'canceled', true);
  pointer.latest = move;
  // With another button held, the release of the first comes as a move.
  if (move.button === 0 && pointer.from.buttons && !(move.buttons & 1))
    return finish(pointer, { is: 'released' });
  const isCaptured =
    pointer.contact.device !== 'touch' && origin.hasPointerCapture?.(move.pointerId);
  if (isCaptured) yieldTo(pointer, origin);
  if (pointer.contenders.length) advance(pointer);
  // The browser began to select before the gesture was sure of its direction.
  const selection = pointer.grabbed.ownerDocument.getSelection();
  if (isMoving(pointer) && isSelecting(pointer) && selection?.type === 'Range')
    selection.removeAllRanges();
}

const isMoving = ({ contenders }: TrackedPointer): boolean =>
  contenders.some(({ phase }) => phase === 'moving');

function isSelecting({ grabbed, contenders }: TrackedPointer): boolean {
  const anchor = grabbed.ownerDocument.getSelection()?.anchorNode ?? null;
  return contenders.some(({ target }) => target.contains(anchor));
}

/** Whether a gesture has the pointer, or would take its move whichever way that goes. */
function takesAnyMove(pointer: TrackedPointer): boolean {
  const axes = pointer.contenders.map(({ context }) => context.props.axis);
  return isMoving(pointer) || axes.includes(undefined) || new Set(axes).size > 1;
}

function followPointers(listen: Listen, onStop: OnStop): void {
  const all = (): TrackedPointer[] => [...trackedPointers.values()];
  const listenToPointer = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    hear: (pointer: TrackedPointer, event: PointerEvent, origin: Element) => void,
  ): void => {
    listen(type, (event, origin) => {
      const pointer = trackedPointers.get(event.pointerId);
      if (!pointer || isSimulatedForKey(event)) return;
      pointer.latestOrigin = origin;
      hear(pointer, event, origin);
    });
  };

  listen('pointerdown', onPointerDown);
  listenToPointer('pointermove', onPointerMove);
  listenToPointer('pointerup', (pointer, up) => {
    pointer.latest = up;
    finish(pointer, { is: 'released' });
  });
  listenToPointer('pointercancel', (pointer) => cancel(pointer, 'canceled', true));
  listen('contextmenu', (event) => {
    for (const pointer of all()) {
      // Android asks for a menu on a long press. If none opens, the finger is still down.
      defer(() => {
        if (pointer.contact.device !== 'touch' || !event.defaultPrevented)
          cancel(pointer, 'context menu');
      });
    }
  });
  listenForWindowBlur(listen, (page) => {
    for (const pointer of all())
      if (pointer.grabbed.ownerDocument === page) cancel(pointer, 'window blur');
  });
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
}

export const pointerTracking = /* @__PURE__ */ createService(followPointers, [inputHistory]);
