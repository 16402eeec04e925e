/** For each `pointerdown` that a Press took through its slop: the element that it counts as being on. */
export const slopTargets = /* @__PURE__ */ new WeakMap<Event, Element>();
