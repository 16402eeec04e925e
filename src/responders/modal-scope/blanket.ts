// Another kit's modal may make the body ignore pointers, and exempt only its own elements. A modal of ours
// that opens over it could then not be clicked.
import { hold } from './scrollLock.js';

export interface Lift {
  /** Ends it if that modal has gone. A later one is over ours, and may make the body ignore pointers. */
  check(): void;
  stop(): void;
}

export function liftBlanket({ body }: Document): Lift {
  const isBlanketed = (): boolean => body.style.pointerEvents === 'none';
  const lifting = isBlanketed() ? hold(body, { pointerEvents: 'auto' }) : undefined;
  const stop = (): void => lifting?.cancel();
  return {
    stop,
    check() {
      if (!isBlanketed()) stop();
    },
  };
}
