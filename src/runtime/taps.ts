import type { Context } from './Context.js';

type EmitTap = (context: Context, name: string, value: unknown) => void;

/** Where the hooks and the developer tools plug in, so that an app without them does not carry them. */
export const taps: {
  /** The native event that is being recognised. */
  cause?: Event;
  observe?: EmitTap;
  trace?: EmitTap;
  drop?: (context: Context, reason: string) => void;
} = {};
