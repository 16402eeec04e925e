import type {
  Context,
  EventData,
  ResponderEvent,
  ResponderProps,
  RunningInteraction,
} from '../../runtime/index.js';

/** What HoverIntent's handlers get. */
export type HoverIntentEvent = ResponderEvent<'intentstart' | 'intentend'>;

export interface HoverIntentProps extends ResponderProps {
  /** A mouse or pen has been over it for `delay`. */
  onIntentStart?: ((event: HoverIntentEvent) => void) | undefined;
  /** The pointer has left, and is not on its way to another part of it. */
  onIntentEnd?: ((event: HoverIntentEvent) => void) | undefined;
  /** Follows each start and end. */
  onIntentChange?: ((intended: boolean) => void) | undefined;
  /**
   * Milliseconds before the start.
   * @default 400
   */
  delay?: number | undefined;
  /** Of those with one name only one is on, and a neighbour starts at once. For tooltips. */
  group?: string | undefined;
  /**
   * A press ends it, until the pointer has left and come back.
   * @default false
   */
  endOnPress?: boolean | undefined;
}

/**
 * - `waiting`: the pointer is in the region, and the delay is running.
 * - `on`: it is in the region.
 * - `travelling`: it has left one part, and is on its way to another.
 * - `held`: a button that went down in the region is still down, wherever the pointer is.
 * - `ended by press`: a press has ended it, and the pointer has not left yet.
 */
export type Phase = 'waiting' | 'on' | 'travelling' | 'held' | 'ended by press';

/** One stay of the pointer in a region. */
export interface Visit {
  readonly context: IntentContext;
  readonly interaction: RunningInteraction;
  /** Change it through `setPhase`. */
  phase: Phase;
  /** Where the pointer was last seen. */
  latest: EventData;
  /** `timer` runs if the phase lasts that long. */
  setPhase(phase: Phase, timer?: [milliseconds: number, work: () => void]): void;
}

export type IntentContext = Context<HoverIntentProps, Visit>;
