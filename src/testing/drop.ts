// Where to release for a position at a Droppable, and the events that Chromium sends for dropped files.
import { show } from '../dev/checks.js';
import {
  directionOfPositions,
  droppableRole,
  positionsOf,
  type DropPosition,
  type FoundDroppable,
} from '../services/drops/index.js';
import { centreOf, coordinates, send, type Point } from './dispatch.js';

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

export async function dragFilesOnto(element: Element, files: File[]): Promise<void> {
  const items = files.map((file) => ({ kind: 'file', type: file.type, getAsFile: () => file }));
  // A page can read the files only at the drop.
  const fields = (readable: File[]) => ({
    ...coordinates(centreOf(element)),
    dataTransfer: {
      types: ['Files'],
      items,
      files: readable,
      dropEffect: 'none',
      effectAllowed: 'all',
    },
  });
  await send(element, 'dragenter', fields([]));
  const over = fields([]);
  const isRefused =
    (await send(element, 'dragover', over)) || over.dataTransfer.dropEffect === 'none';
  await send(element, isRefused ? 'dragleave' : 'drop', fields(isRefused ? [] : files));
}
