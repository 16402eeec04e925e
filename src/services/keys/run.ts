// Runs a shortcut that has been granted its key, and tells it when that key comes up.
import { createService, defer, describe, type ListenInOrder } from '../../runtime/index.js';
import { listenForWindowBlur } from '../input/index.js';
import { asShortcut, withKey, type Match, type Shortcut, type ShortcutMap } from './shortcuts.js';
import { takeStep } from './steps.js';

interface HeldShortcut {
  owner: object;
  down: KeyboardEvent;
  release(up?: KeyboardEvent): void;
}

const held = /* @__PURE__ */ new Set<HeldShortcut>();

/** Shift may come up first, and change what the key types. */
const isSameKey = (a: KeyboardEvent, b: KeyboardEvent): boolean =>
  a.code && b.code ? a.code === b.code : a.key === b.key;

function followReleases(listen: ListenInOrder): void {
  listen('keyup', (up) => {
    for (const one of held) {
      if (isSameKey(one.down, up)) one.release(up);
      // macOS sends no `keyup` for a key that comes up while Cmd is held.
      else if (up.key === 'Meta' && one.down.metaKey) one.release();
    }
  });
  // The same key going down again shows that its `keyup` was lost.
  listen('keydown', (down) => {
    for (const one of held) if (!down.repeat && isSameKey(one.down, down)) one.release();
  });
  listenForWindowBlur(listen, () => held.forEach((one) => one.release()));
}

/** Whoever runs shortcuts needs this service. */
export const shortcutReleases = /* @__PURE__ */ createService(followReleases);

/** Call it when an owner is disabled or unmounts, so that nothing stays held. */
export function releaseShortcutsOf(owner: object): void {
  for (const one of held) if (one.owner === owner) one.release();
}

export interface GrantedShortcut {
  /** A Keyboard, or one call of `useHotkeys`. */
  owner: object;
  /** Reads the owner's shortcuts as they are now. */
  latest(): ShortcutMap | undefined;
  match: Match;
  target: Element;
}

export function runShortcut(
  down: KeyboardEvent,
  { owner, latest, match, target }: GrantedShortcut,
): void {
  takeStep(down, match);
  const read = (): Shortcut | undefined => asShortcut(latest()?.[match.text]);
  const first = read();
  if (!match.isComplete || !first || (down.repeat && first.repeat === false)) return;
  const data = withKey(describe(down, target), down);
  defer(() => read()?.run(data));
  if (!first.onKeyUp || [...held].some((one) => isSameKey(one.down, down))) return;
  const one: HeldShortcut = {
    owner,
    down,
    release(up) {
      held.delete(one);
      const ending = up
        ? withKey(describe(up, target), up)
        : { ...data, timeStamp: performance.now() };
      // Running it may have withdrawn the shortcut.
      defer(() => (read() ?? first).onKeyUp?.({ ...ending, type: 'keyup', repeat: false }));
    },
  };
  held.add(one);
}
