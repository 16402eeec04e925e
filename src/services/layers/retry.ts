// Waits for something to become able to take focus. No event says when that is.
import { listen } from '../../runtime/index.js';

/** A style can change with no mutation and no event, as an animation begins. That is soon after opening. */
const FRAMES = 20;

/** Calls `work` after some frames. Returns a function that cancels it. */
export function afterFrames(page: Document, count: number, work: () => void): () => void {
  const view = page.defaultView;
  let request: number | undefined;
  function wait(left: number): void {
    if (left) request = view?.requestAnimationFrame?.(() => wait(left - 1));
    else work();
  }
  wait(count);
  return () => {
    if (request) view?.cancelAnimationFrame(request);
  };
}

/** Calls `attempt` whenever a document or a shadow root may have changed. Returns a function that stops it. */
export function retry(root: Node, attempt: () => void): () => void {
  const observer = new MutationObserver(tryAgain);
  const stops = [listen('transitionend', tryAgain), listen('animationend', tryAgain)];
  let cancelFrame: (() => void) | undefined;

  function tryAgain(): void {
    attempt();
    // The attempt's own changes are no news.
    observer.takeRecords();
  }
  function poll(left: number): void {
    cancelFrame = afterFrames(root.ownerDocument ?? (root as Document), 1, () => {
      if (left) poll(left - 1);
      tryAgain();
    });
  }

  observer.observe(root, { subtree: true, childList: true, attributes: true });
  poll(FRAMES);
  return () => {
    observer.disconnect();
    cancelFrame?.();
    for (const stop of stops) stop();
  };
}
