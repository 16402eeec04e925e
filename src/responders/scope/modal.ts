// While a native modal dialog is open, all outside it is inert.
import { encloses } from '../shared/elements.js';
import type { Area } from './tab.js';

/** The part of a scope that can have focus, given what has it now. It may have no regions. */
export function reachablePart(scope: Area, focused: Element | undefined): Area {
  const dialog = focused?.closest('dialog');
  if (!dialog?.matches(':modal')) return scope;
  return {
    contains: (node) => encloses(dialog, node as Element) && scope.contains(node),
    regions: () =>
      scope.contains(dialog)
        ? [dialog]
        : scope.regions().filter((region) => encloses(dialog, region)),
  };
}
