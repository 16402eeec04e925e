// What is known of each FocusScope.
import { ownersAround, SPEC, type ResponderInstance } from '../../runtime/index.js';
import type { Layer } from '../../services/layers/index.js';
import type { Trap } from './trap.js';
import type { Opener, ScopeAddition, ScopePhase, ScopeProps } from './types.js';

/** What a scope has started in order to contain focus. */
export interface Containment {
  layer: Layer;
  trap: Trap;
  addition?: ScopeAddition | undefined;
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
export function propsOf({ instance }: Scope, props = instance.committed): ScopeProps {
  const defaults: ScopeProps = instance[SPEC].defaults ?? {};
  const { autoFocus = defaults.autoFocus, restoreFocus = defaults.restoreFocus } =
    props as ScopeProps;
  return { ...props, ...defaults, autoFocus, restoreFocus };
}

export const wantsToContain = ({ contain, disabled }: ScopeProps): boolean =>
  !!contain && !disabled;
