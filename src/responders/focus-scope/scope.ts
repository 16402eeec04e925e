// The state of each FocusScope.
import { createService, ownersAround, SPEC, type ResponderInstance } from '../../runtime/index.js';
import type { Layer, PageBlock } from '../../services/layers/index.js';
import type { Trap } from './trap.js';
import type { FocusScopeProps, Opener, ScopePhase } from './types.js';

/** The layer and the trap that a scope has started in order to contain focus. */
export interface Containment {
  layer: Layer;
  trap: Trap;
  pageBlock?: PageBlock | undefined;
  /** They run in reverse, whether it stops containing or failed to start. */
  stops: (() => void)[];
}

export interface Scope {
  readonly instance: ResponderInstance;
  phase: ScopePhase;
  /** Where focus may go back to, best first. */
  openers: Opener[];
  containment?: Containment | undefined;
  stopPortalTabbing?: (() => void) | undefined;
}

interface OpenScopes {
  /** How many scopes have opened. It gives each its number in that order. */
  openings: number;
  /** The one trap that is switched on. */
  activeTrap?: Trap | undefined;
}

export const openScopes = /* @__PURE__ */ createService((): OpenScopes => ({ openings: 0 }));

const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();

export function scopeOf(instance: ResponderInstance): Scope {
  let scope = scopes.get(instance);
  if (!scope) {
    scope = { instance, phase: { is: 'closed' }, openers: [] };
    scopes.set(instance, scope);
  }
  return scope;
}

export const scopesAround = (element: Element): Scope[] =>
  ownersAround(element).flatMap((owner) => scopes.get(owner) ?? []);

/** The committed props, with ModalScope's defaults if it is one. */
export function propsOf({ instance }: Scope, props = instance.committed): FocusScopeProps {
  const defaults: FocusScopeProps = instance[SPEC].defaults ?? {};
  const { autoFocus = defaults.autoFocus, restoreFocus = defaults.restoreFocus } =
    props as FocusScopeProps;
  return { ...props, ...defaults, autoFocus, restoreFocus };
}

export const wantsToContain = ({ contain, disabled }: FocusScopeProps): boolean =>
  !!contain && !disabled;
