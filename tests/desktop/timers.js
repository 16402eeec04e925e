// Stops the page's longer timers for a while, so that a busy machine cannot make them outrun Orca.

/** Orca needs a third of this on an idle machine. A shorter wait in the library is not helped along. */
const SHORTEST_STOPPED_MS = 100;

const { setTimeout, clearTimeout } = window;
const stopped = new Map();
let lastId = 0;

export function stopTimers() {
  window.setTimeout = (work, delay, ...rest) => {
    if (!(delay >= SHORTEST_STOPPED_MS)) return setTimeout(work, delay, ...rest);
    stopped.set(--lastId, () => work(...rest));
    return lastId;
  };
  window.clearTimeout = (id) => stopped.delete(id) || clearTimeout(id);
}

/** Those that were stopped are due now. */
export function startTimers() {
  Object.assign(window, { setTimeout, clearTimeout });
  for (const work of stopped.values()) work();
  stopped.clear();
}
