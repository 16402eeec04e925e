// Writes a shortcut as the user's platform shows it.
import { show } from '../../dev/checks.js';
import { isApple, isCharacter } from '../../dom/keys.js';
import { spellingOfKey } from './names.js';
import { parseShortcut, type Combination } from './parse.js';

export interface FormatShortcutOptions {
  /**
   * Decides what `Mod` is and which signs are used. Give it on a server, which cannot know.
   * @default that of the device
   */
  platform?: 'apple' | 'other' | undefined;
  /**
   * Gives the spelling for `aria-keyshortcuts`. That cannot express a sequence, so one is left out.
   * @default false
   */
  aria?: boolean | undefined;
}

const APPLE_SIGNS: Partial<Record<string, string>> = {
  Enter: '↩',
  Escape: '⎋',
  Tab: '⇥',
  Backspace: '⌫',
  Delete: '⌦',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

function labelOf(key: string): string {
  if (key === ' ') return 'Space';
  const name = spellingOfKey(key);
  // Some letters have no capital of one character.
  return isCharacter(name.toUpperCase()) ? name.toUpperCase() : name;
}

const withSigns = ({ ctrl, alt, shift, meta, key }: Combination): string =>
  [ctrl && '⌃', alt && '⌥', shift && '⇧', meta && '⌘', APPLE_SIGNS[labelOf(key)] ?? labelOf(key)]
    .filter(Boolean)
    .join('');

function withWords({ ctrl, alt, shift, meta, key }: Combination, aria?: boolean): string {
  const modifiers = [
    ctrl && (aria ? 'Control' : 'Ctrl'),
    meta && 'Meta',
    alt && 'Alt',
    shift && 'Shift',
  ];
  return [...modifiers.filter(Boolean), aria && key === '+' ? 'Plus' : labelOf(key)].join('+');
}

/**
 * Writes a shortcut for people: `'Mod+Shift+K'` is `⇧⌘K` on Apple devices, and `Ctrl+Shift+K` elsewhere.
 *
 * @param keys A shortcut, as you would declare it.
 */
export function formatShortcut(
  keys: string,
  { platform, aria }: FormatShortcutOptions = {},
): string {
  if (typeof keys !== 'string') {
    throw new TypeError(`formatShortcut: keys is ${show(keys)}. Pass a shortcut, such as "Mod+K".`);
  }
  if (![undefined, 'apple', 'other'].includes(platform)) {
    throw new TypeError(`formatShortcut: platform is ${show(platform)}. Pass "apple" or "other".`);
  }
  const onApple = platform ? platform === 'apple' : isApple();
  const sequences = parseShortcut(keys, 'formatShortcut', onApple);
  if (aria) {
    return sequences.flatMap(([only, next]) => (next ? [] : withWords(only!, true))).join(' ');
  }
  const write = (step: Combination): string => (onApple ? withSigns(step) : withWords(step));
  return sequences.map((steps) => steps.map(write).join(' ')).join(', ');
}
