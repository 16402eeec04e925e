// Finds the responders above a node, and gives each kind's innermost one the native event.
import { listen, TARGETS } from '../events/listeners.js';
import { runAndReport } from '../events/queue.js';
import { currentDispatch, type InstanceAbove } from '../events/record.js';
import {
  anyKind,
  SPEC,
  type FoundResponder,
  type Kind,
  type ResponderInstance,
  type Service,
} from '../model.js';
import { visitAbove } from '../tree/index.js';
import type { NativeEventMap } from '../types.js';
import { isOwnedByOther } from './ownership.js';

function instancesAbove(node: Node): InstanceAbove[] {
  const record = currentDispatch.record?.origin === node ? currentDispatch.record : undefined;
  if (record?.instances) return record.instances;
  const found: InstanceAbove[] = [];
  visitAbove(node, (owner, target, acrossPortal) => {
    if (SPEC in owner) found.push([owner as ResponderInstance, target, acrossPortal]);
  });
  if (record) record.instances = found;
  return found;
}

/** The responders that a node belongs to, innermost first, of the kinds that are wanted. */
export function respondersAbove(
  node: Node,
  isWanted: (kind: Kind) => unknown = Boolean,
): FoundResponder[] {
  const found: FoundResponder[] = [];
  for (const [instance, target, acrossPortal] of instancesAbove(node)) {
    for (const kind of instance[SPEC].kinds) {
      if ((acrossPortal && !kind.portals) || !isWanted(kind)) continue;
      found.push({ context: instance.contextFor(kind), target });
    }
  }
  return found;
}

export function findOfKind<Own, State>(
  kind: Kind<Own, State>,
  node: Node,
): FoundResponder<Own, State>[] {
  const found = respondersAbove(node, (other) => other === anyKind(kind));
  return found as unknown as FoundResponder<Own, State>[];
}

/** The innermost of some responders of one kind, unless it is disabled. It tells `trace` of the rest. */
export function innermostOf<Own, State>(
  found: FoundResponder<Own, State>[],
): FoundResponder<Own, State> | undefined {
  const innermost = found[0];
  if (innermost && !innermost.context.enabled) innermost.context.traceIgnored('disabled');
  for (const outer of found) if (outer !== innermost) outer.context.traceIgnored('inner responder');
  return innermost?.context.enabled ? innermost : undefined;
}

function route(event: Event, origin: Element): void {
  const type = event.type as 'abort';
  const served: Kind[] = [];
  for (const { context, target } of respondersAbove(origin, (kind) => kind.on?.[type])) {
    const { kind } = context;
    if (served.includes(kind)) context.traceIgnored('inner responder');
    else if (!context.enabled) context.traceIgnored('disabled');
    else if (isOwnedByOther(context) && 'clientX' in event) context.traceIgnored('ownership');
    else runAndReport(() => kind.on?.[type]?.(event as UIEvent, context, target, origin));
    served.push(kind);
  }
}

/** Makes a kind hear the events in its `on`. A kind that has no `on` leaves this code out of the bundle. */
export function withRoutes<
  Some extends Pick<Kind, 'active' | 'needs'> & { on?: object | undefined },
>(kind: Some): Some {
  const routes = Object.keys(kind.on ?? {}).map((type): Service => {
    const active = kind.active?.includes(type as 'wheel');
    return () => listen(type as keyof NativeEventMap, route, { active, order: TARGETS });
  });
  return { ...kind, needs: [...(kind.needs ?? []), ...routes] };
}
