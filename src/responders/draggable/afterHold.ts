// A finger that has opened a menu by resting on a Draggable may go on to drag it, as on a phone's home screen.
import { distanceBetween } from '../../dom/events.js';
import { elementAt } from '../../dom/flat.js';
import { RESTING_DRIFT_PX } from '../../services/input/index.js';
import { topLayerIn, layers } from '../../services/layers/index.js';
import {
  dropContenders,
  findContenders,
  trackedPointers,
  type TrackedPointer,
} from '../../services/pointers/index.js';
import { dragReporterRole } from '../drag/kind.js';

const isDraggable = ({ context }: Pick<TrackedPointer['contenders'][0], 'context'>): boolean =>
  !!dragReporterRole.playedBy(context.instance);

/** Hears a move before the gestures do. */
export function dragOnFromMenu(move: PointerEvent, origin: Element): void {
  const layer = move.pointerType === 'touch' && topLayerIn(layers, 'outside');
  const pointer = layer && trackedPointers().find(({ from }) => from.pointerId === move.pointerId);
  if (!pointer || pointer.state.is !== 'undecided') return;
  const { contact, from, grabbed, contenders } = pointer;
  // A finger that moves before it has rested is scrolling, whatever opened as it went down.
  const isResting = contenders.some(({ phase }) => phase === 'resting');
  if (layer.openedAtStroke !== contact.stroke || isResting) return;
  dropContenders(pointer, 'layer over it', isDraggable);
  findContenders(pointer, isDraggable, { hasRested: true });
  if (!pointer.contenders.some(isDraggable)) return;
  pointer.preventsTouchScroll = true;
  const under = elementAt(grabbed, move.clientX, move.clientY) ?? origin;
  if (distanceBetween(from, move) < RESTING_DRIFT_PX || layer.context.contains(under))
    dropContenders(pointer, 'layer over it', isDraggable);
  else layer.report('outside', move, under, 'touch');
}
