// iOS has let a finger scroll the page under `overflow: hidden`.
import { ancestry, matches } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import {
  canFollow,
  DIRECTION_KNOWN_PX,
  excessOf,
  scrollRangeOf,
  type Axis,
} from '../../dom/scrolling.js';
import { listen } from '../../runtime/index.js';

/** Not every browser counts the selection in a field as the page's. */
function hasSelection(origin: Element): boolean {
  const page = origin.ownerDocument;
  const { selectionStart, selectionEnd } = origin as Partial<HTMLInputElement>;
  const isInField = selectionStart !== selectionEnd && focusedIn(page) === origin;
  return isInField || !!String(page.getSelection());
}

/** Whether the browser needs the move for something else: zooming, a slider or a selection's handle. */
function isNeededByBrowser({ touches }: TouchEvent, origin: Element): boolean {
  const isZoomed = (origin.ownerDocument.defaultView?.visualViewport?.scale ?? 1) > 1;
  const isRange = matches(origin, 'input[type=range]');
  return touches.length > 1 || isZoomed || isRange || hasSelection(origin);
}

/** A field scrolls its text, whatever its `overflow` says. That of an input goes only sideways. */
const rangeOf = (element: Element, axis: Axis): number =>
  matches(element, axis === 'x' ? 'input,textarea' : 'textarea')
    ? excessOf(element, axis)
    : scrollRangeOf(element, axis);

const scrollersAround = (origin: Element): Element[] =>
  ancestry(origin).filter(
    (at) => at !== origin.ownerDocument.documentElement && rangeOf(at, 'x') + rangeOf(at, 'y') > 0,
  );

/** Cancels each move of a finger that no scroller in the page can follow. Returns what stops that. */
export function preventTouchScrolling(page: Document): () => void {
  let finger: { start: Touch; hasDirection: boolean } | undefined;
  function onMove(event: TouchEvent, origin: Element): void {
    const touch = event.touches?.[0];
    if (!finger || !touch || origin.ownerDocument !== page || isNeededByBrowser(event, origin))
      return;
    const x = touch.clientX - finger.start.clientX;
    const y = touch.clientY - finger.start.clientY;
    const [axis, by] = Math.abs(x) > Math.abs(y) ? (['x', x] as const) : (['y', y] as const);
    finger.hasDirection ||= Math.hypot(x, y) >= DIRECTION_KNOWN_PX;
    const { hasDirection } = finger;
    const mayScroll = scrollersAround(origin).some(
      (at) => !hasDirection || canFollow(at, axis, by, rangeOf(at, axis)),
    );
    if (event.cancelable && !mayScroll) event.preventDefault();
  }
  const stops = [
    listen('touchstart', ({ touches }) => {
      const start = touches?.[0];
      finger = start && { start, hasDirection: false };
    }),
    listen('touchmove', onMove, { active: true }),
  ];
  return () => stops.forEach((stop) => stop());
}
