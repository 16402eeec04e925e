// The key strokes that a Press is following. It is apart from the claims, so that Press does not carry them.
import type { FoundResponder, Kind, Props } from '../../runtime/index.js';

/** For each such `keydown`: what to do if a claim takes the stroke after all. */
export const keysFollowedByPress = /* @__PURE__ */ new WeakMap<Event, () => void>();

/** Press's kind. It can tell whether it would follow a key. */
export interface PressingKind<Own = Props, State = unknown> extends Kind<Own, State> {
  isPressedBy(down: KeyboardEvent, found: FoundResponder<Own, State>, origin: Element): boolean;
}
