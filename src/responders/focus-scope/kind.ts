// FocusScope as a kind of responder, which FocusScope and ModalScope both are: opening and closing.
import { documentOf, isInside, readService, type Kind } from '../../runtime/index.js';
import {
  decideFocus,
  focusDecisions,
  focusKeeperRole,
  requestFocus,
} from '../../services/focus/index.js';
import {
  focusedInAnyWindow,
  frames,
  heldKeys,
  modality,
  modalityAt,
  muteHeldKey,
  showsRing,
} from '../../services/input/index.js';
import { isModal } from '../../services/layers/index.js';
import { popoverSources } from '../../services/tabbing/index.js';
import { candidatesOnOpening, keepFocusThroughPress } from './autoFocus.js';
import { holdsCaret } from './caret.js';
import { startContaining, stopContaining } from './contain.js';
import {
  candidatesOnClosing,
  currentOpeners,
  firstElementOf,
  focusedNear,
  lastPressedControl,
  openersFrom,
  wayBackOf,
} from './openers.js';
import { startPortalTabbing } from './portalTabbing.js';
import { checkScopeProps } from './refs.js';
import { candidatesInReplacement } from './replacement.js';
import { openScopes, propsOf, scopeOf, wantsToContain, type Scope } from './scope.js';
import type { FocusScopeProps } from './types.js';

function open(scope: Scope, serial: number, stops: (() => void)[]): void {
  const { instance } = scope;
  const { autoFocus, restoreFocus, contain } = propsOf(scope);
  const page = documentOf(instance);
  const focused = focusedNear(page);
  const hasFocus = !!focused && isInside(instance, focused);
  if (focused && !hasFocus) scope.openers = currentOpeners(page);
  if (restoreFocus && !contain) {
    scope.stopPortalTabbing = startPortalTabbing(instance, () => firstElementOf(wayBackOf(scope)));
  }
  // A child has taken focus by its own `autoFocus`.
  const hasChildTakenFocus = hasFocus && focused !== scope.openers[0]?.target;
  if (hasChildTakenFocus) muteHeldKey();
  // Nothing behind a modal can keep focus, so a modal always takes it.
  const takesFocus = !hasFocus && (!!autoFocus || isModal(scope));
  const pressed = lastPressedControl();
  if (takesFocus) {
    scope.containment?.trap.wake();
    stops.push(
      requestFocus({
        rule: 'opening scope',
        rank: serial,
        answer: (situation) => candidatesOnOpening(instance, !!autoFocus, situation),
      }),
    );
    decideFocus();
  }
  if (!takesFocus && !hasChildTakenFocus) return;
  // The press would have focused its control, so that is where focus goes back to.
  const makePressedTheOpener = (): void => {
    scope.openers = [...openersFrom(pressed), ...scope.openers];
  };
  stops.push(keepFocusThroughPress(instance, makePressedTheOpener));
}

function beginClosing(scope: Scope): void {
  const { instance, phase, openers } = scope;
  if (phase.is !== 'open') return;
  const focused = focusedInAnyWindow();
  const page = documentOf(instance);
  const scrolls = showsRing(modalityAt(focused ?? document.documentElement));
  const { restoreFocus } = propsOf(scope);
  const leaving = { page, scrolls, hadCaret: !!restoreFocus && holdsCaret(instance, page) };
  const cancel = restoreFocus
    ? requestFocus({
        rule: 'closing scope',
        // Of those that close together, the first to have opened is asked first.
        rank: -phase.serial,
        answer: (situation) => candidatesOnClosing({ instance, openers }, leaving, situation),
      })
    : undefined;
  scope.phase = { is: 'closing', cancel };
  scope.stopPortalTabbing?.();
  for (const stop of phase.stops) stop();
  if (restoreFocus && (!focused || isInside(instance, focused))) muteHeldKey();
}

export function finishClosing(scope: Scope): void {
  if (scope.phase.is !== 'closing') return;
  const { phase } = scope;
  decideFocus();
  if (scope.phase !== phase) return;
  scope.phase = { is: 'closed' };
  scope.openers = [];
}

function update(scope: Scope): void {
  const before = scope.phase;
  if (before.is === 'closing') before.cancel?.();
  const phase =
    before.is === 'open'
      ? before
      : { is: 'open' as const, serial: ++readService(openScopes).openings, stops: [] };
  scope.phase = phase;
  scope.containment?.pageBlock?.update();
  if (propsOf(scope).contain) startContaining(scope);
  if (phase !== before) open(scope, phase.serial, phase.stops);
  if (scope.containment?.trap.hasHadFocus()) decideFocus();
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
  portals: true,
  needs: [openScopes, focusDecisions, modality, frames, heldKeys, popoverSources],
  roles: [
    /* @__PURE__ */ focusKeeperRole.playedWith({ rule: 'scope', answer: candidatesInReplacement }),
  ],
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') checkScopeProps(props, name);
  },
  // Let go before any element of this commit takes focus by `autoFocus`, and before any scope gives focus back.
  beforeUpdate(instance) {
    const scope = scopeOf(instance);
    const props = propsOf(scope);
    if (props.disabled) beginClosing(scope);
    if (!wantsToContain(props)) stopContaining(scope);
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
