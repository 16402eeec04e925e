// The interactions that are under way, and the one of them that has the pointer to itself.
import { createSignal } from '../events/signal.js';
import type { ResponderInstance, RunningInteraction } from '../model.js';

export const running = /* @__PURE__ */ new Set<RunningInteraction>();

export function isInteracting(instance: ResponderInstance): boolean {
  for (const { context } of running) if (context.instance === instance) return true;
  return false;
}

let owner: RunningInteraction | undefined;

export const isOwnedByOther = (context: object): boolean => !!owner && owner.context !== context;

/** Gives an interaction ownership if it is free, and ends other responders' pointer interactions. */
export function takeOwnership(interaction: RunningInteraction): boolean {
  if (!running.has(interaction) || isOwnedByOther(interaction.context)) return false;
  owner = interaction;
  for (const other of running) {
    if (other.byPointer && other.context !== interaction.context) other.end('ownership');
  }
  return true;
}

export const ownershipReleased = /* @__PURE__ */ createSignal();

export function releaseOwnership(interaction: RunningInteraction): void {
  if (owner !== interaction) return;
  owner = undefined;
  ownershipReleased.emit();
}

/** Ends what any pointer has begun by going down. A hover goes on. */
export function endPointerInteractions(reason: string): void {
  for (const one of running)
    if (one.byPointer && !one.context.kind.isAboutHovering) one.end(reason);
}
