import type { Context, ResponderInstance, StateName } from '../model.js';

/** What a responder tells the hooks above it. */
export interface ObservingHooks {
  /** Whether a `useEvent` above the responder has a handler of this name for it. */
  haveHandler(context: Context, name: string): boolean;
  emit(context: Context, name: string, value: unknown): void;
  showState(context: Context, name: StateName, on: boolean): void;
  /** Finds out again which hooks are above a responder, as one of its interactions begins. */
  refresh(instance: ResponderInstance): void;
}

/** Empty until a hook first renders, so an app without hooks neither carries nor looks for them. */
export const observing: { hooks?: ObservingHooks } = {};
