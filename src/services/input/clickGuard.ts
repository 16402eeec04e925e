import { LAST, listen } from '../../runtime/index.js';

/** How long after a release the browser's click may still come. Double-tap zoom holds it for 350 ms. */
const LATE_CLICK_MS = 500;

interface Guard {
  /** Whether the pointer is up already. If not, the guard waits for that. */
  released: boolean;
  /** Whether to cancel the gesture's `mousedown`, which would move focus, or to swallow its `click`. */
  blocks(event: MouseEvent): boolean;
}

/**
 * Keeps the mouse events that follow a gesture from acting on the page. It is no interaction, because
 * the gesture's handlers may have unmounted the responder by then. It touches no later gesture.
 */
export function guardClick({ released, blocks }: Guard): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function expire(): void {
    timer ??= setTimeout(stop, LATE_CLICK_MS);
  }

  function guard(event: MouseEvent): void {
    const isClick = event.type === 'click';
    // A click with no count comes from a key or a script.
    if (!event.detail) return;
    if (blocks(event)) {
      event.preventDefault();
      if (isClick) event.stopPropagation();
    }
    if (isClick) stop();
  }

  function stop(): void {
    clearTimeout(timer);
    for (const stopListening of subscriptions) stopListening();
  }

  const subscriptions = [
    listen('pointerdown', stop),
    listen('pointerup', expire),
    listen('pointercancel', expire),
    listen('mousedown', guard, {}, LAST),
    listen('click', guard, {}, LAST),
  ];
  if (released) expire();
}
