import { show } from '../../runtime/checks.js';
import type { EventData } from '../../runtime/types.js';
import { isTaken } from '../shared/takenKeys.js';
import { fit, isComposing, isForField } from './match.js';
import { parseCombination, type Combination } from './parse.js';

/** What key handlers and shortcuts get. */
export interface KeyEvent extends EventData {
  type: 'keydown' | 'keyup';
  /** The character typed, or the key's name. */
  key: string;
  /** The physical key. */
  code: string;
  /** Whether the key is being held down. */
  repeat: boolean;
}

/** Handlers by key combination, such as `'Mod+K'`. One that is `undefined` is not declared. */
export type Shortcuts = Record<string, ((event: KeyEvent) => void) | undefined>;

export const withKey = (data: EventData, { type, key, code, repeat }: KeyboardEvent): KeyEvent => ({
  ...data,
  type: type as KeyEvent['type'],
  key,
  code,
  repeat,
});

/** Chrome's autofill sends key events with no key. */
export const isRealKey = (event: KeyboardEvent): boolean => !!event.key && !isComposing(event);

/** Whether a key is free to be a shortcut. */
export const isFree = (event: KeyboardEvent, origin: Element): boolean =>
  isRealKey(event) && !isTaken(event) && !isForField(event, origin);

/** Throws, in the name of `owner`, unless these are shortcuts. */
export function checkShortcuts(shortcuts: Shortcuts, owner: string): void {
  if (typeof shortcuts !== 'object' || !shortcuts || Array.isArray(shortcuts)) {
    throw new TypeError(
      `${owner}: shortcuts is ${show(shortcuts)}. Pass an object, such as { 'Mod+K': open }.`,
    );
  }
  for (const [text, handler] of Object.entries(shortcuts)) {
    if (!valid.has(text)) parseCombination(text, owner);
    valid.add(text);
    if (handler && typeof handler !== 'function') {
      throw new TypeError(
        `${owner}: the shortcut "${text}" is ${show(handler)}. Give it a function.`,
      );
    }
  }
}

/** Combinations that have been read before, so that a render does not read them again. */
const valid = /* @__PURE__ */ new Set<string>();

/** The declared combination that fits an event best. */
export function declaredFor(event: KeyboardEvent, shortcuts: Shortcuts = {}): string | undefined {
  let best: string | undefined;
  let highest = 0;
  for (const [text, handler] of Object.entries(shortcuts)) {
    const combination: Combination | undefined = handler && parseCombination(text, 'Shortcuts');
    const score = combination ? fit(combination, event) : 0;
    if (score > highest) [best, highest] = [text, score];
  }
  return best;
}
