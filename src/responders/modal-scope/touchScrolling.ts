// iOS has let a finger scroll the page under `overflow: hidden`.
import { isField } from '../../dom/elements.js';
import { ancestry, matches } from '../../dom/flat.js';
import { canFollow } from '../../dom/scrolling.js';
import { listen } from '../../runtime/index.js';

/** Whether the browser needs the move for something else: zooming, a caret, a selection or a slider. */
function isNeededByBrowser({ touches }: TouchEvent, origin: Element): boolean {
  const page = origin.ownerDocument;
  const isZoomed = (page.defaultView?.visualViewport?.scale ?? 1) > 1;
  const isOnField = isField(origin) || matches(origin, 'input');
  return touches.length > 1 || isZoomed || isOnField || !!String(page.getSelection());
}

/** Cancels each move of a finger that no scroller in the page can follow. Returns what stops that. */
export function preventTouchScrolling(page: Document): () => void {
  let start: Touch | undefined;
  function onMove(event: TouchEvent, origin: Element): void {
    const touch = event.touches?.[0];
    if (!start || !touch || origin.ownerDocument !== page || isNeededByBrowser(event, origin))
      return;
    const x = touch.clientX - start.clientX;
    const y = touch.clientY - start.clientY;
    const follows = (at: Element): boolean =>
      at !== page.documentElement &&
      (Math.abs(x) > Math.abs(y) ? canFollow(at, 'x', x) : canFollow(at, 'y', y));
    if (event.cancelable && !ancestry(origin).some(follows)) event.preventDefault();
  }
  const stops = [
    listen('touchstart', ({ touches }) => {
      start = touches?.[0];
    }),
    listen('touchmove', onMove, { active: true }),
  ];
  return () => stops.forEach((stop) => stop());
}
