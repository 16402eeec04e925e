// Whether React has updates that it has yet to commit.
import { fiberOf, rootOf } from './fiber.js';

/** A root has a bit for each lane that has work. */
interface Lanes {
  pendingLanes?: number;
  suspendedLanes?: number;
}

/** The bits above these are for idle and hidden content. */
const NON_IDLE_LANES = 2 ** 27 - 1;

/**
 * Notes the updates that an instance's root has yet to commit, but for those that are suspended already. The result
 * tells whether any of them is still to come.
 */
export function followPendingUpdates(instance: object): () => boolean {
  const root = (rootOf(fiberOf(instance))?.stateNode ?? {}) as Lanes;
  let lanes = NON_IDLE_LANES & (root.pendingLanes ?? 0) & ~(root.suspendedLanes ?? 0);
  return () => {
    lanes &= root.pendingLanes ?? 0;
    return lanes !== 0;
  };
}
