// Finds the responders above a node, and gives each kind's innermost one the native event.
import { attempt, moment } from '../events/queue.js';
import { anyKind, opened, SORT, type Found, type Host, type Kind } from '../model.js';
import { taps } from '../tracing.js';
import { visitAbove } from '../tree.js';
import type { Hit } from '../types.js';
import { isOwnedByOther } from './ownership.js';

const isHost = (owner: object): owner is Host => SORT in owner;

type Above = [host: Host, target: Element, acrossPortal: boolean];

// Several kinds ask about the origin of one event, and one walk serves them all.
const walked = /* @__PURE__ */ new WeakMap<Node, [at: number, found: Above[]]>();

function hostsAbove(node: Node): Above[] {
  const [at, known] = walked.get(node) ?? [];
  if (known && at === moment()) return known;
  const found: Above[] = [];
  visitAbove(node, (owner, target, acrossPortal) => {
    if (isHost(owner)) found.push([owner, target, acrossPortal]);
  });
  walked.set(node, [moment(), found]);
  return found;
}

/** The responders that a node belongs to, innermost first, of the kinds that are wanted. */
export function respondersAbove(node: Node, wants: (kind: Kind) => unknown = Boolean): Found[] {
  const found: Found[] = [];
  for (const [host, target, acrossPortal] of hostsAbove(node)) {
    for (const kind of host[SORT].kinds) {
      if ((acrossPortal && !kind.portals) || !wants(kind)) continue;
      found.push({ context: opened(host.contextFor(kind)), target });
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
    if (served.has(kind)) taps.drop?.(context, 'inner responder');
    else if (!context.enabled) taps.drop?.(context, 'disabled');
    else if ('clientX' in event && isOwnedByOther(context)) taps.drop?.(context, 'ownership');
    else attempt(() => handlerOf(kind)?.(event as UIEvent, context, target, origin));
    served.add(kind);
  }
}
