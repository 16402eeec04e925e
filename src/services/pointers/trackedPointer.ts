// The state of one pointer that is down on a gesture's target.
import {
  createRole,
  type Context,
  type FoundResponder,
  type RunningInteraction,
} from '../../runtime/index.js';
import type { Contact } from '../input/index.js';
import type { Motion } from './motion.js';
import type { GestureData, GestureProps, TrackedProps } from './types.js';

/** Its state is the pointer that it is following. */
export type GestureContext<Props = GestureProps> = Context<Props, TrackedPointer>;

export interface GestureReport {
  start?(data: GestureData): void;
  move(data: GestureData): void;
  end(data: GestureData): void;
}

export interface GestureStart {
  interaction: RunningInteraction;
  pointer: TrackedPointer;
}

/** The abilities of Drag and Swipe, which each follow one pointer. */
export interface Gesture {
  /** Is called as the gesture starts. */
  reportTo(context: GestureContext, start: GestureStart): GestureReport;
  /** Whether it is a flick, which leaves a zoomed view its panning and never follows a pinch. */
  isFlick?: boolean;
}

export const gestureRole = /* @__PURE__ */ createRole<Gesture>();

/** The role of a responder that reads the tracked pointers itself, as Pinch does. */
export const multiPointerRole = /* @__PURE__ */ createRole<true>();

/** A gesture that may get the pointer. A fallback does so only when the innermost ones decline. */
export interface Contender extends FoundResponder<TrackedProps, TrackedPointer> {
  abilities: Gesture;
  isFallback: boolean;
  interaction: RunningInteraction;
  motion: Motion;
  /** A finger is `resting` until `delayTouch` is over, and then `ready`. With no delay it is `waiting`. */
  phase: 'waiting' | 'resting' | 'ready' | 'moving';
  restDelay: number;
  /** Set once the gesture is moving. */
  report?: GestureReport;
}

export type PointerState =
  /** No gesture has started. `isWanted` says whether any would take a move in the present direction. */
  | { is: 'undecided'; isWanted: boolean }
  | { is: 'moving' }
  | { is: 'pinching' }
  | { is: 'released' }
  | { is: 'canceled'; isUp: boolean };

export interface TrackedPointer {
  readonly contact: Contact;
  /** The element that it went down on. */
  readonly grabbed: Element;
  /** Where it went down, or where it was as a pinch ended. */
  from: PointerEvent;
  latest: PointerEvent;
  /** The element that the latest event was aimed at. */
  latestOrigin: Element;
  state: PointerState;
  contenders: Contender[];
  /** The gestures that must not start while it is down, because a second finger has joined it. */
  readonly ruledOut: Set<object>;
  /** Whether its `touchmove` is to be cancelled, so that the page does not scroll or zoom. */
  preventsTouchScroll: boolean;
  /** Stops following it. */
  dispose(): void;
}
