// The methods that a custom responder's interaction has beyond those of the built-in responders.
import { show } from '../../dev/checks.js';
import { originOf } from '../../dom/events.js';
import { watchTree } from '../../dom/watch.js';
import {
  releaseOwnership,
  runAndReport,
  type Interaction,
  type PointerHandlers,
  type RunningInteraction,
} from '../../runtime/index.js';
import { followedPointers, followPointer, keepWhileEnabled } from '../../services/input/index.js';

function endWithPointer(
  interaction: RunningInteraction,
  target: Element,
  down: PointerEvent,
  { move, up }: PointerHandlers,
): boolean {
  // An event from inside a shadow root has no target once it is over.
  const origin = down.target ? originOf(down) : target;
  if (!keepWhileEnabled(interaction, origin, target)) return false;
  // The service runs only meanwhile, so a responder that follows no pointer adds no listeners for one.
  interaction.onEnd(followedPointers());
  interaction.onEnd(
    followPointer(down, origin, {
      move: (event, on) => runAndReport(() => move?.(event, on)),
      up(event, on) {
        runAndReport(() => up?.(event, on));
        interaction.end();
      },
      cancel: interaction.end,
    }),
  );
  return true;
}

export function withPublicMethods(
  interaction: RunningInteraction,
  target: Element,
): RunningInteraction & Interaction {
  const { watch, check } = interaction;
  let condition: (() => boolean) | undefined;
  let stopWatchingTree: (() => void) | undefined;
  let hasEnded = false;
  interaction.onEnd(() => {
    hasEnded = true;
    stopWatchingTree?.();
  });
  return Object.assign(interaction, {
    check() {
      check();
      if (!hasEnded && condition && !condition()) interaction.end('target lost');
    },
    watch(element: Element, holds?: () => boolean) {
      if (hasEnded) return;
      stopWatchingTree?.();
      condition = holds;
      watch(element);
      // A condition may depend on any part of the page.
      stopWatchingTree = holds && watchTree(element.getRootNode(), interaction.check);
    },
    followPointer(down: PointerEvent, handlers: PointerHandlers = {}) {
      if (down?.type !== 'pointerdown') {
        throw new TypeError(
          `followPointer: it was given ${show(down?.type ?? down)}. Pass the native pointerdown event.`,
        );
      }
      return !hasEnded && endWithPointer(interaction, target, down, handlers);
    },
    claim: interaction.takeOwnership,
    release: () => releaseOwnership(interaction),
  });
}
