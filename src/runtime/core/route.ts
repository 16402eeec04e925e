// Finds the responders above a node, and gives each kind's innermost one the native event.
import { batchId, runAndReport } from '../events/queue.js';
import {
  anyKind,
  internalsOf,
  SPEC,
  type FoundResponder,
  type Kind,
  type ResponderInstance,
} from '../model.js';
import { tracing } from '../tracing.js';
import { visitAbove } from '../tree.js';
import type { Hit } from '../types.js';
import { isOwnedByOther } from './ownership.js';

const isResponderInstance = (owner: object): owner is ResponderInstance => SPEC in owner;

type Above = [instance: ResponderInstance, target: Element, acrossPortal: boolean];

// Several kinds ask about the origin of one event, and one walk serves them all.
const walked = /* @__PURE__ */ new WeakMap<Node, [at: number, found: Above[]]>();

function instancesAbove(node: Node): Above[] {
  const [at, known] = walked.get(node) ?? [];
  if (known && at === batchId()) return known;
  const found: Above[] = [];
  visitAbove(node, (owner, target, acrossPortal) => {
    if (isResponderInstance(owner)) found.push([owner, target, acrossPortal]);
  });
  walked.set(node, [batchId(), found]);
  return found;
}

/** The responders that a node belongs to, innermost first, of the kinds that are wanted. */
export function respondersAbove(
  node: Node,
  wants: (kind: Kind) => unknown = Boolean,
): FoundResponder[] {
  const found: FoundResponder[] = [];
  for (const [instance, target, acrossPortal] of instancesAbove(node)) {
    for (const kind of instance[SPEC].kinds) {
      if ((acrossPortal && !kind.portals) || !wants(kind)) continue;
      found.push({ context: internalsOf(instance.contextFor(kind)), target });
    }
  }
  return found;
}

export function findOfKind<Own, State>(kind: Kind<Own, State>, node: Node): Hit<Own, State>[] {
  return respondersAbove(node, (other) => other === anyKind(kind)) as unknown as Hit<Own, State>[];
}

export function route(event: Event, origin: Element): void {
  const handlerOf = (kind: Kind) => kind.on?.[event.type as 'abort'];
  const served = new Set<Kind>();
  for (const { context, target } of respondersAbove(origin, handlerOf)) {
    const { kind } = context;
    if (served.has(kind)) tracing.drop?.(context, 'inner responder');
    else if (!context.enabled) tracing.drop?.(context, 'disabled');
    else if ('clientX' in event && isOwnedByOther(context)) tracing.drop?.(context, 'ownership');
    else runAndReport(() => handlerOf(kind)?.(event as UIEvent, context, target, origin));
    served.add(kind);
  }
}
