'use client';
import { numberOr } from '../../dev/numbers.js';
import { componentWithAttribute, type Kind } from '../../runtime/index.js';
import {
  checkGestureProps,
  gestureRole,
  handsOverOtherAxis,
  keepActiveListeners,
  pointerTracking,
  type GestureContext,
  type GestureData,
  type GestureProps,
  type GestureReport,
  type TrackedPointer,
} from '../../services/pointers/index.js';

/** The event that Swipe's handlers get. */
export interface SwipeEvent extends GestureData {
  type:
    'swipeleft' | 'swiperight' | 'swipeup' | 'swipedown' | 'swipestart' | 'swipemove' | 'swipeend';
}

export interface SwipeProps extends GestureProps {
  /** The swipe was released far or fast enough to the left. */
  onSwipeLeft?: ((event: SwipeEvent) => void) | undefined;
  /** The swipe was released far or fast enough to the right. */
  onSwipeRight?: ((event: SwipeEvent) => void) | undefined;
  /** The swipe was released far or fast enough upwards. */
  onSwipeUp?: ((event: SwipeEvent) => void) | undefined;
  /** The swipe was released far or fast enough downwards. */
  onSwipeDown?: ((event: SwipeEvent) => void) | undefined;
  /** The pointer passed the threshold. */
  onSwipeStart?: ((event: SwipeEvent) => void) | undefined;
  /** The pointer moved, past the threshold. */
  onSwipeMove?: ((event: SwipeEvent) => void) | undefined;
  /** The swipe ended, whether or not a direction fired. */
  onSwipeEnd?: ((event: SwipeEvent) => void) | undefined;
  /** Follows each start and end. */
  onSwipeChange?: ((swiping: boolean) => void) | undefined;
  /**
   * Px from the start that make a swipe at any speed.
   * @default 50
   */
  minDistance?: number | undefined;
  /**
   * Px per millisecond at the release that make a swipe at any distance.
   * @default 0.5
   */
  minVelocity?: number | undefined;
}

/** About a fingertip's width, and the speed of a light flick. */
const MIN_DISTANCE_PX = 50;
const MIN_VELOCITY = 0.5;

function directionOf(data: GestureData, { minDistance, minVelocity }: SwipeProps) {
  const sideways = Math.abs(data.diffX) >= Math.abs(data.diffY);
  const diff = sideways ? data.diffX : data.diffY;
  // Speed counts only away from the start: a flick back is a change of mind.
  const speed = (sideways ? data.velocityX : data.velocityY) * Math.sign(diff);
  const isFar = Math.abs(diff) >= numberOr(minDistance, MIN_DISTANCE_PX);
  if (data.canceled || !diff || !(isFar || speed >= numberOr(minVelocity, MIN_VELOCITY)))
    return undefined;
  if (sideways) return diff < 0 ? 'onSwipeLeft' : 'onSwipeRight';
  return diff < 0 ? 'onSwipeUp' : 'onSwipeDown';
}

const reportSwipe = (context: GestureContext<SwipeProps>): GestureReport => ({
  start(data) {
    context.emit('onSwipeStart', data);
    context.emitState('onSwipeChange', true, data.target);
  },
  move: (data) => context.emit('onSwipeMove', data),
  end(data) {
    const direction = directionOf(data, context.props);
    if (direction) context.emit(direction, data);
    context.emit('onSwipeEnd', data);
    context.emitState('onSwipeChange', false, data.target);
  },
});

const swipe: Kind<SwipeProps, TrackedPointer> = {
  displayName: 'Swipe',
  needs: [pointerTracking],
  roles: [/* @__PURE__ */ gestureRole.playedWith({ isFlick: true, reportTo: reportSwipe })],
  takesPointer: true,
  innermostOnly: /^onSwipe/,
  leavesInputTo: handsOverOtherAxis,
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') {
      checkGestureProps('Swipe', props, ['minDistance', 'minVelocity']);
    }
  },
  afterCommit: (instance) => keepActiveListeners(instance, ['touchmove']),
};

/** Tells when a pointer swipes over its target, and which way. */
export const Swipe = /* @__PURE__ */ componentWithAttribute(swipe, 'onSwipeChange', 'data-swiping');
