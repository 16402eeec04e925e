import type { Context, ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What ContextMenu's handler gets. */
export interface ContextMenuEvent extends ResponderEvent<'contextmenu'> {
  /** Where to put the menu, in the window. For a key it is the focused element's bottom start corner. */
  x: number;
  /** With `x`. Neither is ever null. */
  y: number;
  /** The element that was clicked, held or focused: the target, or one inside it. */
  origin: Element;
}

export interface ContextMenuProps extends ResponderProps {
  /** The user asks for a menu: by a secondary click, by a key, or by holding a finger or a pen. */
  onContextMenu?: ((event: ContextMenuEvent) => void) | undefined;
}

export type MenuContext = Context<ContextMenuProps>;
