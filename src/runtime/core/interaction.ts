// An interaction owns what it starts, so one `end` leaves nothing behind, whatever the reason for it.
import { isShown, watchElement, watchTree } from '../../dom/watch.js';
import { isPointer } from '../events/describe.js';
import { listen } from '../events/listeners.js';
import { batch, runAndReport } from '../events/queue.js';
import type { Context } from '../model.js';
import { tracing } from '../tracing.js';
import type { Interaction, PointerType } from '../types.js';
import { isOwnedByOther, own, release, running, type Running } from './ownership.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function beginInteraction(
  context: Context,
  target: Element,
  pointerType?: PointerType,
): Interaction | undefined {
  const byPointer = isPointer(pointerType);
  if (!context.enabled || (byPointer && isOwnedByOther(context))) return undefined;

  const cleanUps = new Set<() => void>();
  let isIntact: () => boolean;
  let watches: (() => void)[] = [];

  /** Keeps a clean-up for the end. Returns a function that runs it early. */
  function keep(cleanUp: () => void): () => void {
    if (running.has(interaction)) cleanUps.add(cleanUp);
    else cleanUp();
    return () => {
      if (cleanUps.delete(cleanUp)) cleanUp();
    };
  }

  const interaction: Running = {
    context,
    byPointer,
    listen: (type, listener, options) => keep(listen(type, listener, options)),
    after(milliseconds, work) {
      const timer = setTimeout(() => batch(work), Math.min(milliseconds, LONGEST_DELAY));
      return keep(() => clearTimeout(timer));
    },
    onEnd(work) {
      keep(() => work());
    },
    watch(element, holds) {
      isIntact = () => isShown(element) && (!holds || holds());
      for (const stop of watches) stop();
      watches = [keep(watchElement(element, interaction.check))];
      // A condition may depend on any part of the page.
      if (holds) watches.push(keep(watchTree(element.getRootNode(), interaction.check)));
    },
    check() {
      if (!context.enabled) interaction.end('disabled');
      else if (!isIntact()) interaction.end('target lost');
    },
    claim: () => own(interaction),
    release: () => release(interaction),
    end(reason) {
      if (!running.delete(interaction)) return;
      release(interaction);
      if (reason) tracing.drop?.(context, reason);
      batch(() => cleanUps.forEach(runAndReport));
      cleanUps.clear();
    },
  };
  running.add(interaction);
  interaction.watch(target);
  return interaction;
}
