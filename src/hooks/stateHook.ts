import { useDebugValue, useState } from 'react';
import { definitions } from '../runtime/createResponder.js';
import { mark, type Observer } from '../runtime/observers.js';
import { defer } from '../runtime/queue.js';
import type { SetState } from '../runtime/tree.js';
import type { Handlers, Responder } from '../runtime/types.js';

/**
 * Makes a hook that is true while any responder below has last emitted true for one change handler.
 * It is a single `useState` that holds one of two shared markers, so mounting it allocates nothing.
 */
export function createStateHook<Props>(
  hook: string,
  responder: Responder<Props>,
  change: keyof Handlers<Props>,
): () => boolean {
  const observers = new WeakMap<SetState, Observer>();

  function resolve(setState: SetState): Observer {
    let count = 0;
    let shown = off;
    // Deferred to the end of the batch, so a state that passes between two responders is never false.
    const update = (): void => {
      const next = count > 0 ? on : off;
      if (next !== shown) setState((shown = next));
    };
    const onChange = (value: boolean): void => {
      count += value ? 1 : -1;
      defer(update);
    };
    const observer = observers.get(setState) ?? {
      hook,
      definition: definitions.get(responder),
      handlers: { [change]: onChange },
    };
    observers.set(setState, observer);
    return observer;
  }

  const on = mark({ value: true }, resolve);
  const off = mark({ value: false }, resolve);

  // The computed key names the function, and so the hook in React DevTools.
  return {
    [hook]() {
      const [{ value }] = useState(off);
      useDebugValue(value);
      return value;
    },
  }[hook]!;
}
