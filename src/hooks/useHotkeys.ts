'use client';
import { useDebugValue, useEffect, useInsertionEffect, useMemo, useState } from 'react';
import {
  checkShortcuts,
  declaredFor,
  isFree,
  withKey,
  type Shortcuts,
} from '../responders/keyboard/shortcuts.js';
import { takeKey } from '../responders/shared/takenKeys.js';
import { describe } from '../runtime/events.js';
import { rulingScope } from '../runtime/layers.js';
import { followIntoFrames, listen, listenAround } from '../runtime/listeners.js';
import { defer } from '../runtime/queue.js';
import { visitHooksBelow } from '../runtime/tree.js';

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
let stopListening: (() => void)[] = [];

/** The declarations that may fire: while a FocusScope contains, only those inside it. */
function audible(): Declaration[] {
  const scope = rulingScope();
  if (!scope) return [...declarations];
  const inside = new Set<unknown>();
  visitHooksBelow(scope, (state) => inside.add(state));
  return [...declarations].filter((declaration) => inside.has(declaration));
}

function onKeyDown(event: KeyboardEvent, origin: Element): void {
  // Chosen now, so that a handler that closes a layer does not hand the same key to the next.
  const declares = ({ shortcuts }: Declaration): unknown => declaredFor(event, shortcuts);
  if (!isFree(event, origin) || ![...declarations].some(declares)) return;
  const [chosen] = audible()
    .filter(declares)
    .sort((a, b) => b.rank - a.rank);
  const root = event.currentTarget;
  // If the key comes back up to the root, no handler has stopped it.
  const fire = (arrived: Event): void => {
    const text =
      chosen && arrived === event && isFree(event, origin) && declaredFor(event, chosen.shortcuts);
    if (!text) return;
    takeKey(event);
    defer(() => chosen.shortcuts[text]?.(withKey(describe(event, origin), event)));
  };
  root?.addEventListener('keydown', fire);
  defer(() => root?.removeEventListener('keydown', fire));
}

function declare(declaration: Declaration): () => void {
  if (!declarations.size) {
    listenAround(document);
    stopListening = [listen('keydown', onKeyDown), followIntoFrames()];
  }
  declarations.add(declaration);
  return () => {
    declarations.delete(declaration);
    if (!declarations.size) stopListening.forEach((stop) => stop());
  };
}

/**
 * Declares shortcuts for the whole page. They yield to a `Keyboard` that takes the key and to a handler
 * that stops its propagation. While a `FocusScope` contains, only those declared inside it fire.
 */
export function useHotkeys(shortcuts: Shortcuts, { disabled = false }: HotkeyOptions = {}): void {
  checkShortcuts(shortcuts, 'useHotkeys');
  const [declaration] = useState<Declaration>(() => ({ shortcuts, rank: 0 }));
  // Parents render before their children, so the order of rendering ranks both inner and newer higher.
  const rank = useMemo(() => (disabled ? 0 : ++renders), [disabled]);
  useInsertionEffect(() => void Object.assign(declaration, { shortcuts, rank }));
  useEffect(() => (disabled ? undefined : declare(declaration)), [declaration, disabled]);
  useDebugValue(shortcuts, (all) => Object.keys(all).join(', '));
}
