'use client';
import { isChord } from '../../dom/events.js';
import { componentWithAttribute, type Kind } from '../../runtime/index.js';
import { claimAround, claimKeysOnTargets, type Claim } from '../../services/keys/index.js';
import {
  keepActiveListeners,
  multiPointerRole,
  pointerTracking,
} from '../../services/pointers/index.js';
import { pinchWithFinger } from './fingers.js';
import { beginPinch } from './pinching.js';
import { isPinchWheel, LARGEST_STEP, pinchWithGesture, pinchWithWheel } from './trackpad.js';
import type { PinchContext, Pinching, PinchProps } from './types.js';

/** Each stroke is a whole pinch. */
function pinchWithKey(
  event: KeyboardEvent,
  context: PinchContext,
  target: Element,
): Claim | undefined {
  const { key } = event;
  if ((key !== '+' && key !== '-') || isChord(event)) return undefined;
  const at = context.describe(event, target);
  const take = (): void => {
    const pinch = beginPinch(context, 'key', at);
    pinch?.move(at, { factor: key === '+' ? LARGEST_STEP : 1 / LARGEST_STEP });
    pinch?.release();
  };
  return claimAround(context, target, take);
}

const pinchKind: Kind<PinchProps, Pinching> = {
  displayName: 'Pinch',
  needs: [pointerTracking],
  roles: [/* @__PURE__ */ multiPointerRole.playedWith(true)],
  takesPointer: true,
  innermostOnly: /^onPinch/,
  // Not in `on`, which hears no pointer while a Drag has ownership.
  setup(listen, find) {
    listen('pointerdown', (down, origin) => pinchWithFinger(down, origin, find));
    listen('wheel', (wheel, origin) => {
      const [found] = isPinchWheel(wheel) ? find(origin) : [];
      if (found?.context.enabled) pinchWithWheel(wheel, found);
    });
    listen('gesturestart' as 'abort', (start, origin) => {
      const [found] = find(origin);
      if (found?.context.enabled) pinchWithGesture(start, found);
    });
    return claimKeysOnTargets(listen, find, pinchWithKey);
  },
  afterCommit: (instance) => keepActiveListeners(instance, ['touchmove', 'wheel']),
};

/** Follows two fingers, a trackpad, or + and - on its target. It scales nothing by itself. */
export const Pinch = /* @__PURE__ */ componentWithAttribute(
  pinchKind,
  'onPinchChange',
  'data-pinching',
);
