// Keeps the page behind a modal from scrolling. It holds `overflow` with a finished animation, which
// writes no style and no attribute: the app's own are kept, and so is another library's scroll lock.
import { isField } from '../../dom/elements.js';
import { ancestry, matches } from '../../dom/flat.js';
import { canFollow, isScroller, viewportOf } from '../../dom/scrolling.js';
import { listen } from '../../runtime/index.js';
import { floats } from '../../services/layers/index.js';

export interface ScrollLock {
  /** `ways` are the elements around what stays `usable`. A pointer can still reach them, and scroll them. */
  apply(ways: Set<Element>, usable: Element[]): void;
  stop(): void;
}

/** Gives an element some styles until the animation is cancelled. */
export function hold(element: Element, styles: Keyframe): Animation | undefined {
  // jsdom has no animations, and nothing to scroll.
  return element.animate?.([styles, styles], { fill: 'forwards' });
}

/** The room of a scrollbar stays when the scrollbar goes, so nothing shifts. */
const gutterFor = (width: number): Keyframe => (width > 0 ? { scrollbarGutter: 'stable' } : {});

function holdWindow({
  documentElement: root,
  body,
  defaultView,
}: Document): (Animation | undefined)[] {
  // The window takes its overflow from the body, unless the root element has its own.
  const source = getComputedStyle(root).overflow === 'visible' ? body : root;
  const gutter = gutterFor(
    (defaultView?.innerWidth ?? 0) - viewportOf(root.ownerDocument).clientWidth,
  );
  return [hold(root, gutter), hold(source, { overflow: 'hidden' })];
}

function holdScroller(element: Element): Animation | undefined {
  const { offsetWidth, clientWidth, clientLeft } = element as HTMLElement;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(element);
  const borders = Math.min(clientLeft, parseFloat(borderLeftWidth)) + parseFloat(borderRightWidth);
  return hold(element, {
    overflow: 'hidden',
    ...gutterFor(offsetWidth - clientWidth - borders - 1),
  });
}

/** iOS has let a finger scroll the page under `overflow: hidden`. Returns what stops preventing that. */
function holdFingers(page: Document): () => void {
  let start: Touch | undefined;
  const stops = [
    listen('touchstart', ({ touches }) => {
      start = touches?.[0];
    }),
    listen(
      'touchmove',
      (event, origin) => {
        const [touch, second] = event.touches ?? [];
        const isZoomed = (page.defaultView?.visualViewport?.scale ?? 1) > 1;
        if (!start || !touch || second || isZoomed || origin.ownerDocument !== page) return;
        if (isField(origin) || matches(origin, 'input') || String(page.getSelection())) return;
        const x = touch.clientX - start.clientX;
        const y = touch.clientY - start.clientY;
        const follows = (at: Element): boolean =>
          at !== page.documentElement &&
          (Math.abs(x) > Math.abs(y) ? canFollow(at, 'x', x) : canFollow(at, 'y', y));
        if (event.cancelable && !ancestry(origin).some(follows)) event.preventDefault();
      },
      { active: true },
    ),
  ];
  return () => stops.forEach((stop) => stop());
}

export function createScrollLock(page: Document): ScrollLock {
  const windowHolds = holdWindow(page);
  const releaseFingers = holdFingers(page);
  const held = new Map<Element, Animation | undefined>();
  return {
    apply(ways, usable) {
      // A backdrop that scrolls a tall dialog is the modal's own, and so is all in it.
      const own = usable.flatMap((element) => {
        const around = ancestry(element);
        return around.slice(0, around.findIndex(floats) + 1);
      });
      const isPages = (element: Element): boolean => ways.has(element) && !own.includes(element);
      for (const [element, animation] of held) {
        if (isPages(element)) continue;
        animation?.cancel();
        held.delete(element);
      }
      for (const way of ways) {
        const isNew = !held.has(way) && way !== page.documentElement;
        if (isNew && isPages(way) && isScroller(way)) held.set(way, holdScroller(way));
      }
    },
    stop() {
      releaseFingers();
      for (const animation of [...windowHolds, ...held.values()]) animation?.cancel();
    },
  };
}
