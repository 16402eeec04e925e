import type { GestureContext, GestureData, GestureProps } from '../../services/pointers/index.js';

/** The event that Drag's handlers get. */
export interface DragGestureEvent extends GestureData {
  type: 'dragstart' | 'dragmove' | 'dragend';
  /** The element that was grabbed: the target, or one inside it. */
  origin: Element;
  /** `deltaX` in the units of the target's parent, which may be scaled or an SVG. */
  localDeltaX: number;
  /** `deltaY` in the units of the target's parent. */
  localDeltaY: number;
}

export interface DragProps extends GestureProps {
  /** The pointer passed the threshold, or an arrow key went down. */
  onDragStart?: ((event: DragGestureEvent) => void) | undefined;
  /** The drag moved. The first move comes with the start. */
  onDragMove?: ((event: DragGestureEvent) => void) | undefined;
  /** The drag was released, or `canceled`. */
  onDragEnd?: ((event: DragGestureEvent) => void) | undefined;
  /** Follows each start and end. */
  onDragChange?: ((dragging: boolean) => void) | undefined;
  /**
   * Px that an arrow key moves a focused target. Each stroke is a whole drag. 0 turns the keys off.
   * @default 10
   */
  keyboardStep?: number | undefined;
  /**
   * Milliseconds that a finger must rest before it can drag. One that moves sooner scrolls.
   * @default 0
   */
  delayTouch?: number | undefined;
}

export type DragContext = GestureContext<DragProps>;
