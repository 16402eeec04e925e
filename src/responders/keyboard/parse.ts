// Reads a key combination as people write it.

export interface Combination {
  /** A character or a `KeyboardEvent.key` name, in lower case. */
  key: string;
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
  meta: boolean;
}

type Modifier = 'ctrl' | 'alt' | 'shift' | 'meta' | 'mod';

const MODIFIERS: Record<string, Modifier> = {
  Ctrl: 'ctrl',
  Control: 'ctrl',
  Alt: 'alt',
  Option: 'alt',
  Opt: 'alt',
  Shift: 'shift',
  Meta: 'meta',
  Cmd: 'meta',
  Command: 'meta',
  Mod: 'mod',
};

const ALIASES: Record<string, string> = {
  Esc: 'Escape',
  Return: 'Enter',
  Del: 'Delete',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Space: ' ',
  Plus: '+',
};

const KEYS =
  'Escape Enter Tab Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ' +
  'ArrowRight CapsLock NumLock ScrollLock Pause PrintScreen ContextMenu MediaPlayPause MediaStop ' +
  'MediaTrackNext MediaTrackPrevious';

export const isApple = (): boolean =>
  typeof navigator !== 'undefined' &&
  /Mac|iPhone|iPad|iPod/.test(navigator.platform || navigator.userAgent);

const keyNames = (): string[] => [...KEYS.split(' '), ...Object.keys(ALIASES)];

const spelling = (names: string[], word: string): string | undefined =>
  names.find((name) => name.toLowerCase() === word.toLowerCase().replace(/\s/g, ''));

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const next = [row[0]! + 1];
    [...to].forEach((other, at) =>
      next.push(Math.min(row[at]! + +(letter !== other), row[at + 1]! + 1, next[at]! + 1)),
    );
    row = next;
  }
  return row[to.length]!;
}

function suggest(word: string, names: string[]): string {
  // A swapped pair of letters costs two edits, so among equals prefer a name of the same length.
  const cost = (name: string): number =>
    editDistance(word.toLowerCase(), name.toLowerCase()) + Math.abs(name.length - word.length) / 10;
  return names.reduce((best, name) => (cost(name) < cost(best) ? name : best));
}

/** Throws, in the name of `owner`, if `text` is no combination. */
export function parseCombination(text: string, owner: string): Combination {
  const fail = (problem: string): never => {
    throw new TypeError(`${owner}: the shortcut "${text}" ${problem}`);
  };
  // A plus joins two words. Where a word is due, it is the key itself.
  const words: string[] = [];
  const rest = (text === ' ' ? 'Space' : text).replace(
    /\s*(\+|[^+]*[^+\s])\s*(\+(?=\s*\S)|$)/gy,
    (_, word: string) => {
      words.push(word);
      return '';
    },
  );
  const combination = { key: '', ctrl: false, alt: false, shift: false, meta: false };

  for (const [index, word] of words.entries()) {
    const modifier = MODIFIERS[spelling(Object.keys(MODIFIERS), word) ?? ''];
    if (modifier) {
      combination[modifier === 'mod' ? (isApple() ? 'meta' : 'ctrl') : modifier] = true;
      continue;
    }
    const isLiteral = [...word].length === 1 || /^f([1-9]|1\d|2[0-4])$/i.test(word);
    const name = isLiteral ? word : spelling(keyNames(), word);
    if (!name) {
      const joined = word.replace(/(?<=\w)[\s-]+(?=\S)/g, '+');
      const isJoinedWrongly =
        joined !== word && spelling(Object.keys(MODIFIERS), joined.split('+')[0]!);
      const names = index < words.length - 1 ? Object.keys(MODIFIERS) : keyNames();
      const mended = words.map((other) =>
        other !== word ? other : isJoinedWrongly ? joined : suggest(word, names),
      );
      return fail(`has the unknown key "${word}". Did you mean "${mended.join('+')}"?`);
    }
    if (combination.key) fail('has two keys. Give each a shortcut of its own.');
    combination.key = (ALIASES[name] ?? name).toLowerCase();
  }
  if (rest || !combination.key) fail('has no key at its end. Add one, as in "Mod+K" or "Ctrl++".');
  return combination;
}
