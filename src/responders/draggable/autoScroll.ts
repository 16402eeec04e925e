// Scrolls while a dragging pointer is near a scroller's edge.
import { ancestry } from '../../dom/flat.js';
import { elementOrItsFrame } from '../../dom/focus.js';
import { canFollow, isScroller, viewportOf, type Axis } from '../../dom/scrolling.js';

/** The edge is a quarter of the scroller, but no more than this. */
const WIDEST_EDGE_PX = 100;

/** At the very edge. */
const FASTEST_PX_PER_MS = 0.9;

/** After a longer gap between frames, as in a background tab, it does not leap. */
const LONGEST_FRAME_MS = 250;

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Px per millisecond, negative towards the start. */
function speedNear(at: number, start: number, end: number): number {
  const edge = Math.min((end - start) / 4, WIDEST_EDGE_PX);
  const depthIn = (distance: number): number => Math.min(Math.max(1 - distance / edge, 0), 1);
  return (depthIn(end - at) - depthIn(at - start)) * FASTEST_PX_PER_MS;
}

/** The part of a scroller that is in the window. */
function spanOf(scroller: Element, axis: Axis): [start: number, end: number] {
  const { clientWidth, clientHeight } = viewportOf(scroller.ownerDocument);
  const size = axis === 'x' ? clientWidth : clientHeight;
  if (scroller === scroller.ownerDocument.scrollingElement) return [0, size];
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  return axis === 'x'
    ? [Math.max(left, 0), Math.min(right, size)]
    : [Math.max(top, 0), Math.min(bottom, size)];
}

export interface AutoScroller {
  /** Tells it where the pointer is, and over what. Outside the window it is over nothing. */
  aim(under: Element | null | undefined, point: Point): void;
  stop(): void;
}

export function createAutoScroller(page: Document): AutoScroller {
  const view = page.defaultView;
  let scrollers: Element[] = [];
  let point: Point;
  let frame: number | undefined;
  let lastTime: number | undefined;
  /** A browser scrolls by whole pixels, so the rest is carried over to the next frame. */
  const owed = { x: 0, y: 0 };

  /** The innermost scroller whose edge the pointer is in, and that can still move that way. */
  function findMove(axis: Axis): [scroller: Element, speed: number] | undefined {
    for (const scroller of scrollers) {
      const speed = speedNear(
        axis === 'x' ? point.clientX : point.clientY,
        ...spanOf(scroller, axis),
      );
      if (speed && canFollow(scroller, axis, -speed)) return [scroller, speed];
    }
    return undefined;
  }

  function step(time: number): void {
    const elapsed = Math.min(time - (lastTime ?? time), LONGEST_FRAME_MS);
    frame = lastTime = undefined;
    for (const axis of ['x', 'y'] as const) {
      const [scroller, speed = 0] = findMove(axis) ?? [];
      if (!scroller) continue;
      owed[axis] += speed * elapsed;
      const whole = Math.trunc(owed[axis]);
      owed[axis] -= whole;
      scroller.scrollBy({ [axis === 'x' ? 'left' : 'top']: whole, behavior: 'instant' });
      lastTime = time;
    }
    if (lastTime !== undefined) frame = view?.requestAnimationFrame(step);
  }

  return {
    aim(under, latest) {
      point = latest;
      const around = ancestry(elementOrItsFrame(under ?? undefined, page)).filter(
        (at) => at !== page.scrollingElement,
      );
      scrollers = [
        ...around.filter(isScroller),
        ...(page.scrollingElement ? [page.scrollingElement] : []),
      ];
      if (frame === undefined && (findMove('x') || findMove('y')))
        frame = view?.requestAnimationFrame(step);
    },
    stop() {
      if (frame !== undefined) view?.cancelAnimationFrame(frame);
    },
  };
}
