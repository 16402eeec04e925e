// What a key stroke types, and which strokes the focused control uses itself.
import { isClickedByKey, isField, keepsArrowKeys, nativeGroupOf } from './elements.js';
import { isChord } from './events.js';
import { closest, matches } from './flat.js';

export const isApple = (): boolean =>
  typeof navigator !== 'undefined' &&
  /Mac|iPhone|iPad|iPod/.test(navigator.platform || navigator.userAgent);

export const isCharacter = (key: string): boolean => [...key].length === 1;

/** A key's name is in Latin letters, so this is text: one letter, or two as on Arabic layouts. */
export const isNonLatin = (key: string): boolean =>
  /[^\p{Script=Latin}\p{Script=Common}]/u.test(key);

/** A letter or digit key's own label. `keyCode` follows the layout, as on AZERTY; `code` is only a place. */
export function labelOfKey({ code = '', keyCode }: KeyboardEvent): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase();
}

/** Windows reports AltGr as Ctrl+Alt. Where it does not say so, the character that came out does. */
export function usesAltGr(event: KeyboardEvent): boolean {
  if (isApple()) return false;
  const { key, ctrlKey, altKey, shiftKey } = event;
  const typedOther = isCharacter(key) && !/[a-z0-9 ]/i.test(key) && !isNonLatin(key);
  const looksLikeIt = ctrlKey && altKey && !shiftKey && typedOther && !!labelOfKey(event);
  return event.getModifierState?.('AltGraph') || looksLikeIt;
}

/** Whether a field uses the key itself: it types, deletes or moves the caret. */
export function isForField(event: KeyboardEvent, origin: Element): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (!isField(origin)) return false;
  if (/^(Arrow|Home|End|Page|Backspace|Delete)/.test(key)) return true;
  const isCommand = !usesAltGr(event) && (ctrlKey || metaKey || (altKey && !isApple()));
  const breaksLine = key === 'Enter' && origin.localName !== 'input';
  return !isCommand && (isCharacter(key) || isNonLatin(key) || key === 'Dead' || breaksLine);
}

/** Undo, redo, select all, cut, copy and paste. */
function isEditingCommand(event: KeyboardEvent): boolean {
  if (event.altKey) return false;
  if (event.key === 'Insert') return event.ctrlKey !== event.shiftKey;
  const letter = isNonLatin(event.key) ? labelOfKey(event) : event.key.toLowerCase();
  const isCommand = isApple() ? event.metaKey && !event.ctrlKey : event.ctrlKey && !event.metaKey;
  return isCommand && (event.shiftKey ? /^[zv]$/ : /^[zyaxcv]$/).test(letter ?? '');
}

/** A listbox pops up if it floats, or if a control says that it has opened it. */
function popsUp(listbox: Element): boolean {
  const openers = listbox.ownerDocument.querySelectorAll('[aria-expanded=true]');
  const opens = (opener: Element): boolean =>
    opener.getAttribute('aria-controls')?.split(' ').includes(listbox.id) ??
    matches(opener, '[aria-haspopup=listbox],[role=combobox]');
  return matches(listbox, '[popover]') || [...openers].some(opens);
}

function hasTypeahead(origin: Element): boolean {
  const list = closest(origin, '[role=menu],[role=combobox],[role=listbox]');
  return !!list && (!matches(list, '[role=listbox]') || popsUp(list));
}

/** Whether a key is one of the focused control's own, beyond those that `isForField` knows. */
export function isForControl(event: KeyboardEvent, origin: Element): boolean {
  const { key } = event;
  if (isField(origin) && isEditingCommand(event)) return true;
  if (isChord(event)) return false;
  if (/^(Arrow|Home|End)/.test(key)) return keepsArrowKeys(origin) || !!nativeGroupOf(origin);
  if (key.startsWith('Page')) return matches(origin, '[role=slider],[role=spinbutton]');
  if (/^\d$/.test(key) && matches(origin, '[role=spinbutton]')) return true;
  if (/^[\p{L}\p{N}]$/u.test(key)) return hasTypeahead(origin);
  return isClickedByKey(key, origin) || (key === ' ' && matches(origin, 'video,audio'));
}
