// An interaction owns what it starts, so one `end` leaves nothing behind, whatever the reason for it.
import { isShown, watchElement } from '../../dom/watch.js';
import { isPointer } from '../events/describe.js';
import { listen } from '../events/listeners.js';
import { batch, runAndReport } from '../events/queue.js';
import type { Context, RunningInteraction } from '../model.js';
import type { PointerType } from '../types.js';
import { isOwnedByOther, releaseOwnership, running, takeOwnership } from './ownership.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function beginInteraction(
  context: Context,
  target: Element,
  pointerType?: PointerType,
): RunningInteraction | undefined {
  const byPointer = isPointer(pointerType);
  if (!context.enabled || (byPointer && isOwnedByOther(context))) return undefined;

  const cleanUps = new Set<() => void>();
  let watched: Element | undefined;
  let stopWatching: (() => void) | undefined;

  /** Keeps a clean-up for the end. Returns a function that runs it early. */
  function keep(cleanUp: () => void): () => void {
    if (running.has(interaction)) cleanUps.add(cleanUp);
    else cleanUp();
    return () => {
      if (cleanUps.delete(cleanUp)) cleanUp();
    };
  }

  const interaction: RunningInteraction = {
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
    watch(element) {
      if (!running.has(interaction)) return;
      stopWatching?.();
      watched = element;
      stopWatching = watchElement(element, interaction.check);
    },
    check() {
      if (watched ? !context.enabled : context.props.disabled) interaction.end('disabled');
      else if (watched && !isShown(watched)) {
        if (interaction.onTargetLost) interaction.onTargetLost();
        else interaction.end('target lost');
      }
    },
    outliveResponder() {
      stopWatching?.();
      watched = undefined;
    },
    takeOwnership: () => takeOwnership(interaction),
    end(reason) {
      if (!running.delete(interaction)) return;
      releaseOwnership(interaction);
      stopWatching?.();
      if (reason) context.traceIgnored(reason);
      batch(() => cleanUps.forEach(runAndReport));
      cleanUps.clear();
    },
  };
  running.add(interaction);
  interaction.watch(target);
  return interaction;
}
