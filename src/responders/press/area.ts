import { numberOr } from '../../dev/numbers.js';
import type { Area } from '../../dom/visibility.js';
import type { Offsets, PressProps } from './types.js';

/** Enough for a finger that rolls, and less than the gap to most neighbours. */
const RETENTION_PX = 20;

function grow(area: Area, by: Offsets | undefined, fallback?: number): Area {
  const side = (name: keyof Area): number =>
    numberOr(typeof by === 'object' ? by?.[name] : by, fallback);
  return {
    top: area.top - side('top'),
    right: area.right + side('right'),
    bottom: area.bottom + side('bottom'),
    left: area.left - side('left'),
  };
}

/** Where a touch takes hold: the element with its slop, or its least size if that reaches further. */
export function touchArea(rect: DOMRect, { hitSlop, minHitSize }: PressProps): Area {
  const slop = grow(rect, hitSlop);
  const x = (numberOr(minHitSize) - rect.width) / 2;
  const y = (numberOr(minHitSize) - rect.height) / 2;
  return {
    top: Math.min(slop.top, rect.top - y),
    right: Math.max(slop.right, rect.right + x),
    bottom: Math.max(slop.bottom, rect.bottom + y),
    left: Math.min(slop.left, rect.left - x),
  };
}

/** Where a held pointer still presses. */
export const retentionArea = (rect: DOMRect, props: PressProps, byTouch: boolean): Area =>
  grow(byTouch ? touchArea(rect, props) : rect, props.pressRetentionOffset, RETENTION_PX);
