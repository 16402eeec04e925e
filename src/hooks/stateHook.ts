import { useDebugValue, useState } from 'react';
import {
  defer,
  enableObservers,
  markAsObserver,
  type Observer,
  type SetState,
  type StateName,
} from '../runtime/index.js';

/**
 * Makes a hook that is true while any responder below is in a state. It is a single `useState` that
 * holds one of two shared markers, so mounting it allocates nothing.
 */
export function createStateHook(hook: string, state: StateName): () => boolean {
  const observers = new WeakMap<SetState, Observer>();

  function createObserver(setState: SetState): Observer {
    let count = 0;
    let shown = off;
    // Deferred to the end of the batch, so a state that passes between two responders is never false.
    function update(): void {
      const next = count > 0 ? on : off;
      if (next === shown) return;
      shown = next;
      setState(next);
    }
    function onState(value: boolean): void {
      count += value ? 1 : -1;
      defer(update);
    }
    return { hook, state, onState };
  }

  function resolve(setState: SetState): Observer {
    const observer = observers.get(setState) ?? createObserver(setState);
    observers.set(setState, observer);
    return observer;
  }

  const on = markAsObserver({ value: true }, resolve);
  const off = markAsObserver({ value: false }, resolve);

  // The computed key names the function, and so the hook in React DevTools.
  return {
    [hook]() {
      enableObservers();
      const [{ value }] = useState(off);
      useDebugValue(value);
      return value;
    },
  }[hook]!;
}
