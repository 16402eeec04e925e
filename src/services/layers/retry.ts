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

/** Tries again whenever the page changes, until `attempt` is true. Returns a function that stops it. */
export function retry(page: Document, attempt: () => boolean): () => void {
  const observer = new MutationObserver(tryAgain);
  const stops = [listen('transitionend', tryAgain), listen('animationend', tryAgain)];
  let cancelFrame: (() => void) | undefined;
  let isOver = false;

  function stop(): void {
    isOver = true;
    observer.disconnect();
    cancelFrame?.();
    for (const stopListening of stops) stopListening();
  }
  function tryAgain(): void {
    if (isOver || attempt()) stop();
    // What the attempt itself changed is no news.
    observer.takeRecords();
  }
  function poll(left: number): void {
    cancelFrame = afterFrames(page, 1, () => {
      tryAgain();
      if (left && !isOver) poll(left - 1);
    });
  }

  observer.observe(page, { subtree: true, childList: true, attributes: true });
  poll(FRAMES);
  return stop;
}

/** Calls `work` when the user moves on: by a pointer, a key or a move of focus. Returns what stops it. */
export function onUserInput(work: () => void): () => void {
  const stops = [
    listen('pointerdown', work),
    listen('focusin', work),
    listen('keydown', ({ repeat }) => {
      if (!repeat) work();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Tries now, and again as `retry` does, but not once the user has moved on. */
export function tryUntilUserActs(page: Document, attempt: () => boolean): void {
  if (attempt()) return;
  const stop = (): void => stops.forEach((stopOne) => stopOne());
  const stops = [
    retry(page, () => {
      if (attempt()) stop();
      return false;
    }),
    onUserInput(stop),
  ];
}
