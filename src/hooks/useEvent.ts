'use client';
import { useDebugValue, useInsertionEffect, useState } from 'react';
import { checkHandlers, show } from '../dev/checks.js';
import {
  enableObservers,
  markAsObserver,
  specOf,
  type Handlers,
  type Observer,
  type Responder,
} from '../runtime/index.js';

/**
 * The responder alone decides the props. A conditional type does that as `NoInfer` would, which TypeScript has only
 * from 5.4, and it lets the older versions type each handler's argument.
 */
type HandlersOf<Props> = [Props] extends [infer Known] ? Handlers<Known> : never;

function createObserver(): Observer {
  const observer: Observer = { hook: 'useEvent' };
  enableObservers();
  return markAsObserver(observer, () => observer);
}

function explain(responder: unknown): string {
  const name = (responder as { displayName?: string } | undefined)?.displayName;
  return name === 'FocusScope'
    ? 'FocusScope emits no events. Observe the responder FocusWithin instead.'
    : `${show(responder)} is not a responder. Pass one, such as Press, or one from createResponder.`;
}

/**
 * Hears what the responders of one kind below the calling component emit, at any depth and through
 * portals. It runs after the responder's own handler, makes no target and changes no behaviour.
 *
 * @param responder The kind to hear, such as `Press`. It may be one of your own.
 * @param handlers Any of that responder's handlers. They need not be stable.
 */
export function useEvent<Props>(responder: Responder<Props>, handlers: HandlersOf<Props>): void {
  const spec = specOf(responder);
  if (!spec || spec.emitsNothing) {
    const production = process.env.NODE_ENV === 'production';
    throw new TypeError(
      `useEvent: ${production ? 'pass a responder, such as Press.' : explain(responder)}`,
    );
  }
  if (typeof handlers !== 'object' || !handlers) {
    throw new TypeError('useEvent: pass handlers in an object, such as { onPress }.');
  }
  const [observer] = useState(createObserver);
  // Insertion effects run before any child's layout effect can emit, and never for an abandoned render.
  useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') checkHandlers('useEvent', handlers);
    Object.assign(observer, { spec, handlers });
  });
  useDebugValue(spec.displayName);
}
