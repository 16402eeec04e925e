import { parentOf } from '../../dom/flat.js';
import { scaleInside } from '../../dom/scale.js';
import { describe, type Cause } from '../../runtime/index.js';
import type { GestureData, GestureReport } from '../../services/pointers/index.js';
import type { DragContext } from './types.js';

type EventName = 'onDragStart' | 'onDragMove' | 'onDragEnd';

/** The ways in which a Draggable's events differ. */
interface Differences {
  /** The responder whose handler gets an event. */
  contextFor(name: EventName | 'onDragChange'): DragContext;
  /** The fields that are added to an event. */
  more(name: EventName): object;
}

/** Emits a drag's events. */
export function reportDrag(
  first: DragContext,
  origin: Element,
  { contextFor, more }: Differences = { contextFor: () => first, more: () => ({}) },
): Required<GestureReport> {
  function emit(name: EventName, data: GestureData): void {
    const context = contextFor(name);
    if (!context.isHeard(name)) return;
    const scale = scaleInside(parentOf(data.target));
    const local = { localDeltaX: data.deltaX / scale.x, localDeltaY: data.deltaY / scale.y };
    context.emit(name, { ...data, origin, ...local, ...more(name) });
  }
  return {
    start(data) {
      emit('onDragStart', data);
      first.emitState('onDragChange', true, data.target);
    },
    move: (data) => emit('onDragMove', data),
    end(data) {
      emit('onDragEnd', data);
      contextFor('onDragChange').emitState('onDragChange', false, data.target);
    },
  };
}

/** The data of a key, which has no distance and no speed. */
export const dataForKey = (event: Cause['event'], target: Element): GestureData => ({
  ...describe(event, target, 'keyboard'),
  diffX: 0,
  diffY: 0,
  deltaX: 0,
  deltaY: 0,
  velocityX: 0,
  velocityY: 0,
  canceled: false,
});
