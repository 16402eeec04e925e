// Decides who gets a pointer's move: a gesture, an outer gesture, or the browser.
import { ancestry, ancestryBelow } from '../../dom/flat.js';
import {
  canFollow,
  DIRECTION_KNOWN_PX,
  isScroller,
  viewportOf,
  type Axis,
} from '../../dom/scrolling.js';
import type { Contender, TrackedPointer } from './trackedPointer.js';

const touchActionOf = (element: Element): string => getComputedStyle(element).touchAction || 'auto';

/** `pan-up` lets the content's top be reached, which is a finger moving down. */
function allowsPan(element: Element, axis: Axis, by: number): boolean {
  const [towardsStart, towardsEnd] = axis === 'x' ? ['left', 'right'] : ['up', 'down'];
  const allowed = `auto|manipulation|pan-${axis}|pan-${by > 0 ? towardsStart : towardsEnd}`;
  return new RegExp(allowed).test(touchActionOf(element));
}

export const allowsZoom = (element: Element): boolean =>
  ancestry(element).every((at) => /auto|manipulation|pinch-zoom/.test(touchActionOf(at)));

/** Whether a scroller strictly inside a target can still follow the finger. */
function scrollsFirst(target: Element, grabbed: Element, axis: Axis, by: number): boolean {
  const chain = ancestryBelow(target, grabbed);
  const at = chain.findIndex((element) => canFollow(element, axis, by));
  return at >= 0 && chain.slice(0, at + 1).every((element) => allowsPan(element, axis, by));
}

/** Whether the page is zoomed in, and the view can still follow the finger. */
function pansView(grabbed: Element, axis: Axis, by: number): boolean {
  const view = grabbed.ownerDocument.defaultView?.visualViewport;
  if (!view || view.scale <= 1) return false;
  const before = axis === 'x' ? view.offsetLeft : view.offsetTop;
  const { clientWidth, clientHeight } = viewportOf(grabbed.ownerDocument);
  const hidden = axis === 'x' ? clientWidth - view.width : clientHeight - view.height;
  const hasRoom = (by > 0 ? before : hidden - before) >= 1;
  return hasRoom && ancestry(grabbed).every((element) => allowsPan(element, axis, by));
}

type Move = readonly [x: number, y: number];

const moveOf = ({ from, latest }: TrackedPointer): Move => [
  latest.clientX - from.clientX,
  latest.clientY - from.clientY,
];

/** How far a pointer has come along a gesture's axis, and across it. */
export function progressOf(
  pointer: TrackedPointer,
  { context }: Contender,
  move = moveOf(pointer),
): [along: number, across: number] {
  const x = Math.abs(move[0]);
  const y = Math.abs(move[1]);
  const { axis } = context.props;
  if (axis === 'x') return [x, y];
  return axis === 'y' ? [y, x] : [Math.hypot(x, y), 0];
}

/** The gestures that take a move in the direction that a pointer has gone so far, innermost first. */
export function takersOf(pointer: TrackedPointer, move = moveOf(pointer)): Contender[] {
  const { grabbed, contact, contenders } = pointer;
  const [x, y] = move;
  const [axis, by] = Math.abs(x) > Math.abs(y) ? (['x', x] as const) : (['y', y] as const);

  function takes(contender: Contender): boolean {
    const [along, across] = progressOf(pointer, contender, move);
    // A finger that has rested first is meant to drag, also where it could scroll.
    if (contender.phase !== 'waiting') return contender.phase !== 'resting';
    if (along < across) return false;
    if (contact.device !== 'touch') return true;
    if (contender.abilities.isFlick && pansView(grabbed, axis, by)) return false;
    return !scrollsFirst(contender.target, grabbed, axis, by);
  }

  const takers = contenders.filter(takes);
  const innermost = takers.filter(({ isFallback }) => !isFallback);
  return innermost.length ? innermost : takers.slice(0, 1);
}

/**
 * Whether the user's `touch-action` has settled what pans on a gesture's target. `manipulation`, which many
 * style resets set, does not. Nor does that of a scroller or a gesture inside, which is only about that element.
 */
function hasOwnTouchAction(
  { grabbed, contenders }: TrackedPointer,
  { target }: Contender,
): boolean {
  const inside = ancestryBelow(target, grabbed);
  const hasItsOwnRule = (element: Element): boolean =>
    isScroller(element) || contenders.some((other) => other.target === element);
  return [...inside.slice(inside.findLastIndex(hasItsOwnRule) + 1), target]
    .map(touchActionOf)
    .some((action) => action.includes('pan-') && !action.includes('pan-x pan-y'));
}

const EACH_WAY: Move[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** Whether to cancel the `touchmove` of a pointer that has gestures for its move. They may just have started. */
export function keepsFromScrolling(pointer: TrackedPointer, takers: Contender[]): boolean {
  const needsIt = (taker: Contender): boolean =>
    taker.restDelay > 0 || !hasOwnTouchAction(pointer, taker);
  if (pointer.contact.device === 'mouse' || !takers.some(needsIt)) return false;
  return (
    pointer.preventsTouchScroll ||
    pointer.state.is === 'moving' ||
    Math.hypot(...moveOf(pointer)) >= DIRECTION_KNOWN_PX ||
    EACH_WAY.every((move) => takersOf(pointer, move).length > 0)
  );
}
