// Where a drag can be dropped. Draggable and Droppable meet here.
export { allDroppablesIn, holders, noteHolder } from './find.js';
export {
  createAcceptTest,
  createDropOver,
  dropMade,
  droppableRole,
  droppables,
  isSamePlace,
  lastDroppableGone,
  type DropOver,
} from './over.js';
export { isSortable, ownRowTestFor, placeAt } from './place.js';
export { directionOfPositions, positionAt, POSITIONS, positionsOf } from './positions.js';
export type {
  DropEvent,
  DroppableContext,
  DroppableProps,
  DropPlace,
  DropPosition,
  DropRejectEvent,
  FoundDroppable,
  RejectedFile,
} from './types.js';
