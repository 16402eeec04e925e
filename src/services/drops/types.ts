import type {
  Context,
  FoundResponder,
  ResponderEvent,
  ResponderProps,
} from '../../runtime/index.js';

/** Where something is dropped: before the target, on it, or after it. */
export type DropPosition = 'before' | 'on' | 'after';

/** The event that Droppable's handlers get. */
export interface DropEvent<Data = unknown> extends ResponderEvent<
  'dropenter' | 'dropmove' | 'dropleave' | 'drop'
> {
  /** The Draggable's `data`. It is undefined for files. */
  data: Data;
  /** `'before'`, `'on'` or `'after'`: one of the Droppable's `positions`. */
  position: DropPosition;
  /** The files that were dropped and that it takes. It is empty until the drop, and for a Draggable. */
  files: File[];
}

export interface DroppableProps<Data = unknown> extends ResponderProps {
  /** Something that it accepts was released over it. */
  onDrop?: ((event: DropEvent<Data>) => void) | undefined;
  /** Something that it accepts came over it. */
  onDropEnter?: ((event: DropEvent<Data>) => void) | undefined;
  /** The position changed. */
  onDropMove?: ((event: DropEvent<Data>) => void) | undefined;
  /** The drag left, was canceled, or is about to be dropped. */
  onDropLeave?: ((event: DropEvent<Data>) => void) | undefined;
  /**
   * Which data it takes. A type guard also types `event.data`. What it refuses goes to the next one out.
   * @default all
   */
  accept?: ((data: unknown) => data is Data) | ((data: unknown) => boolean) | undefined;
  /**
   * The positions that it tells apart. With all three, the outer quarters are before and after.
   * @default ['on']
   */
  positions?: readonly DropPosition[] | undefined;
  /**
   * The axis of the positions. `'x'` follows the text's direction.
   * @default 'y'
   */
  axis?: 'x' | 'y' | undefined;
  /**
   * Takes files from outside the page, and only those unless it has `accept`. True, or a list as in
   * `<input accept>`.
   * @default false
   */
  files?: boolean | string | undefined;
}

export type DroppableContext = Context<DroppableProps>;
export type FoundDroppable = FoundResponder<DroppableProps>;

/** A Droppable's target, and a position at it. */
export interface DropPlace extends FoundDroppable {
  position: DropPosition;
}
