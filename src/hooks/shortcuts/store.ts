// Keeps one caller's list of shortcuts up to date.
import { watchElement } from '../../dom/watch.js';
import { listen, type ResponderInstance } from '../../runtime/index.js';
import {
  keyboardsIn,
  shortcutsChanged,
  shortcutsIn,
  type ShortcutInfo,
} from '../../services/keys/index.js';
import { stackChanged } from '../../services/layers/index.js';
import { isSameContent } from './sameList.js';
import { viewpointOf } from './viewpoint.js';

export const NO_SHORTCUTS: ShortcutInfo[] = [];

/** One commit may bring thousands of changes. After this many, the rest share one look in a microtask. */
const LOOKS_AT_ONCE = 10;

export interface ShortcutStore {
  subscribe(onChange: () => void): () => void;
  /** Returns the same array until the list changes. */
  read(): ShortcutInfo[];
}

export function createShortcutStore(): ShortcutStore {
  let list: ShortcutInfo[] | undefined;
  let keyboards: ResponderInstance[] = [];
  let origin: Element | undefined;

  function look(): ShortcutInfo[] {
    const { view, unmounted } = viewpointOf(store);
    const found = shortcutsIn(view, unmounted);
    origin = view.origin;
    keyboards = keyboardsIn(view).map(([{ instance }]) => instance);
    const old = list ?? NO_SHORTCUTS;
    list = isSameContent(found, old) ? old : found;
    return list;
  }

  function subscribe(onChange: () => void): () => void {
    let looks = 0;
    let isSubscribed = true;
    let stopWatching: (() => void) | undefined;

    function update(): void {
      look();
      stopWatching?.();
      // Not every browser tells when the focused element is removed.
      const watched = origin!;
      stopWatching = watchElement(watched, () => {
        if (!watched.isConnected) changed();
      });
      onChange();
    }
    function catchUp(): void {
      const isBehind = looks > LOOKS_AT_ONCE;
      looks = 0;
      if (isBehind && isSubscribed) update();
    }
    function changed(): void {
      if (!looks) queueMicrotask(catchUp);
      looks++;
      if (looks <= LOOKS_AT_ONCE) update();
    }
    function onShortcuts(keyboard: ResponderInstance | void): void {
      if (!keyboard || keyboards.includes(keyboard)) changed();
    }

    const stops = [
      listen('focusin', changed),
      listen('focusout', ({ relatedTarget }) => {
        if (!relatedTarget) changed();
      }),
      shortcutsChanged.subscribe(onShortcuts),
      stackChanged.subscribe(changed),
    ];
    update();
    return () => {
      for (const stop of [...stops, stopWatching]) stop?.();
      isSubscribed = false;
    };
  }

  const store: ShortcutStore = { subscribe, read: () => list ?? look() };
  return store;
}
