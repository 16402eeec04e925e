// Decides whether a key event is a combination, on any layout.
import { isApple, isCharacter, isNonLatin, labelOfKey, usesAltGr } from '../../dom/keys.js';
import type { Combination } from './parse.js';

/** The character that each key types on a US layout, apart from letters and digits. */
const US_SYMBOLS: Partial<Record<string, string>> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  Space: ' ',
};

const isSymbol = (key: string): boolean => isCharacter(key) && !/[\p{L} ]/u.test(key);

const physicalKey = (event: KeyboardEvent): string | undefined =>
  labelOfKey(event) ?? US_SYMBOLS[event.code];

/** Text that is the same for any two combinations that one key could fit, unless its layout disguises it. */
export const familyOf = ({ key, ctrl, meta, alt, shift }: Combination): string =>
  String([key, ctrl, meta, !isSymbol(key) && [alt, shift]]);

/** How well an event fits a combination: 0 is not at all, and of several the highest wins. */
export function fit(wanted: Combination, event: KeyboardEvent): number {
  const altGr = usesAltGr(event);
  const typed = event.key.toLowerCase();
  const alt = event.altKey && !altGr;
  if (wanted.ctrl !== (event.ctrlKey && !altGr) || wanted.meta !== event.metaKey) return 0;
  const sameAlt = wanted.alt === alt;
  const sameShift = wanted.shift === event.shiftKey;

  if (typed === wanted.key) {
    if (sameAlt && sameShift) return 3;
    // A layout may need Shift, or Option on a Mac, just to type a symbol or a digit.
    const optionTypedIt = !wanted.alt && isApple() && typed !== physicalKey(event);
    return isSymbol(typed) && (sameShift || !wanted.shift) && (sameAlt || optionTypedIt) ? 1 : 0;
  }
  // The character says nothing of the key on a non-Latin layout, after Option, or for "Shift+1".
  const isDisguised =
    isNonLatin(typed) ||
    (alt && isApple() && !/^[a-z]$/.test(typed)) ||
    (wanted.shift && isSymbol(typed) && isSymbol(wanted.key)) ||
    (typed === 'unidentified' && event.code === 'Tab');
  const physical = event.code === 'Tab' ? 'tab' : physicalKey(event);
  return isDisguised && !altGr && sameAlt && sameShift && physical === wanted.key ? 2 : 0;
}
