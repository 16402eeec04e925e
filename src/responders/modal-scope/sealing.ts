// Keeps a modal under the seal of the page that it is on. Its container may be attached, or moved into a
// frame, after it has opened.
import { isElement } from '../../dom/flat.js';
import { watchElement } from '../../dom/watch.js';
import { containerOf } from '../../runtime/index.js';
import { documentOf, retry, type Layer } from '../../services/layers/index.js';
import type { Sealing } from '../focus-scope/Scope.js';
import { createSeal, type Seal } from './seal.js';

const seals = /* @__PURE__ */ new WeakMap<Document, Seal>();

/** Returns a function that leaves. The seal ends with the last to leave. */
function join(layer: Layer, page: Document): () => void {
  const seal = seals.get(page) ?? createSeal(page);
  seals.set(page, seal);
  seal.modals.add(layer);
  seal.refresh();
  return () => {
    seal.modals.delete(layer);
    if (seal.modals.size) return;
    seals.delete(page);
    seal.stop();
  };
}

export function sealBehind(layer: Layer): Sealing {
  const container = containerOf(layer.instance);
  /** It has no page while its container is detached. */
  let stay: { page?: Document; leave(): void } | undefined;

  function follow(): boolean {
    const home = documentOf(layer.instance);
    const page = container.isConnected ? home : undefined;
    if (!stay || stay.page !== page) {
      stay?.leave();
      stay = { page, leave: page ? join(layer, page) : retry(home, follow) };
    }
    return !!page;
  }

  follow();
  const stopWatching = isElement(container) ? watchElement(container, follow) : undefined;
  return {
    update() {
      if (stay?.page) seals.get(stay.page)?.checkExcluded();
    },
    stop() {
      stopWatching?.();
      stay?.leave();
    },
  };
}
