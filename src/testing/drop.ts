// Where to grab a Draggable, and where to release for a position at a Droppable.
import { show } from '../dev/checks.js';
import { firstMatchIn, matches } from '../dom/flat.js';
import {
  directionOfPositions,
  droppableRole,
  positionsOf,
  type DropPosition,
  type FoundDroppable,
} from '../services/drops/index.js';
import { gestureRole } from '../services/pointers/index.js';
import { centreOf, type Point } from './dispatch.js';

/** A point well inside a position. With no layout, as under jsdom, it is a pixel to that side of the empty box. */
export function pointForPosition(element: Element, position: DropPosition | undefined): Point {
  if (position === undefined) return centreOf(element);
  const found: FoundDroppable | undefined = droppableRole.around(element)[0];
  const positions = found ? positionsOf(found.context) : [];
  if (!found || !positions.includes(position)) {
    const remedy = found
      ? `Use ${positions.join(' or ')}, or add it to its positions.`
      : 'Pass its target.';
    throw new TypeError(
      `drag: no Droppable around \`to\` has the position ${show(position)}. ${remedy}`,
    );
  }
  const side =
    Math.sign(positions.indexOf(position) - (positions.length - 1) / 2) *
    directionOfPositions(found);
  const { x, y } = centreOf(found.target);
  const { width, height } = found.target.getBoundingClientRect();
  const offset = (size: number): number => side * Math.max((size * 3) / 8, 1);
  return found.context.props.axis === 'x'
    ? { x: x + offset(width), y }
    : { x, y: y + offset(height) };
}

/** The element to grab. For the target of a Draggable with a `handle`, that is the handle. */
export function handleOf(element: Element): Element {
  const [found] = gestureRole.around(element);
  const handle = found?.target === element && found.context.props.handle;
  if (typeof handle !== 'string' || !handle || matches(element, handle)) return element;
  const match = firstMatchIn(element, handle);
  if (match) return match;
  throw new Error(
    `drag: nothing in this <${element.localName}> matches its handle, ${show(handle)}.`,
  );
}
