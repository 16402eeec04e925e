// FocusScope as a kind of responder, which FocusScope and ModalScope both are: opening and closing.
import { isElementValue } from '../../dom/flat.js';
import { documentOf, isInside, type Kind } from '../../runtime/index.js';
import {
  focusedInAnyWindow,
  frames,
  heldKeys,
  modality,
  modalityAt,
  muteHeldKey,
  showsRing,
} from '../../services/input/index.js';
import { popoverSources } from '../../services/tabbing/index.js';
import { startContaining, stopContaining, topTrap } from './contain.js';
import { currentOpeners, focusedNear, restoreFocus, wayBackOf } from './openers.js';
import { startPortalTabbing } from './portalTabbing.js';
import { checkScopeProps } from './refs.js';
import { closingScopes, propsOf, scopeOf, wantsToContain, type Scope } from './scope.js';
import type { FocusScopeProps } from './types.js';

function open(scope: Scope): void {
  const { instance } = scope;
  const props = propsOf(scope);
  const page = documentOf(instance);
  const focused = focusedNear(page);
  const hasFocus = !!focused && isInside(instance, focused);
  if (focused && !hasFocus) scope.openers = currentOpeners(page);
  if (props.restoreFocus && !props.contain) {
    const opener = (): Element | undefined =>
      wayBackOf(scope)
        .map(({ target }) => target())
        .find(isElementValue);
    scope.stopPortalTabbing = startPortalTabbing(instance, opener);
  }
  // A child has taken focus by its own `autoFocus`.
  if (hasFocus && focused !== scope.openers[0]?.target()) muteHeldKey();
  if (!props.autoFocus || hasFocus) return;
  scope.entering.autoFocus();
  scope.containment?.trap.recover();
}

function beginClosing(scope: Scope): void {
  if (scope.phase.is !== 'open') return;
  const focused = focusedInAnyWindow();
  const byPointer = !showsRing(modalityAt(focused ?? document.documentElement));
  scope.phase = { is: 'closing', byPointer, page: documentOf(scope.instance) };
  closingScopes.add(scope);
  scope.stopPortalTabbing?.();
  scope.entering.stop();
  if (propsOf(scope).restoreFocus && (!focused || isInside(scope.instance, focused))) {
    muteHeldKey();
  }
}

export function finishClosing(scope: Scope): void {
  const { phase } = scope;
  if (!closingScopes.delete(scope) || phase.is !== 'closing') return;
  scope.phase = { is: 'closed' };
  if (propsOf(scope).restoreFocus) restoreFocus(scope, phase.page, phase.byPointer);
  scope.openers = [];
  topTrap()?.recover();
}

function update(scope: Scope): void {
  const opens = scope.phase.is !== 'open';
  scope.phase = { is: 'open' };
  closingScopes.delete(scope);
  scope.containment?.addition?.update();
  if (propsOf(scope).contain) startContaining(scope);
  if (opens) open(scope);
  const trap = scope.containment?.trap;
  if (trap?.hasHadFocus()) trap.recover();
}

function close(scope: Scope): void {
  beginClosing(scope);
  stopContaining(scope);
  // A scope that is only disabled keeps its elements. If it unmounts, they are still to go. An effect tells
  // when they have, but it may wait for the next paint, and Suspense hides a scope without running it.
  if (propsOf(scope).disabled) finishClosing(scope);
  else queueMicrotask(() => finishClosing(scope));
}

export const scopeKind: Kind<FocusScopeProps> = {
  displayName: 'FocusScope',
  needs: [modality, frames, heldKeys, popoverSources],
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') checkScopeProps(props, name);
  },
  // Let go before any element of this commit takes focus by `autoFocus`.
  beforeUpdate(instance) {
    const scope = scopeOf(instance);
    if (!wantsToContain(propsOf(scope))) stopContaining(scope);
  },
  afterCommit(instance) {
    const scope = scopeOf(instance);
    if (!instance.enabled) return close(scope);
    try {
      update(scope);
    } catch (error) {
      close(scope);
      throw error;
    }
  },
};
