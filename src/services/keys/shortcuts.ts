import { show } from '../../dev/checks.js';
import { isApple } from '../../dom/keys.js';
import type { EventData } from '../../runtime/index.js';
import { fit } from './match.js';
import { parseShortcut, type Sequence } from './parse.js';
import { stepsTaken } from './steps.js';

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

/** Handlers by shortcut, such as `'Mod+K'`, `'j, Down'` or `'g i'`. An `undefined` one is not declared. */
export type Shortcuts = Record<string, ((event: KeyEvent) => void) | undefined>;

export type ShortcutMap = Shortcuts;

export const withKey = (data: EventData, { type, key, code, repeat }: KeyboardEvent): KeyEvent => ({
  ...data,
  type: type as KeyEvent['type'],
  key,
  code,
  repeat,
});

/** Shortcuts that have been read before, so that no render and no key reads them again. */
const known = /* @__PURE__ */ new Map<string, Sequence[]>();

function read(text: string, owner: string): Sequence[] {
  const key = `${isApple()} ${text}`;
  const sequences = known.get(key) ?? parseShortcut(text, owner);
  known.set(key, sequences);
  return sequences;
}

/** Throws, in the name of `owner`, unless these are shortcuts. */
export function checkShortcuts(shortcuts: Shortcuts, owner: string): void {
  if (typeof shortcuts !== 'object' || !shortcuts || Array.isArray(shortcuts)) {
    throw new TypeError(
      `${owner}: shortcuts is ${show(shortcuts)}. Pass an object, such as { 'Mod+K': open }.`,
    );
  }
  for (const [text, handler] of Object.entries(shortcuts)) {
    read(text, owner);
    if (handler && typeof handler !== 'function') {
      throw new TypeError(
        `${owner}: the shortcut "${text}" is ${show(handler)}. Give it a function.`,
      );
    }
  }
}

export interface Match {
  text: string;
  /** The steps matched, this one included. */
  steps: number;
  isComplete: boolean;
  /** Of two matches the heavier fires: more steps, and of equally many the one that is complete. */
  weight: number;
}

/** The declared shortcut that a stroke completes, or carries a step further. */
export function matchFor(event: KeyboardEvent, shortcuts: Shortcuts = {}): Match | undefined {
  const strokes = event.repeat ? [event] : [...stepsTaken(), event];
  let best: Match | undefined;
  let bestFit = 0;
  for (const [text, handler] of Object.entries(shortcuts)) {
    for (const sequence of handler ? read(text, 'Shortcuts') : []) {
      for (let steps = 1; steps <= Math.min(sequence.length, strokes.length); steps++) {
        const fits = strokes.slice(-steps).map((stroke, at) => fit(sequence[at]!, stroke));
        const closeness = Math.min(...fits);
        const isComplete = steps === sequence.length;
        const weight = isComplete ? steps : steps - 0.5;
        const lead = weight - (best?.weight ?? 0) || closeness - bestFit;
        if (!closeness || lead <= 0) continue;
        best = { text, steps, isComplete, weight };
        bestFit = closeness;
      }
    }
  }
  return best;
}
