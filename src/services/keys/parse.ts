// Reads a shortcut as people write it: alternatives between commas, steps between spaces, and in each
// step some modifiers and one key.
import { isApple } from '../../dom/keys.js';
import { keyNamed, modifierNamed, suggest } from './names.js';

export interface Combination {
  /** A character or a `KeyboardEvent.key` name, in lower case. */
  key: string;
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
  meta: boolean;
}

/** One combination for each step. */
export type Sequence = Combination[];

const SIGN = /[⌘⌥⇧⌃]/;
const TOKENS = /[+,⌘⌥⇧⌃]|[^\s+,⌘⌥⇧⌃]+/g;

/** How many tokens from the first make one word. A name may have spaces in it, but lone letters are steps. */
function lengthOfWord(tokens: string[]): number {
  const isName = (parts: string[]): boolean =>
    parts.every((part) => /^\w+$/.test(part)) &&
    parts.some((part) => part.length > 1) &&
    !!(modifierNamed(parts.join('')) ?? keyNamed(parts.join('')));
  for (let length = tokens.length; length > 1; length--) {
    if (isName(tokens.slice(0, length))) return length;
  }
  return 1;
}

/** The words of each step of each alternative. Where a word is due, a plus or a comma is the key itself. */
function split(text: string): string[][][] {
  const tokens: string[] = (text === ' ' ? 'Space' : text).match(TOKENS) ?? [];
  let words: string[] = [];
  let steps = [words];
  const alternatives = [steps];
  while (tokens.length) {
    const word = tokens.splice(0, lengthOfWord(tokens)).join('');
    words.push(word);
    const [next, afterNext] = tokens;
    if (next === '+' && afterNext) {
      tokens.shift();
    } else if (next === ',' && afterNext && !SIGN.test(word)) {
      tokens.shift();
      words = [];
      steps = [words];
      alternatives.push(steps);
    } else if (next && !SIGN.test(word)) {
      words = [];
      steps.push(words);
    }
  }
  // Something that only joins or parts is left hanging, as in "Ctrl+" or "a,".
  if (words.length === 1 && steps.length > 1 && /\S[+,]\s*$/.test(text)) words.length = 0;
  return alternatives;
}

/** The shortcut that was probably meant, where a word is misspelt or modifiers are joined wrongly. */
function mend(text: string, word: string | undefined): string | undefined {
  const joined = text
    .trim()
    .replace(/\b([a-z]{3,})[\s-]+(?=[^\s+,])/gi, (whole, name: string) =>
      modifierNamed(name) ? `${name}+` : whole,
    );
  if (joined !== text.trim()) return joined;
  const name = word && suggest(word);
  return name && text.replace(word, name);
}

/** Why some words are no combination: one of them is unknown, or they have too many keys or none. */
type Mistake = { unknownWord: string } | 'two keys' | 'no key';

function readCombination(words: string[], onApple: boolean): Combination | Mistake {
  const combination = { key: '', ctrl: false, alt: false, shift: false, meta: false };
  const platformKey = onApple ? 'meta' : 'ctrl';
  for (const word of words) {
    const modifier = modifierNamed(word);
    if (modifier) {
      combination[modifier === 'mod' ? platformKey : modifier] = true;
      continue;
    }
    const key = keyNamed(word);
    if (!key) return { unknownWord: word };
    if (combination.key) return 'two keys';
    combination.key = key;
  }
  return combination.key ? combination : 'no key';
}

const isCombination = (read: Combination | Mistake): read is Combination =>
  typeof read === 'object' && 'key' in read;

/** The alternatives of a shortcut, if each is one good combination. For a sequence or a mistake, there are none. */
export function singleKeysOf(text: string): Combination[] {
  const alternatives = split(text);
  const read = alternatives.flat().map((words) => readCombination(words, isApple()));
  return read.length === alternatives.length && read.every(isCombination) ? read : [];
}

/** Throws, in the name of `owner`, if `text` is no shortcut that could ever fire. */
export function parseShortcut(text: string, owner: string, onApple = isApple()): Sequence[] {
  function fail(problem: string, remedy: string, word?: string): never {
    const meant = mend(text, word);
    const advice = meant ? `Did you mean "${meant}"?` : remedy;
    throw new TypeError(`${owner}: the shortcut "${text}" ${problem}. ${advice}`);
  }

  function read(words: string[]): Combination {
    const result = readCombination(words, onApple);
    if (isCombination(result)) return result;
    if (result === 'two keys') fail('has two keys', 'Put a comma or a space between them.');
    if (result === 'no key') fail('has no key at its end', 'Add one, as in "Mod+K" or "Ctrl++".');
    const word = result.unknownWord;
    fail(`has the unknown key "${word}"`, 'Use one character, or a name such as Enter.', word);
  }

  return split(text).map((steps) => steps.map(read));
}
