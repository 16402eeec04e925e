// The account of input, last part: what the user last worked with, which decides whether focus shows.
import { isField } from '../../dom/elements.js';
import { currentEvent, isTab } from '../../dom/events.js';
import { matches } from '../../dom/flat.js';
import { ACCOUNT, createService, type Listen, type PointerType } from '../../runtime/index.js';
import { account, contactOf, standsAlone } from './account.js';

let current: PointerType | undefined;

/** Those who are told when the modality may have changed. */
export const followers = /* @__PURE__ */ new Set<() => void>();

export const showsRing = (type: PointerType): boolean => type === 'keyboard' || type === 'virtual';

export function modalityAt(focused: Element): PointerType {
  if (current) return current;
  // We were not listening yet. The event being handled may tell, or else the browser knows.
  const { detail, pointerType } = (currentEvent() ?? {}) as Partial<PointerEvent>;
  if (pointerType || detail) return (pointerType as PointerType | undefined) || 'mouse';
  const hasHadInput = navigator.userActivation?.hasBeenActive;
  return hasHadInput && matches(focused, ':focus:not(:focus-visible)') ? 'mouse' : 'virtual';
}

function change(to: PointerType | undefined): void {
  current = to ?? current;
  followers.forEach((follow) => follow());
}

function isNavigation(event: KeyboardEvent, origin: Element): boolean {
  if (isTab(event)) return true;
  // Chrome's autofill sends key events with no key. Shortcuts include switching to another window.
  if (!event.key || event.key === 'Shift' || event.ctrlKey || event.metaKey) return false;
  return !event.altKey && (event.key === 'Escape' || !isField(origin));
}

function followModality(listen: Listen): () => void {
  listen('pointerdown', (down) => change(contactOf(down)?.device));
  listen('keydown', (down, origin) => change(isNavigation(down, origin) ? 'keyboard' : undefined));
  listen('click', (click) => change(standsAlone(click) && !click.detail ? 'virtual' : undefined));
  return () => {
    current = undefined;
  };
}

export const modality = /* @__PURE__ */ createService(followModality, [account], ACCOUNT);
