// An app may undo each of our moves, and we would answer each time, for ever. The limit on that stands here.
import { warn } from '../../dev/checks.js';
import { inputCounts } from '../input/index.js';

/** Far more than an app needs to come to rest, and too few for the user to notice. */
const MOST_TRIES = 10;

/**
 * Makes a counter of tries. Its result tells whether one more is allowed. The count starts again with the
 * next task, and with the user's next key or pointer. `subject` names what is moved, for the warning.
 */
export function createTryLimit(subject: string): () => boolean {
  let tries = 0;
  let stroke = inputCounts.strokes;
  const reset = (): void => {
    tries = 0;
    stroke = inputCounts.strokes;
  };
  return () => {
    if (stroke !== inputCounts.strokes) reset();
    if (!tries) setTimeout(reset);
    tries++;
    if (process.env.NODE_ENV !== 'production' && tries > MOST_TRIES) {
      warn(
        `${subject} was put back ${MOST_TRIES} times, and each time the app removed its element, so we stopped. ` +
          'Check that no component is defined inside another, and that no key changes with each render.',
      );
    }
    return tries <= MOST_TRIES;
  };
}
