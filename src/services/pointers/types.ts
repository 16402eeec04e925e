import type { EventData, ResponderProps } from '../../runtime/index.js';

/** What the events of Drag and Swipe add. With an `axis`, the other one is always 0. */
export interface GestureData extends EventData {
  /** Px to the right of the point first pressed. */
  diffX: number;
  /** Px below the point first pressed. */
  diffY: number;
  /** Px to the right since the last event. The deltas of the moves add up to the diff. */
  deltaX: number;
  /** Px down since the last event. */
  deltaY: number;
  /** Px per millisecond to the right, over the last 100 ms. */
  velocityX: number;
  /** Px per millisecond down, over the last 100 ms. */
  velocityY: number;
  /** Whether it ended without a release: by Escape, the browser, or the responder going away. */
  canceled: boolean;
}

/** The props that Drag and Swipe share. */
export interface GestureProps extends ResponderProps {
  /** Follows one axis only, and leaves the other to scrolling, or to an outer gesture along that axis. */
  axis?: 'x' | 'y' | undefined;
  /**
   * Px that the pointer must pass before it starts. Until then, children click and press as usual.
   * @default 5
   */
  threshold?: number | undefined;
  /**
   * Whether starting ends every other pointer interaction, and keeps new ones from starting.
   * @default true
   */
  claimOwnership?: boolean | undefined;
}

/** What the pointer service reads of a gesture's props. */
export interface TrackedProps extends GestureProps {
  delayTouch?: number | undefined;
  handle?: string | undefined;
}
