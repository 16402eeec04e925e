import { parentOf } from '../../dom/flat.js';
import { scaleInside } from '../../dom/scale.js';
import { describe, type Cause } from '../../runtime/index.js';
import type { GestureData, GestureReport } from '../../services/pointers/index.js';
import type { DragContext, DragProps } from './types.js';

/** Emits a drag's events. `more` gives what a Draggable adds to each. */
export function reportDrag(
  context: DragContext,
  origin: Element,
  more: (name: keyof DragProps) => object = () => ({}),
): Required<GestureReport> {
  function emit(name: 'onDragStart' | 'onDragMove' | 'onDragEnd', data: GestureData): void {
    if (!context.isHeard(name)) return;
    const scale = scaleInside(parentOf(data.target));
    const local = { localDeltaX: data.deltaX / scale.x, localDeltaY: data.deltaY / scale.y };
    context.emit(name, { ...data, origin, ...local, ...more(name) });
  }
  return {
    start(data) {
      emit('onDragStart', data);
      context.emitState('onDragChange', true, data.target);
    },
    move: (data) => emit('onDragMove', data),
    end(data) {
      emit('onDragEnd', data);
      context.emitState('onDragChange', false, data.target);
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
