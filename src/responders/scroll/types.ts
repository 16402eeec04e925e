import type {
  PointerType,
  ResponderEvent,
  ResponderProps,
  RunningInteraction,
} from '../../runtime/index.js';

/** What Scroll's handlers get. */
export interface ScrollEvent extends ResponderEvent<
  | 'scroll'
  | 'scrollstart'
  | 'scrollend'
  | 'scrolldragstart'
  | 'scrolldragend'
  | 'scrollmomentumstart'
  | 'scrollmomentumend'
> {
  /** Which way the view last moved over the content. */
  direction: 'up' | 'down' | 'left' | 'right';
  scrollLeft: number;
  scrollTop: number;
}

export interface ScrollProps extends ResponderProps {
  /** The target scrolled. */
  onScroll?: ((event: ScrollEvent) => void) | undefined;
  /** It began to scroll. */
  onScrollStart?: ((event: ScrollEvent) => void) | undefined;
  /** It has come to rest, with no finger on it. */
  onScrollEnd?: ((event: ScrollEvent) => void) | undefined;
  /** A finger is down and scrolling. */
  onScrollDragStart?: ((event: ScrollEvent) => void) | undefined;
  /** That finger was lifted. */
  onScrollDragEnd?: ((event: ScrollEvent) => void) | undefined;
  /** It goes on scrolling after the finger was lifted. */
  onScrollMomentumStart?: ((event: ScrollEvent) => void) | undefined;
  /** That has stopped, or a finger has caught it. */
  onScrollMomentumEnd?: ((event: ScrollEvent) => void) | undefined;
}

/** `lifted` is between a drag and either momentum or rest. `plain` is any scroll without a finger. */
export type ScrollPhase = 'plain' | 'drag' | 'lifted' | 'momentum';

/** One scroll, from start to rest. */
export interface Scrolling {
  scrolled(event: Omit<ScrollEvent, 'type'>): void;
  fingerChanged(): void;
}

export interface ScrollState {
  scrolling?: Scrolling;
  /** Lasts while a finger is on the target. */
  finger?: RunningInteraction;
  /** The last input on the target, which the next scroll is put down to. */
  input?: PointerType;
}
