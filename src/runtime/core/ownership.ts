import type { Context } from '../model.js';
import type { Interaction } from '../types.js';

export interface Running extends Interaction {
  context: Context;
  byPointer: boolean;
  /** Ends it if its responder or its element has gone. */
  check(): void;
}

/** The interactions that are under way. */
export const running = /* @__PURE__ */ new Set<Running>();

let owner: Running | undefined;

export const isOwnedByOther = (context: object): boolean => !!owner && owner.context !== context;

/** Gives an interaction ownership if it is free, and ends other responders' pointer interactions. */
export function own(claimant: Running): boolean {
  if (!running.has(claimant) || isOwnedByOther(claimant.context)) return false;
  owner = claimant;
  for (const other of running) {
    if (other.byPointer && other.context !== claimant.context) other.end('ownership');
  }
  return true;
}

/** Those who are told when ownership is free again. */
export const ownershipListeners = /* @__PURE__ */ new Set<() => void>();

export function release(holder: Running): void {
  if (owner !== holder) return;
  owner = undefined;
  ownershipListeners.forEach((follow) => follow());
}
