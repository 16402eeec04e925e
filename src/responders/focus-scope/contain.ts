// Starting and stopping to contain focus. Only the top containing scope has its trap switched on.
import { tryFocus } from '../../dom/focus.js';
import { readService, runAndReport } from '../../runtime/index.js';
import { modalRole, openLayer, topFocusTrap, type Layer } from '../../services/layers/index.js';
import { firstElementOf } from './openers.js';
import {
  openScopes,
  propsOf,
  scopeOf,
  scopesAround,
  wantsToContain,
  type Containment,
  type Scope,
} from './scope.js';
import { createTrap, type Trap } from './trap.js';

/** The trap of the top containing scope. */
function topTrap(): Trap | undefined {
  const layer = topFocusTrap();
  return layer && scopeOf(layer.instance).containment?.trap;
}

function activateTopTrap(): void {
  const top = topTrap();
  const state = readService(openScopes);
  if (top === state.activeTrap) return;
  state.activeTrap?.switchOff();
  state.activeTrap = top;
  top?.switchOn();
}

/** A child's `autoFocus` runs before its scope has mounted, and must not be undone. */
const isAboutToContain = (scope: Scope): boolean =>
  !scope.containment && wantsToContain(propsOf(scope, scope.instance.props));

export function startContaining(scope: Scope): void {
  if (scope.containment) return;
  const layer: Layer = {
    instance: scope.instance,
    containsFocus: true,
    opener: () => firstElementOf(scope.openers),
  };
  const mayMoveFocus = (focused?: Element): boolean =>
    topFocusTrap() === layer && !(focused && scopesAround(focused).some(isAboutToContain));
  const trap = createTrap(layer, mayMoveFocus);
  const containment: Containment = { layer, trap, stops: [] };
  scope.stopPortalTabbing?.();
  scope.containment = containment;
  containment.stops.push(openLayer(layer));
  activateTopTrap();
  containment.pageBlock = modalRole.playedBy(scope.instance)?.blockPage(layer);
  if (containment.pageBlock) containment.stops.push(containment.pageBlock.stop);
}

export function stopContaining(scope: Scope): void {
  const { containment } = scope;
  if (!containment) return;
  const overruled = containment.trap.overruledFocus();
  scope.containment = undefined;
  for (const stop of containment.stops.reverse()) runAndReport(stop);
  activateTopTrap();
  // Once the commit is over, the app gets the focus move that the trap undid.
  if (overruled) queueMicrotask(() => tryFocus(overruled));
}
