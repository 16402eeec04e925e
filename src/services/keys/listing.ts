// Lists the shortcuts that would fire. It makes up each one's keys, and asks the same claimants and rules that
// a real key meets. No claim is granted, so nothing runs.
import { createRole, type Context } from '../../runtime/index.js';
import { keyTargetFor } from '../layers/index.js';
import { shortcutThatWouldWin } from './claims.js';
import { hotkeysThatCanFire } from './hotkeys.js';
import { familyOf } from './match.js';
import { spellingOfKey } from './names.js';
import type { Combination, Sequence } from './parse.js';
import { asShortcut, sequencesOf, type ShortcutMap } from './shortcuts.js';
import { stepsAfter } from './steps.js';
import type { HotkeyDeclaration, KeyView, MatchedShortcut } from './types.js';

/** A shortcut as `useShortcuts` lists it. */
export interface ShortcutInfo {
  /** As it was declared. `formatShortcut` writes it for people. */
  keys: string;
  /** The shortcut's `label`, which says what it does. */
  label: string;
  /** The heading that it goes under, from its `group`. */
  group: string | undefined;
}

/** The role of Keyboard. */
export const shortcutsRole = /* @__PURE__ */ createRole<{
  shortcutsOf(context: Context): ShortcutMap | undefined;
}>();

/** The Keyboards around the focus, innermost first, each with its shortcuts. */
export const keyboardsIn = ({ origin, layers }: KeyView): [Context, ShortcutMap][] =>
  shortcutsRole
    .around(keyTargetFor(origin, layers))
    .map(({ context, abilities }) => [context, abilities.shortcutsOf(context) ?? {}]);

const strokeFor = ({ key, ctrl, alt, shift, meta }: Combination): KeyboardEvent =>
  new KeyboardEvent('keydown', {
    key: spellingOfKey(key),
    ctrlKey: ctrl,
    altKey: alt,
    shiftKey: shift,
    metaKey: meta,
  });

interface Declared {
  owner: object;
  keys: string;
  value: ShortcutMap[string];
}

const keysOf = (steps: Sequence): string => JSON.stringify(steps.map(familyOf));

/**
 * Files each shortcut under the keys of its first step, of its first two, and so on. Of one owner's sequences that
 * begin alike, one stands for all until they part.
 */
function indexByKeys(all: Declared[]): Map<string, Declared[]> {
  const index = new Map<string, Declared[]>();
  const beginnings = new Map<object, Set<string>>(all.map(({ owner }) => [owner, new Set()]));
  for (const declared of all) {
    const seen = beginnings.get(declared.owner)!;
    for (const sequence of sequencesOf(declared.keys)) {
      for (let length = 1; length <= sequence.length; length++) {
        const steps = sequence.slice(0, length);
        if (length < sequence.length) {
          if (seen.has(JSON.stringify(steps))) continue;
          seen.add(JSON.stringify(steps));
        }
        const keys = keysOf(steps);
        if (!index.has(keys)) index.set(keys, []);
        index.get(keys)!.push(declared);
      }
    }
  }
  return index;
}

interface Outcome {
  winner: MatchedShortcut | undefined;
  /** The steps that the next key may carry on. */
  steps: KeyboardEvent[];
}

/**
 * Makes a function that tells what some keys would do. Each run of keys is played once, and only against the
 * shortcuts that have those keys. So the work for all shortcuts together is linear in their number.
 */
function createPlayer(
  view: KeyView,
  all: Declared[],
  hotkeys: Set<object>,
): (keys: Sequence) => Outcome {
  const index = indexByKeys(all);
  const outcomes = new Map<string, Outcome>();

  function playLast(sequence: Sequence, { steps }: Outcome): Outcome {
    const shortcutsByOwner = new Map<object, ShortcutMap>();
    for (let length = 1; length <= steps.length + 1; length++) {
      for (const { owner, keys, value } of index.get(keysOf(sequence.slice(-length))) ?? []) {
        if (!shortcutsByOwner.has(owner)) shortcutsByOwner.set(owner, {});
        shortcutsByOwner.get(owner)![keys] = value;
      }
    }
    const rivals = [...shortcutsByOwner.keys()]
      .filter((owner): owner is HotkeyDeclaration => hotkeys.has(owner))
      .sort((a, b) => b.rank - a.rank);
    const stroke = strokeFor(sequence.at(-1)!);
    const winner = shortcutThatWouldWin(stroke, {
      ...view,
      steps,
      shortcutsByOwner,
      hotkeys: rivals,
    });
    return { winner, steps: winner ? stepsAfter(steps, stroke, winner.match) : [] };
  }

  function play(sequence: Sequence): Outcome {
    if (!sequence.length) return { winner: undefined, steps: [] };
    const id = JSON.stringify(sequence);
    if (!outcomes.has(id)) {
      const before = play(sequence.slice(0, -1));
      const isBrokenOff = sequence.length > 1 && !before.winner;
      outcomes.set(id, isBrokenOff ? before : playLast(sequence, before));
    }
    return outcomes.get(id)!;
  }
  return play;
}

/** The labelled shortcuts that would fire, nearest first. The hooks whose states are `leftOut` count as unmounted. */
export function shortcutsIn(view: KeyView, leftOut?: Set<unknown>): ShortcutInfo[] {
  const hotkeys = hotkeysThatCanFire(view, leftOut);
  const owners = [...keyboardsIn(view), ...hotkeys.map((one) => [one, one.shortcuts] as const)];
  const all = owners.flatMap(([owner, shortcuts]) =>
    Object.entries(shortcuts).flatMap(([keys, value]) => (value ? { owner, keys, value } : [])),
  );
  const play = createPlayer(view, all, new Set(hotkeys));
  return all.flatMap(({ owner, keys, value }) => {
    const { label, group } = asShortcut(value)!;
    function fires(sequence: Sequence): boolean {
      const { winner } = play(sequence);
      return winner?.owner === owner && winner.match.text === keys && winner.match.isComplete;
    }
    return label && sequencesOf(keys).some(fires) ? { keys, label, group } : [];
  });
}
