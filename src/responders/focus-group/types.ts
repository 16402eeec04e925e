import type { Context, ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What `onFocusMove` gets. */
export interface FocusMoveEvent extends ResponderEvent<'focusmove'> {
  /** The item that has taken focus. */
  item: Element;
}

export interface FocusGroupProps extends ResponderProps {
  /** A key moved focus from one item to another. */
  onFocusMove?: ((event: FocusMoveEvent) => void) | undefined;
  /**
   * Which arrow keys move. A grid goes by where the items are laid out.
   * @default 'both'
   */
  orientation?: 'horizontal' | 'vertical' | 'both' | 'grid' | undefined;
  /**
   * Whether past one end is the other.
   * @default false
   */
  wrap?: boolean | undefined;
  /**
   * Whether typing goes to the next item whose label starts so.
   * @default false
   */
  typeahead?: boolean | undefined;
}

export interface GroupState {
  /** The element in it that last had focus. */
  last?: WeakRef<Element>;
  /** What has been typed so far, and when its last letter was. */
  search?: { text: string; at: number };
}

export type GroupContext = Context<FocusGroupProps, GroupState>;
