// Plays some browser cases, and prints only the failures and a count. Each argument is a case file or
// a folder of them, by the end of its path, or else a regular expression for the names of cases.
import { browserCount, filesIn, FOLDERS, openSuite, setting } from '../tests/harness/suite.js';

const everyFile = Object.values(FOLDERS).flatMap(filesIn);

function filesCalled(word) {
  const end = `/${word.replace(/^\.\/|\/$|\.jsx$/g, '')}`;
  return everyFile.filter(
    (file) => `/${file}`.endsWith(`${end}.jsx`) || `/${file}`.includes(`${end}/`),
  );
}

const words = process.argv.slice(2);
const named = [...new Set(words.flatMap(filesCalled))];
const patterns = words.filter((word) => !filesCalled(word).length).map((word) => new RegExp(word));
const { cases, play, close } = await openSuite(named.length ? named : filesIn(FOLDERS.browser));
const chosen = cases.filter(({ name }) => patterns.every((pattern) => pattern.test(name)));
const queue = chosen.filter(({ skip }) => !skip);
const skipped = chosen.length - queue.length;
let passed = 0;
let failed = 0;

async function work() {
  while (queue.length) {
    const next = queue.shift();
    const failure = await play(next);
    if (failure) {
      failed++;
      console.log(`FAIL ${next.name} (${next.file})\n     ${failure.replaceAll('\n', '\n     ')}`);
    } else {
      passed++;
    }
  }
}

// A browser takes about as long to start as a few cases take to play.
const CASES_PER_START = 3;
const length = Math.min(browserCount, Math.ceil(queue.length / CASES_PER_START));
await Promise.all(Array.from({ length }, work)).finally(close);
if (!chosen.length) console.log(`No file or case matches: ${words.join(' ')}`);
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped (${setting})`);
process.exitCode = failed || !chosen.length ? 1 : 0;
