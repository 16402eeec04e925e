import type { Context, StateName } from './model.js';

type EmitTap = (context: Context, name: string, value: unknown) => void;

/** Where hooks, claims and developer tools plug in, so that an app without them does not carry them. */
export const tracing: {
  /** The native event that is being recognised. */
  cause?: Event;
  /** Runs when every responder has recognised an event, before the page's turn. */
  decide?: (event: Event, origin: Element) => void;
  observe?: EmitTap;
  observeState?: (context: Context, name: StateName, on: boolean) => void;
  trace?: EmitTap;
  drop?: (context: Context, reason: string) => void;
} = {};
