import type { Context } from './model.js';

/** What `trace` is told. */
export interface Tracer {
  emitted(context: Context, name: string, value: unknown): void;
  dropped(context: Context, reason: string): void;
}

/** Where the developer tools plug in, so that an app without them does not carry them. */
export const tracing: { tracer?: Tracer | undefined } = {};
