// Matches and runs the shortcuts of a Keyboard or a `useHotkeys`, and tells one when its key comes up.
import { createService, defer, describe, type ListenInOrder } from '../../runtime/index.js';
import { listenForWindowBlur } from '../input/index.js';
import { asShortcut, matchFor, withKey, type Shortcut } from './shortcuts.js';
import { stepsTaken, takeStep } from './steps.js';
import type { Claim, KeyView, MatchedShortcut } from './types.js';

interface HeldShortcut {
  owner: object;
  down: KeyboardEvent;
  release(up?: KeyboardEvent): void;
}

/** Shift may come up first, and change what the key types. */
export const isSameKey = (a: KeyboardEvent, b: KeyboardEvent): boolean =>
  a.code && b.code ? a.code === b.code : a.key === b.key;

function followReleases(listen: ListenInOrder): Set<HeldShortcut> {
  const held = new Set<HeldShortcut>();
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
  return held;
}

/** The shortcuts whose keys are down. */
export const heldShortcuts = /* @__PURE__ */ createService(followReleases);

/** Call it when an owner is disabled or unmounts, so that nothing stays held. */
export function releaseShortcutsOf(owner: object): void {
  for (const one of heldShortcuts.state ?? []) if (one.owner === owner) one.release();
}

/** `up` is the key's release, if that has come already. */
export function runShortcut(
  down: KeyboardEvent,
  { owner, latest, match, target }: MatchedShortcut,
  up?: KeyboardEvent,
): void {
  const read = (): Shortcut | undefined => asShortcut(latest()?.[match.text]);
  const first = read();
  if (!match.isComplete || !first || (down.repeat && first.repeat === false)) return;
  const data = withKey(describe(down, target), down);
  defer(() => read()?.run(data));
  const held = heldShortcuts.state;
  if (!first.onKeyUp || [...(held ?? [])].some((one) => isSameKey(one.down, down))) return;
  const one: HeldShortcut = {
    owner,
    down,
    release(event) {
      held?.delete(one);
      const ending = event
        ? withKey(describe(event, target), event)
        : { ...data, timeStamp: performance.now() };
      // Running it may have withdrawn the shortcut.
      defer(() => (read() ?? first).onKeyUp?.({ ...ending, type: 'keyup', repeat: false }));
    },
  };
  if (held && !up) held.add(one);
  else one.release(up);
}

/** If a key matches one of an owner's shortcuts: the part of a claim that runs it. */
export function matchShortcut(
  event: KeyboardEvent,
  { steps = stepsTaken(), shortcutsByOwner }: KeyView,
  source: Omit<MatchedShortcut, 'match'>,
): Required<Pick<Claim, 'shortcut' | 'progress' | 'take'>> | undefined {
  const shortcuts = shortcutsByOwner ? shortcutsByOwner.get(source.owner) : source.latest();
  const match = matchFor(event, steps, shortcuts);
  if (!match) return undefined;
  const shortcut = { ...source, match };
  function take(): void {
    takeStep(event, shortcut.match);
    runShortcut(event, shortcut);
  }
  return { shortcut, progress: match, take };
}
