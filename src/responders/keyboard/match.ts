// Decides whether a key event is a combination, on any layout.
import { isEditable } from '../shared/elements.js';
import { isApple, type Combination } from './parse.js';

/** What the keys that are neither letters nor digits type on a US layout. */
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

const isCharacter = (key: string): boolean => [...key].length === 1;
const isSymbol = (key: string): boolean => isCharacter(key) && !/[\p{L} ]/u.test(key);
const isNonLatin = (key: string): boolean =>
  isCharacter(key) && /[^\p{Script=Latin}\p{Script=Common}]/u.test(key);

/** The key's own label. `keyCode` follows the layout's letters, as on AZERTY; `code` is only its place. */
function physicalKey({ code = '', keyCode }: KeyboardEvent): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? US_SYMBOLS[code];
}

/** Safari ends a composition before its last `keydown`, which then has only the key code to tell. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** Windows reports AltGr as Ctrl+Alt. Where it does not say so, the character that came out does. */
function usesAltGr(event: KeyboardEvent): boolean {
  if (isApple()) return false;
  const typedOther =
    isCharacter(event.key) && !/[a-z0-9 ]/i.test(event.key) && !isNonLatin(event.key);
  const looksLikeIt =
    event.ctrlKey &&
    event.altKey &&
    !event.shiftKey &&
    typedOther &&
    /^[a-z0-9]$/.test(physicalKey(event) ?? '');
  return event.getModifierState?.('AltGraph') || looksLikeIt;
}

/** Whether a field uses the key itself: it types, deletes or moves the caret. */
export function isForField(event: KeyboardEvent, origin: Element): boolean {
  if (!isEditable(origin)) return false;
  if (/^(Arrow|Home|End|Page|Backspace|Delete)/.test(event.key)) return true;
  const isChord =
    !usesAltGr(event) && (event.ctrlKey || event.metaKey || (event.altKey && !isApple()));
  const types =
    isCharacter(event.key) ||
    event.key === 'Dead' ||
    (event.key === 'Enter' && origin.localName !== 'input');
  return types && !isChord;
}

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
