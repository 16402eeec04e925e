/** How long after a release the browser's click may still come. Double-tap zoom holds it for 350 ms. */
const LATE_CLICK_MS = 500;

interface Guard {
  /** Whether the pointer is up already. If not, the guard waits for that. */
  released: boolean;
  /** Whether to cancel the gesture's `mousedown`, which would move focus, or to swallow its `click`. */
  blocks(event: MouseEvent): boolean;
}

/**
 * Keeps the mouse events that follow a gesture from acting on the page. It listens by itself, because
 * the gesture's handlers may have unmounted the responder by then. It touches no later gesture.
 */
export function guardClick(near: Element, { released, blocks }: Guard): void {
  const view = near.ownerDocument.defaultView;
  const types = ['pointerdown', 'pointerup', 'pointercancel', 'mousedown', 'click'];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expire = (): unknown => (timer ??= setTimeout(stop, LATE_CLICK_MS));

  function stop(): void {
    clearTimeout(timer);
    for (const type of types) view?.removeEventListener(type, hear, true);
  }

  function hear(event: Event): void {
    const { type, detail } = event as MouseEvent;
    if (type === 'pointerdown') return stop();
    if (type.startsWith('pointer')) return void expire();
    // A click with no count comes from a key or a script.
    if (!detail) return;
    if (blocks(event as MouseEvent)) {
      event.preventDefault();
      if (type === 'click') event.stopPropagation();
    }
    if (type === 'click') stop();
  }

  for (const type of types) view?.addEventListener(type, hear, true);
  if (released) expire();
}
