/** Tells its subscribers that something has happened, at once and in the order that they subscribed. */
export interface Signal<Value = void> {
  /** Returns a function that unsubscribes. */
  subscribe(listener: (value: Value) => void): () => void;
  emit(value: Value): void;
  hasSubscribers(): boolean;
}

export function createSignal<Value = void>(): Signal<Value> {
  const listeners = new Set<(value: Value) => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    emit: (value) => listeners.forEach((listener) => listener(value)),
    hasSubscribers: () => listeners.size > 0,
  };
}
