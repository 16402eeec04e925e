import type { ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What Hover's handlers get. */
export type HoverEvent = ResponderEvent<'hoverstart' | 'hovermove' | 'hoverend'>;

export interface HoverProps extends ResponderProps {
  /** A mouse or pen came over the target. */
  onHoverStart?: ((event: HoverEvent) => void) | undefined;
  /** It left, or came over an inner Hover. */
  onHoverEnd?: ((event: HoverEvent) => void) | undefined;
  /** It moved over the target. */
  onHoverMove?: ((event: HoverEvent) => void) | undefined;
  /** Follows each start and end. */
  onHoverChange?: ((hovered: boolean) => void) | undefined;
  /**
   * Milliseconds before the start. A shorter visit is silent.
   * @default 0
   */
  delayHoverStart?: number | undefined;
  /**
   * Milliseconds before the end. A shorter absence is silent.
   * @default 0
   */
  delayHoverEnd?: number | undefined;
}
