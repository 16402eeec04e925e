// While focus is on its way to an item that is not rendered yet, a shortcut would act on the item that the user
// has left. So its key is kept, and played again from where focus lands.
import { isField } from '../../dom/elements.js';
import { focusedIn } from '../../dom/focus.js';
import { batch, listen } from '../../runtime/index.js';
import { isActivationKey, muteHeldKey } from '../input/index.js';
import { addClaim, postponeShortcutFor, shortcutThatWouldWin } from './claims.js';
import { isSameKey, runShortcut } from './run.js';
import { sequences, takeStep } from './steps.js';
import { realViewFrom } from './view.js';

/** After this long, the user no longer expects a key to act. */
export const LONGEST_KEY_WAIT_MS = 1000;

interface KeptKey {
  down: KeyboardEvent;
  up?: KeyboardEvent;
  page: Document;
  /** The steps of a sequence that came before it. */
  steps: KeyboardEvent[];
  keptAt: number;
}

export interface PostponedShortcuts {
  /** Runs the shortcuts of the kept keys, each once React has rendered what came before it. */
  run(): void;
  /** Forgets the keys, unless they are being run. */
  drop(): void;
  /** Stops listening once no key can wait any more. Call it if neither of the others may ever be called. */
  expire(): void;
}

/** Keeps the keys that `mustWait` is true for. Enter and Space press nothing, whether or not they are shortcuts. */
export function postponeShortcuts(mustWait: (down: KeyboardEvent) => boolean): PostponedShortcuts {
  const kept: KeptKey[] = [];
  let isRunning = false;

  function onKeyDown(down: KeyboardEvent, origin: Element): void {
    if (!isRunning && !mustWait(down)) return;
    const steps = sequences.state?.before ?? [];
    const keep = (): void => {
      kept.push({ down, steps, page: origin.ownerDocument, keptAt: performance.now() });
    };
    postponeShortcutFor(down, ({ match }) => {
      takeStep(down, match);
      keep();
    });
    if (!isActivationKey(down) || isField(origin)) return;
    const take = (): void => {
      muteHeldKey();
      keep();
    };
    addClaim(down, { from: 'gesture', isInside: () => true, take });
  }

  const stops = [
    listen('keydown', onKeyDown),
    listen('keyup', (up) => {
      for (const key of kept) if (isSameKey(key.down, up)) key.up ??= up;
    }),
  ];
  const stop = (): void => stops.forEach((stopOne) => stopOne());

  function runNext(): void {
    const key = kept.shift();
    if (!key) return stop();
    const { down, up, page, steps, keptAt } = key;
    const origin = performance.now() - keptAt <= LONGEST_KEY_WAIT_MS && focusedIn(page);
    const shortcut = origin && shortcutThatWouldWin(down, { ...realViewFrom(origin), steps });
    if (shortcut) batch(() => runShortcut(down, shortcut, up));
    setTimeout(runNext);
  }

  return {
    run() {
      isRunning = true;
      setTimeout(runNext);
    },
    drop() {
      if (!isRunning) stop();
    },
    expire() {
      setTimeout(stop, LONGEST_KEY_WAIT_MS);
    },
  };
}
