import type { Context } from './Context.js';
import type { Running } from './interaction.js';

let owner: Running | undefined;

export const isOwnedByOther = (context: Context): boolean => !!owner && owner.context !== context;

/** Gives an interaction ownership if it is free, and ends other responders' pointer interactions. */
export function claim(claimant: Running, running: Iterable<Running>): boolean {
  if (isOwnedByOther(claimant.context)) return false;
  owner = claimant;
  for (const other of running) {
    if (other.byPointer && other.context !== claimant.context) other.end('ownership');
  }
  return true;
}

export function release(holder: Running): void {
  if (owner === holder) owner = undefined;
}
