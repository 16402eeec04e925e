import { show } from '../dev/checks.js';
import {
  currentDispatch,
  defer,
  SPEC,
  tracing,
  type Context,
  type Tracer,
} from '../runtime/index.js';

/** Something that a responder emitted, or an interaction that it dropped. */
export type TraceEntry = {
  /** The responder's name. */
  responder: string;
  /** One of its elements, if any is still in the page. */
  target: Element | undefined;
  /** The native event behind it. There is none for a timer or a render. */
  cause: Event | undefined;
} & (
  | { kind: 'emitted'; handler: string; value: unknown }
  | {
      kind: 'dropped';
      /** Such as `inner responder`, `disabled`, `outside retention`, `scroll` or `ownership`. */
      reason: string;
    }
);

const listeners = new Set<{ hear: (entry: TraceEntry) => void }>();

function about(context: Context) {
  const cause = currentDispatch.record?.event;
  const targets = context.targets();
  const target = targets.find((element) => cause?.composedPath().includes(element)) ?? targets[0];
  return { responder: context.instance[SPEC].displayName, target, cause };
}

const tell = (entry: TraceEntry): void => listeners.forEach(({ hear }) => defer(() => hear(entry)));

const tracer: Tracer = {
  emitted: (context, handler, value) =>
    tell({ kind: 'emitted', handler, value, ...about(context) }),
  dropped(context, reason) {
    const isGone = reason === 'disabled' && !context.enabled && !context.props.disabled;
    tell({ kind: 'dropped', reason: isGone ? 'unmounted or hidden' : reason, ...about(context) });
  },
};

/** Reports each emitted event and each dropped interaction. Returns a function that stops it. */
export function trace(listener: (entry: TraceEntry) => void): () => void {
  if (typeof listener !== 'function')
    throw new TypeError(`trace: ${show(listener)} is not a function.`);
  const subscription = { hear: listener };
  listeners.add(subscription);
  tracing.tracer = tracer;
  return () => {
    listeners.delete(subscription);
    if (!listeners.size) tracing.tracer = undefined;
  };
}
