'use client';
import { useState, useSyncExternalStore } from 'react';
import type { ShortcutInfo } from '../../services/keys/index.js';
import { createShortcutStore, NO_SHORTCUTS } from './store.js';

/**
 * The labelled shortcuts that would fire now, nearest first. Inside a modal it answers for where focus was
 * before that opened, so a help sheet lists the page's. It is empty on the server.
 */
export function useShortcuts(): ShortcutInfo[] {
  const [store] = useState(createShortcutStore);
  return useSyncExternalStore(store.subscribe, store.read, () => NO_SHORTCUTS);
}
