// The device that the user last worked with decides whether a mouse event is real, whether focus shows a ring,
// and what a scroll is put down to. Each has a service of its own, so that Hover carries only the first.
import { isField } from '../../dom/elements.js';
import { currentEvent, isTab } from '../../dom/events.js';
import { matches } from '../../dom/flat.js';
import {
  createService,
  createSignal,
  HISTORY,
  readService,
  type ListenInOrder,
  type PointerType,
} from '../../runtime/index.js';
import { sourceOf } from './clickSource.js';
import { deviceOf } from './devices.js';
import { contactOf, inputHistory } from './history.js';

/** iOS: a touch can be followed by a `pointerover` typed as mouse. It starts no hover for this long. */
const MOUSE_ECHO_MS = 50;

/** Knows when the last release was, if it was a finger's. */
export const lastTouch = /* @__PURE__ */ createService(
  (listen) => {
    const touch: { endedAt?: number | undefined } = {};
    listen('pointerup', ({ pointerType, timeStamp }) => {
      touch.endedAt = pointerType === 'touch' ? timeStamp : undefined;
    });
    return touch;
  },
  [],
  HISTORY,
);

export const wasLastTouched = (): boolean => readService(lastTouch).endedAt !== undefined;

/** Whether an event is surely from a real mouse or a pen. */
export function canStartHover({
  pointerType,
  timeStamp = Infinity,
}: Partial<PointerEvent>): boolean {
  const { endedAt = -Infinity } = readService(lastTouch);
  const isEcho = pointerType === 'mouse' && Math.abs(timeStamp - endedAt) < MOUSE_ECHO_MS;
  return pointerType !== 'touch' && !isEcho;
}

/** The device that the user last moved around the page with. Typing and shortcuts leave it as it is. */
interface Modality {
  navigatingWith?: PointerType | undefined;
}

/** Emits when that device may have changed. */
export const modalityChanged = /* @__PURE__ */ createSignal();

export const showsRing = (type: PointerType): boolean => type === 'keyboard' || type === 'virtual';

/** The device that the user is navigating with. */
export function modalityAt(focused: Element): PointerType {
  const { navigatingWith } = readService(modality);
  if (navigatingWith) return navigatingWith;
  // We were not listening yet. The event being handled may tell, or else the browser knows.
  const { detail, pointerType } = (currentEvent() ?? {}) as Partial<PointerEvent>;
  if (pointerType || detail) return (pointerType as PointerType | undefined) || 'mouse';
  const hasHadInput = navigator.userActivation?.hasBeenActive;
  return hasHadInput && matches(focused, ':focus:not(:focus-visible)') ? 'mouse' : 'virtual';
}

function isNavigation(event: KeyboardEvent, origin: Element): boolean {
  if (isTab(event)) return true;
  // Chrome's autofill sends key events with no key. Shortcuts include switching to another window.
  if (!event.key || event.key === 'Shift' || event.ctrlKey || event.metaKey) return false;
  return !event.altKey && (event.key === 'Escape' || !isField(origin));
}

function followModality(listen: ListenInOrder): Modality {
  const state: Modality = {};
  function navigateWith(device: PointerType | undefined): void {
    state.navigatingWith = device ?? state.navigatingWith;
    modalityChanged.emit();
  }
  listen('pointerdown', (down) => navigateWith(contactOf(down)?.device));
  listen('keydown', (down, origin) => {
    navigateWith(isNavigation(down, origin) ? 'keyboard' : undefined);
  });
  listen('click', (click) => {
    const source = sourceOf(click);
    const isScreenReader = source.by === 'nothing' && source.isAlone && !click.detail;
    navigateWith(isScreenReader ? 'virtual' : undefined);
  });
  return state;
}

export const modality = /* @__PURE__ */ createService(followModality, [inputHistory], HISTORY);

/** Tells of each input that can begin a scroll: its device, and the element that it is aimed at. */
export function listenForScrollInput(
  listen: ListenInOrder,
  listener: (device: PointerType, origin: Element, event: Event) => void,
): void {
  listen('pointerdown', (down, origin) => listener(deviceOf(down), origin, down));
  listen('wheel', (wheel, origin) => listener('mouse', origin, wheel));
  listen('keydown', (down, origin) => listener('keyboard', origin, down));
}
