import { afterAll, describe, test } from 'vitest';
import { filesIn, openSuite, setting } from './suite.js';

const hasOnlyLongCases = (file) => /\/(checks|stories)\//.test(file);
const isLong = ({ file, needs }) => needs.includes('long') || hasOnlyLongCases(file);

/** Makes a Vitest test of each case in a folder: of the usual ones, or of those that are `long`. */
export async function describeCases(folder, { long = false } = {}) {
  // Each case's page loads the whole bundle, so that holds only the files that may be played.
  const files = filesIn(folder).filter(
    (file) => new RegExp(process.env.FILES ?? '').test(file) && (long || !hasOnlyLongCases(file)),
  );
  const { cases: all, play, close } = await openSuite(files);
  const cases = all.filter((chosen) => isLong(chosen) === long);
  afterAll(close);
  describe.concurrent(setting, () => {
    for (const chosen of cases) {
      test(chosen.name, async ({ skip }) => {
        if (chosen.skip) skip(chosen.skip);
        const failure = await play(chosen);
        if (failure) throw new Error(failure);
      });
    }
  });
}
