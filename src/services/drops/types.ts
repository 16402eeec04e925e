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

/** A file or a folder that was dropped and not taken. */
export interface RejectedFile {
  /** The name of the file or the folder. */
  name: string;
  /** Why it was not taken. More reasons may come. */
  reason: 'type' | 'folder' | 'too many' | 'unreadable';
}

/** The event that Droppable's `onDropReject` gets. */
export interface DropRejectEvent extends Omit<DropEvent<undefined>, 'type'> {
  type: 'dropreject';
  /** The files and folders that were not taken, each with its reason. */
  rejected: RejectedFile[];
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
  /** Follows each enter and leave. */
  onDropOverChange?: ((isOver: boolean) => void) | undefined;
  /** Files were dropped on it, and some or all of them were not taken. */
  onDropReject?: ((event: DropRejectEvent) => void) | undefined;
  /**
   * The Droppables directly inside it are the rows of one list. A drag between them goes to the nearest.
   * @default false
   */
  sortable?: boolean | undefined;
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
  /**
   * With `files`, it also takes the files in a dropped folder. Each has its `webkitRelativePath`.
   * @default false
   */
  folders?: boolean | undefined;
}

export type DroppableContext = Context<DroppableProps>;
export type FoundDroppable = FoundResponder<DroppableProps>;

/** A Droppable's target, and a position at it. */
export interface DropPlace extends FoundDroppable {
  position: DropPosition;
}
