import type { ReactNode } from 'react';
import type { Context, ResponderProps, RunningInteraction } from '../../runtime/index.js';
import type { DropOver, DroppableContext, DropPosition } from '../../services/drops/index.js';
import type { GestureReport } from '../../services/pointers/index.js';
import type { DragGestureEvent } from '../drag/types.js';

/** The event that Draggable's handlers get. */
export interface DraggableEvent<Data = unknown> extends DragGestureEvent {
  /** The `data` prop, as it was at the start of the drag. */
  data: Data;
}

/** The event that Draggable's `onDragEnd` gets. */
export interface DraggableEndEvent<Data = unknown> extends DraggableEvent<Data> {
  /** Whether a Droppable took it. */
  dropped: boolean;
}

/** The argument of `announce`, for one step of a drag by keys. */
export interface DragAnnouncement<Data = unknown> {
  /** The item was lifted, the item went to another place, or the drag ended. */
  type: 'dragstart' | 'dragmove' | 'dragend';
  /** The `data` that the drag carries. */
  data: Data;
  /** The element that is being dragged. */
  target: Element;
  /** The target of the Droppable that it is over, or was dropped on. */
  over: Element | null;
  /** The position at that target. */
  position: DropPosition | null;
  /** At the end: whether a Droppable took it. */
  dropped: boolean;
}

export interface DraggableProps<Data = unknown> extends ResponderProps {
  /** The value that a drag carries to a Droppable. */
  data?: Data | undefined;
  /** A pointer began to drag it, or a key lifted it. */
  onDragStart?: ((event: DraggableEvent<Data>) => void) | undefined;
  /** The pointer moved, or a key chose another place. */
  onDragMove?: ((event: DraggableEvent<Data>) => void) | undefined;
  /** The drag was released or `canceled`. This comes after the Droppable's `onDrop`. */
  onDragEnd?: ((event: DraggableEndEvent<Data>) => void) | undefined;
  /** Follows each start and end. */
  onDragChange?: ((dragging: boolean) => void) | undefined;
  /**
   * Milliseconds that a finger must rest before it can drag. One that moves sooner scrolls. 0 suits a handle.
   * @default 250
   */
  delayTouch?: number | undefined;
  /**
   * The picture that follows the pointer: a React node, or false for nothing.
   * @default a copy of the target
   */
  preview?: ReactNode;
  /**
   * Whether a scroller scrolls while the pointer is near its edge.
   * @default true
   */
  autoScroll?: boolean | undefined;
  /**
   * The key that starts a drag while the target itself has focus, or false for none. It may have modifiers,
   * as in `'Mod+Shift+M'`.
   * @default 'Space'
   */
  liftKey?: string | false | undefined;
  /**
   * The text that a screen reader is told at each step of a drag by keys.
   * @default English text
   */
  announce?: ((event: DragAnnouncement<Data>) => string) | undefined;
}

export type DraggableContext = Context<DraggableProps>;

/** One drag of a Draggable, by pointer or by keys. */
export interface DragSession {
  readonly context: DraggableContext;
  readonly interaction: RunningInteraction;
  readonly data: unknown;
  /** The container of the source's React root. */
  readonly root: Node | undefined;
  readonly dropOver: DropOver;
  readonly accepts: (context: DroppableContext) => boolean;
  readonly report: Required<GestureReport>;
  /** The element that is being dragged. If it is remounted with the same data, this is the new one. */
  source: Element;
  dropped: boolean;
}
