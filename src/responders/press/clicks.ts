// Tells a click that stands alone, which is a whole press, from one that follows input we have seen.
import type { Find, Listen, PointerType } from '../../runtime/types.js';
import { encloses } from '../shared/elements.js';
import { isLabelEcho } from '../shared/labels.js';
import { isVirtualPointer, pointerTypeOf } from '../shared/pointers.js';
import { beginHold } from './hold.js';
import { CLICKS_BY_KEY } from './keys.js';
import { confine, preventLink } from './native.js';
import type { PressContext, PressProps, PressState } from './types.js';

/** A click later than this after a pointer came up is not that pointer's. */
const POINTER_CLICK_MS = 1000;

/** The last real pointer to go down. It is `answered` if a Press was there to take it or to refuse it. */
let pointer:
  { type: PointerType; on: WeakRef<Element>; answered: boolean; upAt: number } | undefined;

/** Set while the browser may be about to click for a key. */
let keyTimer: ReturnType<typeof setTimeout> | undefined;

/** What the click being handled is a whole press by, if it is one. */
let wholePressBy: PointerType | undefined;

const labelClicks = /* @__PURE__ */ new WeakMap<Element, Event>();

function forgetKey(): void {
  clearTimeout(keyTimer);
  keyTimer = undefined;
}

export function notePointerDown(down: PointerEvent, origin: Element, answered: boolean): void {
  const type = pointerTypeOf(down);
  pointer = isVirtualPointer(down)
    ? undefined
    : { type, on: new WeakRef(origin), answered, upAt: Infinity };
}

/** Makes the click of a pointer that is down on a target add nothing. */
export function answerPointerOn(target: Element): void {
  if (pointer && encloses(target, pointer.on.deref())) pointer.answered = true;
}

function classify(click: MouseEvent, origin: Element): PointerType | undefined {
  if (click.detail && pointer && click.timeStamp - pointer.upAt < POINTER_CLICK_MS) {
    // No Press was there when the pointer went down, so this one has hydrated since.
    return pointer.answered ? undefined : pointer.type;
  }
  // Enter in a field clicks the form's submit button, which has seen no key.
  return keyTimer && origin.matches(':focus') ? undefined : 'virtual';
}

/** Follows what comes before clicks. Returns a function that forgets it. */
export function trackClickCauses(listen: Listen, find: Find<PressProps, PressState>): () => void {
  for (const type of ['pointerup', 'pointercancel'] as const) {
    listen(type, (event) => pointer && (pointer.upAt = event.timeStamp));
  }
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    listen(type, ({ key }, origin) => {
      forgetKey();
      const clicks = key === (type === 'keyup' ? ' ' : 'Enter') && origin.matches(CLICKS_BY_KEY);
      if (clicks) keyTimer = setTimeout(forgetKey);
    });
  }
  listen('click', (click, origin) => {
    // A disabled Press counts too: its label's second click is not for an outer one.
    const isEcho = find(origin)[0] && isLabelEcho(labelClicks, click, origin);
    wholePressBy = isEcho ? undefined : classify(click, origin);
    if (click.detail) pointer = undefined;
    forgetKey();
  });
  return () => {
    pointer = undefined;
    forgetKey();
  };
}

export function pressWithClick(
  click: MouseEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  // Firefox has sent `click` for other buttons too.
  if (click.button) return;
  const hold = context.state?.hold;
  preventLink(click, context, target, origin);
  confine(context, target)?.();
  if (!click.detail && context.state?.handling) return;
  if (hold) hold.onClick?.(click);
  else if (wholePressBy) {
    beginHold(context, context.describe(click, target, wholePressBy), origin)?.go('pressed');
  }
}
