// Whether a pointer is on its way to a part of a region. Pure geometry.
import type { Area } from '../../dom/visibility.js';

export interface Point {
  x: number;
  y: number;
}

/** A direction is read over this distance, since single steps of a pixel point only eight ways. */
const BASELINE_PX = 10;

/** A hand does not aim exactly, so a part counts as this much larger. */
const MARGIN_PX = 8;

const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const distanceTo = ({ left, right, top, bottom }: Area, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** Adds a point to a trail, and drops what the direction no longer depends on. */
export function extendTrail(trail: Point[], point: Point): Point[] {
  const last = trail.at(-1);
  if (last && !distanceBetween(last, point)) return trail;
  const from = trail.findLastIndex((old) => distanceBetween(old, point) >= BASELINE_PX);
  return [...trail.slice(Math.max(from, trail.length - BASELINE_PX * 2, 0)), point];
}

/** The stretch of a ray, in steps, that lies between two lines. */
function spanOf(start: number, step: number, low: number, high: number): [number, number] {
  if (!step) return start >= low && start <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  const ends = [(low - start) / step, (high - start) / step];
  return [Math.min(...ends), Math.max(...ends)];
}

/** Whether a trail comes nearer to an area, and would reach it if it went straight on. */
export function leadsTo(trail: Point[], area: Area): boolean {
  const [from] = trail;
  const to = trail.at(-1);
  if (!from || !to || distanceTo(area, to) >= distanceTo(area, from)) return false;
  const [inX, outX] = spanOf(to.x, to.x - from.x, area.left - MARGIN_PX, area.right + MARGIN_PX);
  const [inY, outY] = spanOf(to.y, to.y - from.y, area.top - MARGIN_PX, area.bottom + MARGIN_PX);
  return Math.max(inX, inY, 0) <= Math.min(outX, outY);
}
