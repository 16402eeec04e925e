// Which of a Droppable's positions a point is at.
import { screenBoxOf } from '../../dom/scale.js';
import { isRightToLeft } from '../../dom/scrolling.js';
import type { DroppableContext, DropPosition, FoundDroppable } from './types.js';

export const POSITIONS: DropPosition[] = ['before', 'on', 'after'];

/** Those that it tells apart, in order. */
export function positionsOf({ props: { positions } }: DroppableContext): DropPosition[] {
  const own = POSITIONS.filter((one) => Array.isArray(positions) && positions.includes(one));
  return own.length ? own : ['on'];
}

/** 1 if its positions run rightwards or downwards, and -1 if they run leftwards. */
export const directionOfPositions = ({ context, target }: FoundDroppable): number =>
  context.props.axis === 'x' && isRightToLeft(target) ? -1 : 1;

export function positionAt(found: FoundDroppable, x: number, y: number): DropPosition {
  const positions = positionsOf(found.context);
  const { left, top, width, height } = screenBoxOf(found.target);
  const [offset, size] = found.context.props.axis === 'x' ? [x - left, width] : [y - top, height];
  const fromMiddle = (offset - size / 2) * directionOfPositions(found);
  // Of three, the middle one has half of the target.
  if (positions.length === 3 && Math.abs(fromMiddle) <= size / 4) return 'on';
  return positions.at(fromMiddle < 0 ? 0 : -1)!;
}
