// The key strokes that a Press is following. It is apart from the claims, so that Press does not carry them.

/** For each such `keydown`: what to do if a claim takes the stroke after all. */
export const pressKeys = /* @__PURE__ */ new WeakMap<Event, () => void>();
