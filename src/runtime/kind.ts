// What all responders of one kind share while any of them is mounted.
import { followIntoFrames, listen, listenAround } from './listeners.js';
import { findOfKind, route, type Definition } from './route.js';
import type { Listen, NativeEventMap } from './types.js';

/** Starts a kind's listeners and its own set-up. Returns a function that stops them. */
export function startKind(definition: Definition): () => void {
  // The responder itself may be in a frame.
  listenAround(document);
  const stops = new Set<() => void>();
  const listenForKind: Listen = (type, listener, options) => {
    const stop = listen(type, listener, { ...options, shared: true } as typeof options);
    stops.add(stop);
    return () => stops.delete(stop) && stop();
  };
  for (const type in definition.on) {
    const active = definition.active?.includes(type as 'wheel');
    listenForKind(type as keyof NativeEventMap, route, { active });
  }
  if (definition.portals) stops.add(followIntoFrames());
  const cleanUp = definition.setup?.(listenForKind, (node) => findOfKind(definition, node));
  if (cleanUp) stops.add(cleanUp);
  return () => stops.forEach((stop) => stop());
}
