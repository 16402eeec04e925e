import type {
  Context,
  FoundResponder,
  ResponderEvent,
  ResponderProps,
} from '../../runtime/index.js';
import type { FocusMark } from '../../services/focus/index.js';
import type {
  FollowedItem,
  ItemList,
  LongListProps,
  PendingMove,
  Search,
  TypeaheadProps,
} from '../../services/items/index.js';
import type { PostponedShortcuts } from '../../services/keys/index.js';

/** The event that `onFocusMove` gets. */
export interface FocusMoveEvent extends ResponderEvent<'focusmove'> {
  /** The item that has taken focus. */
  item: Element;
  /** With `count`: its index, or in a table its row's. */
  index?: number;
}

export interface FocusGroupProps extends ResponderProps, LongListProps, TypeaheadProps {
  /** A key moved focus from one item to another. */
  onFocusMove?: ((event: FocusMoveEvent) => void) | undefined;
  /**
   * Which arrow keys move. A `grid` goes by where the items are laid out, and a `table` by its rows and cells.
   * @default 'both'
   */
  orientation?: 'horizontal' | 'vertical' | 'both' | 'grid' | 'table' | undefined;
  /**
   * Whether past one end is the other. With `'flow'`, Left and Right go on into the previous and the next
   * row of a grid or a table.
   * @default false
   */
  wrap?: boolean | 'flow' | undefined;
  /**
   * Whether PageDown and PageUp move by the visible height of the list.
   * @default false, and true in a table
   */
  paging?: boolean | undefined;
}

/** Where focus is in a table. A wide or tall cell is in several columns or rows, so the keys remember which. */
export interface TableCursor {
  column: number;
  /** Which of a cell's controls, if they are the items. */
  control: number;
  row?: Element | undefined;
  /** The item that a key led to. The place is forgotten once focus is on another. */
  item?: Element | undefined;
}

/** The item of a group that has focus or had it last. */
export interface LastItem {
  readonly mark: FocusMark;
  readonly item: FollowedItem;
  /** Catches up with the page, and gives the group's items as they are now. */
  look(): GroupItems | undefined;
  stop(): void;
}

/** The time from a move's first unanswered `onReveal`, until it lands or is given up. */
export interface Wait {
  since: number;
  /** The indexes that were rendered then. If they have changed, the app is answering. */
  rendered: string;
  shortcuts: PostponedShortcuts;
}

export interface GroupState {
  last?: LastItem | undefined;
  /** Whether focus is on an item or on the list, or was lost there. */
  hasFocus?: boolean;
  /** The one chosen item, as focus left the group. */
  chosenAtLeaving?: Element | undefined;
  pending?: PendingMove | undefined;
  wait?: Wait | undefined;
  tableCursor?: TableCursor | undefined;
  search?: Search | undefined;
}

export type GroupContext = Context<FocusGroupProps, GroupState>;
export type FoundGroup = FoundResponder<FocusGroupProps, GroupState>;

/** A group's items, as one key or one change sees them. */
export interface GroupItems extends ItemList {
  readonly context: GroupContext;
  readonly state: GroupState;
  readonly isTable: boolean;
  /** Whether the group decides if an element is a tab stop, and has its keys. */
  manages(element: Element): boolean;
}
