// An interaction owns what it starts, so one `end` leaves nothing behind, whatever the reason for it.
import type { Context } from './Context.js';
import { isPointer } from './events.js';
import { listen } from './listeners.js';
import { claim, isOwnedByOther, release } from './ownership.js';
import { attempt, batch } from './queue.js';
import { taps } from './taps.js';
import type { Interaction, PointerType } from './types.js';
import { isShown, watchElement } from './watch.js';

export interface Running extends Interaction {
  context: Context;
  byPointer: boolean;
  /** Ends it if its responder or its element has gone. */
  check(): void;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

export const running = /* @__PURE__ */ new Set<Running>();

export function beginInteraction(
  context: Context,
  target: Element,
  pointerType?: PointerType,
): Interaction | undefined {
  const byPointer = isPointer(pointerType);
  if (!context.enabled || (byPointer && isOwnedByOther(context))) return undefined;

  const cleanUps = new Set<() => void>();
  let isIntact: () => boolean;
  let watched: Element | undefined;
  let stopWatching: (() => void) | undefined;

  function own(cleanUp: () => void): () => void {
    if (running.has(interaction)) cleanUps.add(cleanUp);
    else cleanUp();
    return () => cleanUps.delete(cleanUp) && cleanUp();
  }

  const interaction: Running = {
    context,
    byPointer,
    listen: (type, listener, options) => own(listen(type, listener, options)),
    after(milliseconds, work) {
      const timer = setTimeout(() => batch(work), Math.min(milliseconds, LONGEST_DELAY));
      return own(() => clearTimeout(timer));
    },
    onEnd: (work) => void own(() => work()),
    watch(element, holds) {
      isIntact = () => isShown(element) && (!holds || holds());
      if (element === watched) return;
      watched = element;
      stopWatching?.();
      stopWatching = own(watchElement(element, interaction.check));
    },
    check() {
      if (!context.enabled) interaction.end('disabled');
      else if (!isIntact()) interaction.end('target lost');
    },
    claim: () => running.has(interaction) && claim(interaction, running),
    release: () => release(interaction),
    end(reason) {
      if (!running.delete(interaction)) return;
      release(interaction);
      if (reason) taps.drop?.(context, reason);
      batch(() => cleanUps.forEach(attempt));
      cleanUps.clear();
    },
  };
  running.add(interaction);
  interaction.watch(target);
  return interaction;
}
