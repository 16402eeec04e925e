// Where a drag can be dropped. Draggable and Droppable meet here.
export {
  createAcceptTest,
  createDropOver,
  droppableAround,
  droppableRole,
  droppables,
  lastDroppableGone,
  type DropOver,
} from './over.js';
export { directionOfPositions, positionAt, POSITIONS, positionsOf } from './positions.js';
export type {
  DropEvent,
  DroppableContext,
  DroppableProps,
  DropPlace,
  DropPosition,
  FoundDroppable,
} from './types.js';
