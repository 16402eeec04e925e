// The names of modifiers and keys, as people, menus and other libraries write them.

export type Modifier = 'ctrl' | 'alt' | 'shift' | 'meta' | 'mod';

const MODIFIERS: Record<Modifier, string> = {
  ctrl: 'Ctrl Control ⌃',
  alt: 'Alt Option Opt ⌥',
  shift: 'Shift ⇧',
  meta: 'Meta Cmd Command Win Super ⌘',
  mod: 'Mod CmdOrCtrl CommandOrControl $mod',
};

/** Each key's own name, then its other spellings. */
const KEYS =
  'Escape Esc ⎋,Enter Return ↵ ⏎ ↩,Tab ⇥,Backspace ⌫,Delete Del ⌦,Insert Ins,Home,End,PageUp PgUp,' +
  'PageDown PgDn,ArrowUp Up ↑,ArrowDown Down ↓,ArrowLeft Left ←,ArrowRight Right →,Space ␣,+ Plus,- −,' +
  'CapsLock,NumLock,ScrollLock,Pause,PrintScreen,ContextMenu,MediaPlayPause,MediaStop,MediaTrackNext,' +
  'MediaTrackPrevious';

/** Arrows, technical signs, shapes and emoji: a menu may print them, but no key types them. */
const NEVER_TYPED = /[\p{C}\u2190-\u21ff\u2300-\u25c9\u25cb-\u2bff\u{1f000}-\u{1faff}]/u;

const isSpelled = (spellings: string, word: string): boolean =>
  spellings.toLowerCase().split(' ').includes(word.toLowerCase());

export const modifierNamed = (word: string): Modifier | undefined =>
  (Object.keys(MODIFIERS) as Modifier[]).find((modifier) => isSpelled(MODIFIERS[modifier], word));

/** A character or a `KeyboardEvent.key` name, in lower case. */
export function keyNamed(word: string): string | undefined {
  const name = KEYS.split(',')
    .find((spellings) => isSpelled(spellings, word))
    ?.split(' ')[0];
  if (name) return name === 'Space' ? ' ' : name.toLowerCase();
  const isCharacter = [...word].length === 1 && !NEVER_TYPED.test(word);
  return isCharacter || /^f([1-9]|1\d|2[0-4])$/i.test(word) ? word.toLowerCase() : undefined;
}

/** What `KeyboardEvent.key` is for a result of `keyNamed`. */
export function spellingOfKey(key: string): string {
  if ([...key].length === 1) return key;
  return KEYS.split(/[ ,]/).find((name) => name.toLowerCase() === key) ?? key.toUpperCase();
}

/** Whether at most `edits` letters must be added, dropped, changed or swapped to turn one into the other. */
function isNear(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isNear(a.slice(1), b.slice(1), edits);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  const skips = [[1, 0], [0, 1], isSwap ? [2, 2] : [1, 1]];
  return edits > 0 && skips.some(([x, y]) => isNear(a.slice(x), b.slice(y), edits - 1));
}

/** A name of seven letters or more may have two slips. */
const LONG_NAME = 7;

/** The name that a word is a near miss of, if there is one. */
export function suggest(word: string): string | undefined {
  const names = [...Object.values(MODIFIERS), KEYS].join(' ').split(/[ ,]/);
  const within = (edits: number): string | undefined =>
    names.find((name) => name.length > 2 && isNear(word.toLowerCase(), name.toLowerCase(), edits));
  return within(1) ?? (word.length >= LONG_NAME ? within(2) : undefined);
}
