// Listeners that stand for as long as somebody needs them.
import type { ListenInOrder, Service } from '../model.js';
import type { NativeEventMap } from '../types.js';
import { attachToRootsOf, INTERACTIONS, KINDS, listen } from './listeners.js';

/** Adds work for when a service stops. The last to be added runs first. */
export type OnStop = (cleanUp: () => void) => void;

/**
 * Makes a service. It starts with its first user, and its listeners and clean-ups go with the last. `start`
 * returns the service's state, which is made anew each time. If it throws, all is undone for the next try.
 */
export function createService<State>(
  start: (listen: ListenInOrder, onStop: OnStop) => State,
  needs: Service[] = [],
  order = KINDS,
): Service<State> {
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
    service.state = undefined;
  }
  const service: Service<State> = () => {
    users++;
    if (users > 1) return leave;
    // The responder itself may be in a frame.
    attachToRootsOf(document);
    try {
      for (const join of needs) stops.add(join());
      service.state = service.lastState = start(listenForAll, (cleanUp) => stops.add(cleanUp));
    } catch (error) {
      leave();
      throw error;
    }
    return leave;
  };
  return service;
}

/**
 * The state of a service that the caller has in its kind's or its own service's `needs`. A handler may have unmounted
 * the last responder by the time that queued work runs, so the state can still be read after the service has stopped.
 */
export function readService<State>({ lastState }: Service<State>): State {
  if (process.env.NODE_ENV !== 'production' && lastState === undefined) {
    throw new Error(
      'react-responders: a service was read that no responder has started. This is our fault: please report it.',
    );
  }
  return lastState!;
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
