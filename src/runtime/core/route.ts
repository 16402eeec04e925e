// Finds the responders above a node, and gives each kind's innermost one the native event.
import { attempt } from '../events/queue.js';
import { anyKind, opened, SORT, type Found, type Host, type Kind } from '../model.js';
import { taps } from '../taps.js';
import { visitAbove } from '../tree.js';
import type { Hit } from '../types.js';
import { isOwnedByOther } from './ownership.js';

const isHost = (owner: object): owner is Host => SORT in owner;

/** The responders that a node belongs to, innermost first, of the kinds that are wanted. */
export function respondersAbove(node: Node, wants: (kind: Kind) => unknown = Boolean): Found[] {
  const found: Found[] = [];
  visitAbove(node, (owner, target, acrossPortal) => {
    if (!isHost(owner)) return;
    for (const kind of owner[SORT].kinds) {
      if ((acrossPortal && !kind.portals) || !wants(kind)) continue;
      found.push({ context: opened(owner.contextFor(kind)), target });
    }
  });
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
