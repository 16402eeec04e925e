import type {
  Context,
  ResponderEvent,
  ResponderProps,
  RunningInteraction,
} from '../../runtime/index.js';
import type {
  LongListProps,
  PendingMove,
  Search,
  TypeaheadProps,
} from '../../services/items/index.js';

/** The event that `onActiveChange` gets. */
export interface ActiveChangeEvent extends ResponderEvent<'activechange'> {
  /** The option that is active now, or null if none is. */
  item: Element | null;
}

export interface VirtualFocusProps extends ResponderProps, LongListProps, TypeaheadProps {
  /** Another option became active, or none is any more. */
  onActiveChange?: ((event: ActiveChangeEvent) => void) | undefined;
  /**
   * Makes the first option active after typing, and the selected or the first one when the list shows.
   * @default false
   */
  autoActivate?: boolean | undefined;
  /**
   * Whether past the last option is the first.
   * @default true
   */
  wrap?: boolean | undefined;
  /**
   * Whether PageDown and PageUp move by the visible height of the list.
   * @default false
   */
  paging?: boolean | undefined;
  /**
   * Where the field is not editable: whether typing goes to the next option whose label starts so.
   * @default false
   */
  typeahead?: boolean | undefined;
}

/** The time for which a field has focus. */
export interface Session {
  readonly context: VirtualContext;
  readonly interaction: RunningInteraction;
  readonly field: Element;
  active?: Element | undefined;
  /** The `id` that the active option had when it was last reported. */
  activeId?: string | undefined;
  /** Counts the times that the active option has followed a change of the page. */
  readonly mayTryAgain: () => boolean;
  /** The active index of a long list. It stays while its option is scrolled away. */
  index?: number | undefined;
  pending?: PendingMove | undefined;
  /** When `onReveal` was last called. */
  revealedAt: number;
  /** Whether the user has moved by key or mouse. Late results then leave the active option as it is. */
  hasMoved: boolean;
  /** Whether the user has typed since the list showed. A selected option then no longer comes first. */
  hasTyped: boolean;
  search?: Search | undefined;
  /** The index that typing last found while no option was shown. The next search goes on from there. */
  foundWhileClosed?: number | undefined;
}

export type VirtualContext = Context<VirtualFocusProps, Session>;
