import { show } from '../../dev/checks.js';
import { isApple } from '../../dom/keys.js';
import type { EventData } from '../../runtime/index.js';
import { fit } from './match.js';
import { parseShortcut, type Sequence } from './parse.js';
import { compareProgress, type SequenceProgress } from './steps.js';

/** The event that key handlers and shortcuts get. */
export interface KeyEvent extends EventData {
  type: 'keydown' | 'keyup';
  /** The character typed, or the key's name. */
  key: string;
  /** The physical key. */
  code: string;
  /** Whether the key is being held down. */
  repeat: boolean;
}

/** Handlers by shortcut, such as `'Mod+K'`, `'j, Down'` or `'g i'`. An `undefined` one is not declared. */
export type Shortcuts = Record<string, ((event: KeyEvent) => void) | undefined>;

/** A shortcut that has more than a handler. */
export interface Shortcut {
  /** The handler. */
  run: (event: KeyEvent) => void;
  /** Says what the shortcut does, for a help sheet. `useShortcuts` lists only those that have one. */
  label?: string | undefined;
  /** The heading that it goes under there. */
  group?: string | undefined;
  /**
   * With false, a held key runs it once. The repeats are still taken.
   * @default true
   */
  repeat?: boolean | undefined;
  /** Called once when the key comes up, or the window loses focus. */
  onKeyUp?: ((event: KeyEvent) => void) | undefined;
}

/** As `Shortcuts`, where a value may also be an object. False, null and undefined declare nothing. */
export type ShortcutMap = Record<string, Shortcut['run'] | Shortcut | false | null | undefined>;

export const asShortcut = (value: ShortcutMap[string]): Shortcut | undefined =>
  typeof value === 'function' ? { run: value } : value || undefined;

export const withKey = (data: EventData, { type, key, code, repeat }: KeyboardEvent): KeyEvent => ({
  ...data,
  type: type as KeyEvent['type'],
  key,
  code,
  repeat,
});

/** Shortcuts that have been read before, so that no render and no key reads them again. */
const known = /* @__PURE__ */ new Map<string, Sequence[]>();

export function sequencesOf(text: string, owner = 'Shortcuts'): Sequence[] {
  const key = `${isApple()} ${text}`;
  const sequences = known.get(key) ?? parseShortcut(text, owner);
  known.set(key, sequences);
  return sequences;
}

const FIELDS = ['run', 'label', 'group', 'repeat', 'onKeyUp'];

/** Describes the fault in a shortcut's value, if it has one. */
function problemWith(value: unknown): string | undefined {
  if (!value || typeof value === 'function') return undefined;
  if (typeof value !== 'object' || Array.isArray(value)) {
    return `is ${show(value)}. Give it a function, or an object with run.`;
  }
  const unknown = Object.keys(value).find((field) => !FIELDS.includes(field));
  if (unknown) return `has the unknown field "${unknown}". Use ${FIELDS.join(', ')}.`;
  const { run, onKeyUp } = value as Partial<Shortcut>;
  if (typeof run !== 'function') {
    return `has no function as run. Write { run: handler }, or false in place of the object to turn it off.`;
  }
  return onKeyUp && typeof onKeyUp !== 'function'
    ? `has ${show(onKeyUp)} as onKeyUp. Give it a function.`
    : undefined;
}

/** Throws, in the name of `owner`, unless these are shortcuts. */
export function checkShortcuts(shortcuts: ShortcutMap, owner: string): void {
  if (typeof shortcuts !== 'object' || !shortcuts || Array.isArray(shortcuts)) {
    throw new TypeError(
      `${owner}: shortcuts is ${show(shortcuts)}. Pass an object, such as { 'Mod+K': open }.`,
    );
  }
  for (const [text, value] of Object.entries(shortcuts)) {
    sequencesOf(text, owner);
    const problem = problemWith(value);
    if (problem) throw new TypeError(`${owner}: the shortcut "${text}" ${problem}`);
  }
}

export interface Match extends SequenceProgress {
  text: string;
}

/** The declared shortcut that a stroke completes, or carries a step further. `earlier` are the steps so far. */
export function matchFor(
  event: KeyboardEvent,
  earlier: KeyboardEvent[],
  shortcuts: ShortcutMap = {},
): Match | undefined {
  const strokes = event.repeat ? [event] : [...earlier, event];
  let best: Match | undefined;
  let bestFit = 0;
  for (const [text, handler] of Object.entries(shortcuts)) {
    for (const sequence of handler ? sequencesOf(text) : []) {
      for (let steps = 1; steps <= Math.min(sequence.length, strokes.length); steps++) {
        const fits = strokes.slice(-steps).map((stroke, at) => fit(sequence[at]!, stroke));
        const closeness = Math.min(...fits);
        const match = { text, steps, isComplete: steps === sequence.length };
        const lead = (best && compareProgress(match, best)) || closeness - bestFit;
        if (!closeness || lead <= 0) continue;
        best = match;
        bestFit = closeness;
      }
    }
  }
  return best;
}
