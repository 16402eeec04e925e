// What the user last worked with, which decides whether focus shows a ring.
import type { Listen, PointerType } from '../../runtime/types.js';
import { currentEvent, isEditable } from '../shared/elements.js';
import { isVirtualPointer, pointerTypeOf } from '../shared/pointers.js';

/** A click this soon after other input is the page's or the browser's answer to it, not a screen reader. */
const ANSWER_MS = 100;

let modality: PointerType | undefined;
let inputAt = -Infinity;

/** Those who are told when the modality may have changed. */
export const followers = /* @__PURE__ */ new Set<() => void>();

export const showsRing = (type: PointerType): boolean => type === 'keyboard' || type === 'virtual';

export function modalityAt(focused: Element): PointerType {
  if (modality) return modality;
  // We were not listening yet. The event being handled may tell, or else the browser knows.
  const { detail, pointerType } = (currentEvent() ?? {}) as Partial<PointerEvent>;
  if (pointerType || detail) return (pointerType as PointerType | undefined) || 'mouse';
  const hasHadInput = navigator.userActivation?.hasBeenActive;
  return hasHadInput && focused.matches(':focus:not(:focus-visible)') ? 'mouse' : 'virtual';
}

function note(event: Event, type = modality): void {
  inputAt = event.timeStamp;
  modality = type;
  followers.forEach((follow) => follow());
}

function isNavigation(event: KeyboardEvent, origin: Element): boolean {
  // Chrome's autofill sends key events with no key. Shortcuts include switching to another window.
  if (!event.key || event.key === 'Shift' || event.ctrlKey || event.metaKey) return false;
  // Safari tabs to buttons with Option held. WebKitGTK names Shift+Tab by its code only.
  if (event.key === 'Tab' || event.code === 'Tab') return true;
  return !event.altKey && (event.key === 'Escape' || !isEditable(origin));
}

let users = 0;

/** Follows the modality. Returns a function for when the caller stops listening. */
export function trackModality(listen: Listen): () => void {
  users++;
  listen('pointerdown', (event) => {
    note(event, isVirtualPointer(event) ? 'virtual' : pointerTypeOf(event));
  });
  listen('pointerup', (event) => note(event));
  listen('keydown', (event, origin) =>
    note(event, isNavigation(event, origin) ? 'keyboard' : modality),
  );
  listen('keyup', (event) => note(event));
  listen('click', (event) => {
    const isAlone = !event.detail && event.timeStamp - inputAt > ANSWER_MS;
    note(event, isAlone ? 'virtual' : modality);
  });
  return () => {
    if (--users) return;
    modality = undefined;
    inputAt = -Infinity;
  };
}
