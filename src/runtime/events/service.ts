// Listeners that stand for as long as somebody needs them.
import type { ListenInOrder, Service } from '../model.js';
import type { NativeEventMap } from '../types.js';
import { INTERACTIONS, KINDS, listen, listenAround } from './listeners.js';

type Start = (listen: ListenInOrder) => void | (() => void);

/** Makes a service. It starts with its first user, and its listeners and clean-up go with the last. */
export function createService(start: Start, needs: Service[] = [], order = KINDS): Service {
  const stops = new Set<() => void>();
  let users = 0;
  const listenForAll: ListenInOrder = (type, listener, options) => {
    const stop = listen(type, listener, { order, ...options });
    stops.add(stop);
    return () => {
      stops.delete(stop);
      stop();
    };
  };
  function leave(): void {
    users--;
    if (users) return;
    for (const stop of [...stops].reverse()) stop();
    stops.clear();
  }
  return () => {
    users++;
    if (users > 1) return leave;
    // The responder itself may be in a frame.
    listenAround(document);
    for (const join of needs) stops.add(join());
    const cleanUp = start(listenForAll);
    if (cleanUp) stops.add(cleanUp);
    return leave;
  };
}

/** Listeners by event type. Each is called once for every subject that is under way. */
export type SharedListeners<Subject> = {
  [Type in keyof NativeEventMap]?: (
    subject: Subject,
    event: NativeEventMap[Type],
    origin: Element,
  ) => void;
};

/**
 * Makes one set of listeners for all the interactions of a kind, so that beginning one subscribes to
 * nothing. Add each to `underWay`, and delete it at its end.
 */
export function shareListeners<Subject>(
  underWay: Set<Subject>,
  listeners: SharedListeners<Subject>,
): Service {
  function start(listenForAll: ListenInOrder): void {
    for (const [type, listener] of Object.entries(listeners)) {
      listenForAll(type as 'abort', (event, origin) => {
        for (const subject of underWay) listener(subject, event as never, origin);
      });
    }
  }
  return createService(start, [], INTERACTIONS);
}
