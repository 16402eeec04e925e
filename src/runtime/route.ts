// Finds the responders above a node, and gives each kind's innermost one the native event.
import type { Context } from './Context.js';
import { isOwnedByOther } from './ownership.js';
import { attempt } from './queue.js';
import { taps } from './taps.js';
import { visitAbove } from './tree.js';
import type { ResponderDefinition } from './types.js';

export type Definition = ResponderDefinition<Record<string, unknown>>;

export interface Found {
  context: Context;
  target: Element;
}

/** The key under which a responder's component instance keeps its context. */
export const CONTEXT = /* @__PURE__ */ Symbol();

/** The responders that a node belongs to, innermost first. */
export function respondersAbove(node: Node): Found[] {
  const found: Found[] = [];
  visitAbove(node, (instance, target, acrossPortal) => {
    const context = (instance as { [CONTEXT]?: Context })[CONTEXT];
    if (context && (!acrossPortal || context.definition.portals)) found.push({ context, target });
  });
  return found;
}

export const findOfKind = (definition: Definition, node: Node): Found[] =>
  respondersAbove(node).filter(({ context }) => context.definition === definition);

export function route(event: Event, origin: Element): void {
  const served = new Set<Definition>();
  for (const { context, target } of respondersAbove(origin)) {
    const { definition } = context;
    const handler = definition.on?.[event.type as 'abort'];
    if (!handler) continue;
    if (served.has(definition)) taps.drop?.(context, 'inner responder');
    else if (!context.enabled) taps.drop?.(context, 'disabled');
    else if ('clientX' in event && isOwnedByOther(context)) taps.drop?.(context, 'ownership');
    else attempt(() => handler(event as UIEvent, context, target, origin));
    served.add(definition);
  }
}
