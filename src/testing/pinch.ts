// The events that Chromium sends for a pinch.
import { LARGEST_STEP, WHEEL_REST_MS, wheelDeltaFor } from '../responders/pinch/trackpad.js';
import { centreOf, coordinates, cross, send } from './dispatch.js';
import { moveOver } from './pointers.js';

/** Lets a frame pass, or some milliseconds. */
type Wait = (milliseconds?: number) => Promise<void>;

const STEPS = 5;

/** How far apart the fingers are where they are nearest. */
const NEAREST_PX = 64;

export async function pinchFingers(element: Element, scale: number, wait: Wait): Promise<void> {
  const { x, y } = centreOf(element);
  const from = scale < 1 ? NEAREST_PX / scale : NEAREST_PX;
  let gap = from;
  const sideOf = (finger: number) => coordinates({ x: x + (finger - 0.5) * gap, y });
  const pointer = (finger: number, buttons: number) => ({
    ...sideOf(finger),
    pointerType: 'touch',
    pointerId: finger + 2,
    isPrimary: finger === 0,
    width: 1,
    height: 1,
    button: 0,
    buttons,
    pressure: buttons / 2,
  });
  const touchOf = (identifier: number) => ({ identifier, target: element, ...sideOf(identifier) });
  const touch = (type: string, changed: number[], down: number[]): Promise<boolean> => {
    const touches = down.map(touchOf);
    return send(element, type, {
      changedTouches: changed.map(touchOf),
      touches,
      targetTouches: touches,
    });
  };

  for (const finger of [0, 1]) {
    await cross('pointer', undefined, element, pointer(finger, 1));
    await send(element, 'pointerdown', pointer(finger, 1));
    await touch('touchstart', [finger], finger ? [0, 1] : [0]);
  }
  for (let step = 1; step <= STEPS; step++) {
    await wait();
    gap = from * (1 + ((scale - 1) * step) / STEPS);
    for (const finger of [0, 1])
      await send(element, 'pointermove', { ...pointer(finger, 1), button: -1 });
    await touch('touchmove', [0, 1], [0, 1]);
  }
  for (const finger of [0, 1]) {
    await send(element, 'pointerup', pointer(finger, 0));
    await cross('pointer', element, undefined, pointer(finger, 0));
    await touch('touchend', [finger], finger ? [] : [1]);
  }
}

export async function pinchTrackpad(element: Element, scale: number, wait: Wait): Promise<void> {
  const steps = STEPS + Math.ceil(Math.abs(Math.log(scale) / Math.log(LARGEST_STEP)));
  const deltaY = wheelDeltaFor(scale ** (1 / steps));
  await moveOver(element, 'mouse');
  for (let step = 0; step < steps; step++) {
    await send(element, 'wheel', {
      ...coordinates(centreOf(element)),
      ctrlKey: true,
      deltaY,
      deltaMode: 0,
    });
    await wait();
  }
  await wait(WHEEL_REST_MS);
}
