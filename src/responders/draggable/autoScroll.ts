// Scrolls while a dragging pointer is near a scroller's edge, or has passed it.
import { ancestry, encloses } from '../../dom/flat.js';
import { elementOrItsFrame } from '../../dom/focus.js';
import { turnOffForNow } from '../../dom/heldStyles.js';
import { canFollow, isScroller, viewportOf, type Axis } from '../../dom/scrolling.js';
import { droppableRole } from '../../services/drops/index.js';
import { RESTING_DRIFT_PX } from '../../services/input/index.js';
import type { Offset } from './slides.js';
import type { DragSession } from './types.js';

/** The edge is a quarter of the scroller, but no more than this. */
const WIDEST_EDGE_PX = 100;

/** At the very edge. */
const FASTEST_PX_PER_MS = 0.9;

/** After a longer gap between frames, as in a background tab, it does not leap. */
const LONGEST_FRAME_MS = 250;

const AXES = ['x', 'y'] as const;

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

/** Px per millisecond, negative towards the start. */
function speedAt(point: Offset, scroller: Element, axis: Axis): number {
  const [start, end] = spanOf(scroller, axis);
  const edge = Math.min((end - start) / 4, WIDEST_EDGE_PX);
  const depthIn = (distance: number): number => Math.min(Math.max(1 - distance / edge, 0), 1);
  return (depthIn(end - point[axis]) - depthIn(point[axis] - start)) * FASTEST_PX_PER_MS;
}

function isWithin(point: Offset, scroller: Element, axis: Axis): boolean {
  const [start, end] = spanOf(scroller, axis);
  return point[axis] >= start && point[axis] <= end;
}

export interface AutoScroller {
  /** Tells it where the pointer is, and over what. Outside the window it is over nothing. */
  aim(under: Element | undefined, point: Offset): void;
  stop(): void;
}

/** `from` is where the pointer went down. */
export function createAutoScroller(session: DragSession, from: Offset): AutoScroller {
  const page = session.source.ownerDocument;
  const view = page.defaultView;
  // Snapping would make a leap of each small step.
  const snapping = turnOffForNow('scroll-snap-type');
  let under: Element | undefined;
  let point = from;
  /** The scrollers under the pointer, innermost first, and those that it has left but is still in line with. */
  let scrollers = scrollersAround(session.source);
  let passed: Element[] = [];
  let frame: number | undefined;
  let lastTime: number | undefined;
  /** A browser scrolls by whole pixels, so the rest is carried over to the next frame. */
  const owed = { x: 0, y: 0 };
  /** How far the pointer has been each way, and the ways, such as `y-1`, that it has moved in earnest. */
  const least = { ...from };
  const most = { ...from };
  const waysMoved = new Set<string>();

  function scrollersAround(element: Element | undefined): Element[] {
    const { scrollingElement } = page;
    const around = ancestry(elementOrItsFrame(element, page)).filter(
      (at) => at !== scrollingElement && isScroller(at),
    );
    return scrollingElement ? [...around, scrollingElement] : around;
  }

  /** A row that is picked up near an edge is not on its way there. */
  const beganInEdge = (scroller: Element, axis: Axis, speed: number): boolean =>
    AXES.every((each) => isWithin(from, scroller, each)) &&
    speedAt(from, scroller, axis) * speed > 0;

  /** Whether the pointer has come from a scroller to something else that it may be meant for. */
  function isAimedElsewhere(scroller: Element, axis: Axis, speed: number): boolean {
    const isOther = (element: Element): boolean => !encloses(element, scroller);
    const droppables = under ? droppableRole.around(under) : [];
    return (
      scrollers.some((other) => isOther(other) && canFollow(other, axis, -speed)) ||
      droppables.some(
        ({ context, target }) => context.enabled && isOther(target) && session.accepts(context),
      )
    );
  }

  /** The innermost scroller whose edge the pointer is in and that can still move that way, or else one that it has passed. */
  function findMove(axis: Axis): [scroller: Element, speed: number] | undefined {
    if (session.context.props.lockAxis === (axis === 'x' ? 'y' : 'x')) return undefined;
    for (const scroller of [...scrollers, ...passed]) {
      const speed = speedAt(point, scroller, axis);
      if (!speed || !canFollow(scroller, axis, -speed)) continue;
      if (!waysMoved.has(axis + Math.sign(speed)) && beganInEdge(scroller, axis, speed)) continue;
      const isUnder = scrollers.includes(scroller);
      if (isUnder || !(isWithin(point, scroller, axis) || isAimedElsewhere(scroller, axis, speed)))
        return [scroller, speed];
    }
    return undefined;
  }

  function step(time: number): void {
    const elapsed = Math.min(time - (lastTime ?? time), LONGEST_FRAME_MS);
    frame = lastTime = undefined;
    for (const axis of AXES) {
      const [scroller, speed = 0] = findMove(axis) ?? [];
      if (!scroller) continue;
      if (getComputedStyle(scroller).scrollSnapType !== 'none') snapping.add(scroller);
      owed[axis] += speed * elapsed;
      const whole = Math.trunc(owed[axis]);
      owed[axis] -= whole;
      const before = scroller.scrollLeft + scroller.scrollTop;
      scroller.scrollBy({ [axis === 'x' ? 'left' : 'top']: whole, behavior: 'instant' });
      // Under `zoom`, rounding can leave a scroller at its end with room on paper.
      const isStuck = Math.abs(whole) > 1 && before === scroller.scrollLeft + scroller.scrollTop;
      if (!isStuck) lastTime = time;
    }
    if (lastTime !== undefined) frame = view?.requestAnimationFrame(step);
  }

  return {
    aim(element, latest) {
      under = element;
      point = latest;
      for (const axis of AXES) {
        least[axis] = Math.min(least[axis], point[axis]);
        most[axis] = Math.max(most[axis], point[axis]);
        if (point[axis] - least[axis] >= RESTING_DRIFT_PX) waysMoved.add(`${axis}1`);
        if (most[axis] - point[axis] >= RESTING_DRIFT_PX) waysMoved.add(`${axis}-1`);
      }
      const earlier = [...passed, ...scrollers];
      scrollers = scrollersAround(under);
      passed = earlier.filter(
        (at) => !scrollers.includes(at) && AXES.some((axis) => isWithin(point, at, axis)),
      );
      if (frame === undefined && AXES.some(findMove)) frame = view?.requestAnimationFrame(step);
    },
    stop() {
      if (frame !== undefined) view?.cancelAnimationFrame(frame);
      snapping.restore();
    },
  };
}
