// The methods that the public context has beyond those of the built-in responders, so that they need not carry it.
import { watchTree } from '../../dom/watch.js';
import {
  defer,
  KindContext,
  releaseOwnership,
  type Interaction,
  type RunningInteraction,
} from '../../runtime/index.js';

/** Gives an interaction's `watch` its second argument, a condition. */
function withConditions(interaction: RunningInteraction): RunningInteraction & Interaction {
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
    claim: interaction.takeOwnership,
    release: () => releaseOwnership(interaction),
  });
}

export class PublicContext extends KindContext {
  get root(): Document | ShadowRoot {
    const container = this.instance.container ?? document;
    const root = container.isConnected ? container.getRootNode() : container.ownerDocument;
    return root as Document | ShadowRoot;
  }

  defer(work: () => void): void {
    defer(work);
  }

  override begin(on: Parameters<KindContext['begin']>[0]): RunningInteraction | undefined {
    const interaction = super.begin(on);
    return interaction && withConditions(interaction);
  }
}
