import type {
  Context,
  EventData,
  FoundResponder,
  ResponderEvent,
  ResponderProps,
  RunningInteraction,
} from '../../runtime/index.js';

/** What Pinch's handlers get. The coordinates are those of the midpoint between the fingers. */
export interface PinchEvent extends ResponderEvent<'pinchstart' | 'pinchmove' | 'pinchend'> {
  /** The factor since the start. */
  scale: number;
  /** Degrees clockwise since the start. */
  rotation: number;
  /** The factor since the last event. Those of the moves multiply to `scale`. */
  deltaScale: number;
  /** Px that the midpoint has moved to the right since the last event. */
  deltaX: number;
  /** Px that the midpoint has moved down since the last event. */
  deltaY: number;
  /** Whether it ended without a release: by the browser, or the responder going away. */
  canceled: boolean;
}

export interface PinchProps extends ResponderProps {
  /** A second finger came down, a trackpad began to pinch, or + or - went down. */
  onPinchStart?: ((event: PinchEvent) => void) | undefined;
  /** The scale, the rotation or the midpoint changed. */
  onPinchMove?: ((event: PinchEvent) => void) | undefined;
  /** It was released, or `canceled`. */
  onPinchEnd?: ((event: PinchEvent) => void) | undefined;
  /** Follows each start and end. */
  onPinchChange?: ((pinching: boolean) => void) | undefined;
}

/** What has changed since the last event. */
export interface Change {
  factor: number;
  degrees?: number;
  x?: number;
  y?: number;
}

/** One pinch, from start to end. */
export interface Pinching {
  readonly by: 'fingers' | 'wheel' | 'gesture' | 'key';
  readonly interaction: RunningInteraction;
  move(at: EventData, change: Change): void;
  /** Ends it as released. Any other end counts as canceled. */
  release(): void;
}

export type PinchContext = Context<PinchProps, Pinching>;

export type FoundPinch = FoundResponder<PinchProps, Pinching>;
