// The key strokes that a Press follows. They are apart from the claims, so that Press does not carry those.
import { createRole, type FoundResponder, type PlayedRole } from '../../runtime/index.js';

/** For each `keydown` that a Press is following: what to do if a claim takes the stroke after all. */
export const keysFollowedByPress = /* @__PURE__ */ new WeakMap<Event, () => void>();

interface PressAbilities {
  isPressedBy(down: KeyboardEvent, found: FoundResponder, origin: Element): boolean;
}

const PRESS = {};

/** The role of Press, which can tell whether it would follow a key. */
export const pressRole = /* @__PURE__ */ createRole<PressAbilities>(PRESS);

export const playPressRole = (abilities: PressAbilities): PlayedRole => ({
  role: PRESS,
  abilities,
});

/** Whether the Press around an element follows a key, or would if that were pressed. */
export function isPressedByKey(down: KeyboardEvent, origin: Element): boolean {
  const [press] = pressRole.around(origin);
  return !!press?.context.enabled && press.abilities.isPressedBy(down, press, origin);
}
