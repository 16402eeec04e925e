// Blocks the page that a modal is on. Its container may be attached, or moved into a frame, after it has opened.
import { isElement } from '../../dom/flat.js';
import { watchElement } from '../../dom/watch.js';
import { containerOf, documentOf } from '../../runtime/index.js';
import { retry, type Layer } from '../../services/layers/index.js';
import type { ScopeAddition } from '../focus-scope/types.js';
import { createBlockedPage, type BlockedPage } from './blockedPage.js';

const blockedPages = /* @__PURE__ */ new WeakMap<Document, BlockedPage>();

/** Returns a function that undoes it. If it throws, nothing has changed. */
function block(page: Document, modal: Layer): () => void {
  const blocked = blockedPages.get(page) ?? createBlockedPage(page);
  function unblock(): void {
    if (!blocked.remove(modal)) blockedPages.delete(page);
  }
  blockedPages.set(page, blocked);
  try {
    blocked.add(modal);
  } catch (error) {
    unblock();
    throw error;
  }
  return unblock;
}

export function blockPageBehind(modal: Layer): ScopeAddition {
  const container = containerOf(modal.instance);
  /** It has no page while its container is detached. */
  let current: { page: Document | undefined; stop(): void } | undefined;

  function followContainer(): void {
    const home = documentOf(modal.instance);
    const page = container.isConnected ? home : undefined;
    if (!current || current.page !== page) {
      current?.stop();
      current = undefined;
      current = { page, stop: page ? block(page, modal) : retry(home, followContainer) };
    }
  }

  followContainer();
  const stopWatching = isElement(container) ? watchElement(container, followContainer) : undefined;
  return {
    update() {
      if (current?.page) blockedPages.get(current.page)?.checkExcluded();
    },
    stop() {
      stopWatching?.();
      current?.stop();
    },
  };
}
