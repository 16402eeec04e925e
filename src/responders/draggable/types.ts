import type { ReactNode } from 'react';
import type { Context, ResponderProps, RunningInteraction, Signal } from '../../runtime/index.js';
import type {
  DropOver,
  DroppableContext,
  DropPlace,
  DropPosition,
} from '../../services/drops/index.js';
import type { GestureReport } from '../../services/pointers/index.js';
import type { DragGestureEvent } from '../drag/types.js';
import type { ScrollPositions } from './boxes.js';

/** The event that Draggable's handlers get. */
export interface DraggableEvent<Data = unknown> extends DragGestureEvent {
  /** The `data` prop, as it was at the start of the drag. */
  data: Data;
}

/** The event that Draggable's `onDragEnd` gets. */
export interface DraggableEndEvent<Data = unknown> extends DraggableEvent<Data> {
  /** Whether a Droppable took it, or it was let go where the app had moved it. */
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
   * A CSS selector. A drag starts only from a match inside the target, by a pointer or by `liftKey`.
   * @default the whole target
   */
  handle?: string | undefined;
  /** The preview, the point that finds the place, auto-scroll and the arrows move only along this axis. */
  lockAxis?: 'x' | 'y' | undefined;
  /**
   * Droppables that change place slide there, and so does the preview at the end. True is 200 ms.
   * @default false
   */
  animate?: boolean | number | undefined;
  /**
   * Milliseconds that a finger must rest before it can drag. One that moves sooner scrolls.
   * @default 250, or 0 with a handle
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
   * The key that starts a drag while the target itself or its handle has focus, or false for none. It may have modifiers,
   * as in `'Mod+Shift+M'`.
   * @default 'Space'
   */
  liftKey?: string | false | undefined;
  /**
   * The text that a screen reader is told at each step of a drag by keys.
   * @default English text
   */
  announce?: ((event: DragAnnouncement<Data>) => string) | undefined;
  /**
   * The text that tells a screen reader how to pick it up, or false for none.
   * @default English text, unless `announce` is given
   */
  hint?: string | false | undefined;
}

export type DraggableContext = Context<DraggableProps>;

/** The Draggable that is dragged. If another one takes its place with the same data, these are that one's. */
export interface DragSource {
  readonly data: unknown;
  /** The container of the source's React root. */
  readonly root: Node | undefined;
  /** The source's text as the drag began. */
  readonly text: string | null;
  /** Where its scrollers were then. */
  readonly scrolls: ScrollPositions;
  /** Whether the source or a handle had focus then, and the number of that handle among the source's, or -1. */
  readonly hadFocus: boolean;
  readonly handleIndex: number;
  context: DraggableContext;
  source: Element;
}

/** One drag of a Draggable, by pointer or by keys. */
export interface DragSession extends DragSource {
  readonly interaction: RunningInteraction;
  readonly dropOver: DropOver;
  readonly accepts: (context: DroppableContext) => boolean;
  readonly report: Required<GestureReport>;
  /** Emits when the app has moved the source, in answer to the place that is given. */
  readonly sourceMoved: Signal<DropPlace>;
  /** Emits when the source has another element. */
  readonly sourceReplaced: Signal;
  /** The place that the app last moved the source for, once it has. */
  movedFor?: DropPlace;
  dropped: boolean;
}
