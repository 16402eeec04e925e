// Enter and Space act on whatever has focus as each of their events arrives. If we move focus in the middle
// of such a stroke, the rest of it would click the new element, or type into it.
import { currentEvent } from '../../dom/events.js';
import {
  createService,
  HISTORY,
  listen,
  readService,
  swallow,
  type ListenInOrder,
} from '../../runtime/index.js';
import { contactOf, inputHistory, isSimulatedForKey } from './history.js';

export const isActivationKey = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

interface HeldKey {
  isHeld: boolean;
  isMuted: boolean;
}

function followKeys(listen: ListenInOrder): HeldKey {
  // The first responder may mount in the middle of the stroke, or of the click that Enter makes.
  const opening = currentEvent() as KeyboardEvent | undefined;
  // Space clicks as it comes up.
  const isKeyClick =
    opening?.type === 'click' &&
    opening.isTrusted &&
    !opening.detail &&
    !readService(inputHistory).isKeyUp;
  const isHeld =
    isKeyClick || (/^key(down|press)$/.test(opening?.type ?? '') && isActivationKey(opening!));
  const key: HeldKey = { isHeld, isMuted: false };
  const release = (): void => {
    key.isHeld = false;
  };
  listen('keydown', (down) => {
    key.isHeld = isActivationKey(down);
  });
  listen('keyup', (up) => {
    if (isActivationKey(up)) release();
  });
  listen('pointerdown', (down) => {
    if (contactOf(down)) release();
  });
  return key;
}

export const heldKeys = /* @__PURE__ */ createService(followKeys, [inputHistory], HISTORY);

/**
 * Call it on moving focus. It makes the rest of an Enter or Space that is down do nothing, even if all
 * responders unmount meanwhile.
 */
export function muteHeldKey(): void {
  const key = readService(heldKeys);
  if (!key.isHeld || key.isMuted) return;
  key.isMuted = true;
  const stop = (): void => {
    key.isMuted = false;
    for (const stopOne of stops) stopOne();
  };
  const stops = [
    listen('keydown', (down) => (down.repeat && isActivationKey(down) ? swallow(down) : stop()), {
      order: HISTORY,
    }),
    listen('keypress', (press) => {
      if (isActivationKey(press)) swallow(press);
    }),
    // A Press that the key began still ends with its `keyup`, so that is only prevented.
    listen('keyup', (up) => {
      if (!isActivationKey(up)) return;
      up.preventDefault();
      stop();
    }),
    listen('pointerdown', (down) => {
      if (!isSimulatedForKey(down)) stop();
    }),
  ];
}
