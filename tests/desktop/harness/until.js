import { setTimeout as sleep } from 'node:timers/promises';

/** Only a failing case waits this long, so it can be generous to a busy machine. */
export const PATIENCE_MS = 20_000;

/** A browser or Orca that starts from a cold disk needs more. */
export const START_PATIENCE_MS = 90_000;

/** Resolves to the first truthy result of `read`. `describe` gives the message if none comes. */
export async function until(read, describe, patience = PATIENCE_MS) {
  const deadline = performance.now() + patience;
  for (;;) {
    const result = await read();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(describe());
    await sleep(20);
  }
}
