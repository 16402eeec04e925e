import { LAST, listen, swallow } from '../../runtime/index.js';
import type { Contact } from './contacts.js';

/** How long after a release the browser's click may still come. Double-tap zoom holds it for 350 ms. */
const LATE_CLICK_MS = 500;

/**
 * Keeps the mouse events of one contact from acting on the page. `blocks` says whether to cancel its
 * `mousedown`, which would move focus, and whether to swallow its `click`. It is no interaction, because
 * the gesture's handlers may have unmounted the responder by then.
 */
export function guardClick(
  contact: Contact,
  blocks: (event: MouseEvent) => boolean = () => true,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** When the next pointer went down. On a busy page, a tap's click can arrive after that. */
  let nextDownAt = Infinity;

  function expire(): void {
    timer ??= setTimeout(stop, LATE_CLICK_MS);
  }

  function guard(event: MouseEvent): void {
    // A click with no count comes from a key or a script.
    if (!event.detail) return;
    if (event.timeStamp >= nextDownAt) return stop();
    const isBlocked = blocks(event);
    if (isBlocked) event.preventDefault();
    if (event.type !== 'click') return;
    if (isBlocked) swallow(event);
    stop();
  }

  function onPointerDown({ timeStamp }: PointerEvent): void {
    if (contact.device === 'touch' && timer) nextDownAt = Math.min(nextDownAt, timeStamp);
    else stop();
  }

  function stop(): void {
    clearTimeout(timer);
    for (const stopListening of subscriptions) stopListening();
  }

  const subscriptions = [
    listen('pointerdown', onPointerDown),
    listen('pointerup', expire),
    listen('pointercancel', expire),
    listen('mousedown', guard, { order: LAST }),
    listen('click', guard, { order: LAST }),
  ];
  if (contact.upAt !== undefined) expire();
}

/** Keeps a contact from clicking, from moving focus, and from pressing what is under it by then. */
export function blockClick(contact: Contact): void {
  contact.isSeenByPress = true;
  guardClick(contact);
}
