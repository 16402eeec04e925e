'use client';
import { useDebugValue, useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import {
  asShortcut,
  checkShortcuts,
  declareHotkeys,
  shortcutsChanged,
  updateHotkeys,
  type HotkeyDeclaration,
  type ShortcutMap,
} from '../services/keys/index.js';
import { isSameContent } from './shortcuts/sameList.js';

export interface HotkeyOptions {
  /**
   * Declares none of them.
   * @default false
   */
  disabled?: boolean | undefined;
}

let renders = 0;

/**
 * Declares shortcuts for the whole page. They yield to the focused control's own keys, and to any code
 * that takes the key. While a `FocusScope` contains, only those declared inside it fire.
 *
 * @param shortcuts Handlers by shortcut, such as `{ 'Mod+K': open }`. They need not be stable.
 */
export function useHotkeys(shortcuts: ShortcutMap, { disabled = false }: HotkeyOptions = {}): void {
  checkShortcuts(shortcuts, 'useHotkeys');
  const [declaration] = useState<HotkeyDeclaration>(() => ({ shortcuts, texts: [], rank: 0 }));
  // Parents render before their children, so the order of rendering ranks both inner and newer higher.
  const rank = useMemo(() => (disabled ? 0 : ++renders), [disabled]);
  useInsertionEffect(() => {
    updateHotkeys(declaration, shortcuts, rank);
  });
  useEffect(() => (disabled ? undefined : declareHotkeys(declaration)), [declaration, disabled]);
  const listed = useRef<unknown>(undefined);
  useEffect(() => {
    const now = Object.entries(shortcuts).map(([text, value]) => {
      const shortcut = asShortcut(value);
      return shortcut && [text, shortcut.label, shortcut.group];
    });
    if (!isSameContent(now, listed.current)) shortcutsChanged.emit();
    listed.current = now;
  });
  useDebugValue(shortcuts, (all) => Object.keys(all).join(', '));
}
