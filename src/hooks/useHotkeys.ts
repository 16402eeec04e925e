'use client';
import { useDebugValue, useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { isRealKey } from '../dom/events.js';
import { isElement, parentOrHostOf } from '../dom/flat.js';
import { modalDialogOn } from '../dom/topLayer.js';
import {
  createService,
  defer,
  describe,
  frames,
  isInside,
  isRendered,
  ownersAbove,
  visitHooksBelow,
  visitHooksIn,
} from '../runtime/index.js';
import {
  addClaim,
  checkShortcuts,
  matchFor,
  sequences,
  takeStep,
  withKey,
  type Shortcuts,
} from '../services/keys/index.js';
import { topFocusTrap } from '../services/layers/index.js';

export interface HotkeyOptions {
  /**
   * Declares none of them.
   * @default false
   */
  disabled?: boolean;
}

interface Declaration {
  shortcuts: Shortcuts;
  /** Higher for the inner or newer, which fires. */
  rank: number;
}

const declarations = /* @__PURE__ */ new Set<Declaration>();
let renders = 0;

/** The hooks' states in a native dialog or popover. A web component's own stands for that component. */
function statesIn(popup: Element): Set<unknown> {
  const host = !isRendered(popup) && parentOrHostOf(popup.getRootNode());
  const states = new Set<unknown>();
  visitHooksIn(host && isElement(host) ? host : popup, (state) => states.add(state));
  return states;
}

/** Tells which declarations may fire: only those inside a containing FocusScope, and a modal dialog. */
function audibleFrom(origin: Element): (declaration: Declaration) => boolean {
  const scope = topFocusTrap();
  const inScope = new Set<unknown>();
  if (scope) visitHooksBelow(scope.instance, (state) => inScope.add(state));
  const dialog = modalDialogOn(origin.ownerDocument);
  const inDialog = dialog && statesIn(dialog);
  // A dialog that opened over the scope, and not in it, is what the user is in.
  const isScopeBehind =
    !!dialog &&
    !!scope &&
    !isInside(scope.instance, dialog) &&
    !ownersAbove(scope.instance).includes(dialog);
  return (declaration) =>
    (!scope || isScopeBehind || inScope.has(declaration)) &&
    (!inDialog || inDialog.has(declaration));
}

function claimHotkeys(event: KeyboardEvent, origin: Element): void {
  const matching = [...declarations].flatMap((declaration) => {
    const match = isRealKey(event) && matchFor(event, declaration.shortcuts);
    return match ? { declaration, match } : [];
  });
  if (!matching.length) return;
  const isAudible = audibleFrom(origin);
  // Of equal claims the first is granted.
  matching.sort((a, b) => b.declaration.rank - a.declaration.rank);
  for (const { declaration, match } of matching) {
    if (!isAudible(declaration)) continue;
    addClaim(event, {
      from: 'page',
      weight: match.weight,
      skipControls: true,
      isIn: (popup) => statesIn(popup).has(declaration),
      take() {
        takeStep(event, match);
        if (!match.isComplete) return;
        defer(() => declaration.shortcuts[match.text]?.(withKey(describe(event, origin), event)));
      },
    });
  }
}

const hotkeys = /* @__PURE__ */ createService(
  (listen) => {
    listen('keydown', claimHotkeys);
  },
  [frames, sequences],
);

function declare(declaration: Declaration): () => void {
  const leave = hotkeys();
  declarations.add(declaration);
  return () => {
    declarations.delete(declaration);
    leave();
  };
}

/**
 * Declares shortcuts for the whole page. They yield to the focused control's own keys, and to any code
 * that takes the key. While a `FocusScope` contains, only those declared inside it fire.
 */
export function useHotkeys(shortcuts: Shortcuts, { disabled = false }: HotkeyOptions = {}): void {
  checkShortcuts(shortcuts, 'useHotkeys');
  const [declaration] = useState<Declaration>(() => ({ shortcuts, rank: 0 }));
  // Parents render before their children, so the order of rendering ranks both inner and newer higher.
  const rank = useMemo(() => (disabled ? 0 : ++renders), [disabled]);
  useInsertionEffect(() => {
    Object.assign(declaration, { shortcuts, rank });
  });
  useEffect(() => (disabled ? undefined : declare(declaration)), [declaration, disabled]);
  useDebugValue(shortcuts, (all) => Object.keys(all).join(', '));
}
