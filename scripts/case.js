// Plays some browser cases, and prints only the failures and a count. Each argument is a case file or
// a folder of them, by the end of its path, or else a regular expression for the names of cases. With `--show`, it
// plays the first of them in a browser that you can see, which stays open until you press Enter.
import { once } from 'node:events';
import { browserCount, filesIn, FOLDERS, openSuite, setting } from '../tests/harness/suite.js';

const everyFile = Object.values(FOLDERS).flatMap(filesIn);

function filesCalled(word) {
  const end = `/${word.replace(/^\.\/|\/$|\.jsx$/g, '')}`;
  return everyFile.filter(
    (file) => `/${file}`.endsWith(`${end}.jsx`) || `/${file}`.includes(`${end}/`),
  );
}

const isShown = process.argv.includes('--show');
const words = process.argv.slice(2).filter((word) => word !== '--show');
const named = [...new Set(words.flatMap(filesCalled))];
const patterns = words.filter((word) => !filesCalled(word).length).map((word) => new RegExp(word));
const { cases, play, close } = await openSuite(named.length ? named : filesIn(FOLDERS.browser), {
  isShown,
});
const chosen = cases
  .filter(({ name }) => patterns.every((pattern) => pattern.test(name)))
  .slice(0, isShown ? 1 : undefined);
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
      console.log(`FAIL ${next.name}\n     ${failure.replaceAll('\n', '\n     ')}`);
    } else {
      passed++;
    }
  }
  if (!isShown) return;
  console.log(`Played "${chosen[0].name}". Press Enter to close the browser.`);
  await Promise.race([once(process.stdin.resume(), 'data'), once(process.stdin, 'end')]);
  process.stdin.pause();
}

// A browser takes about as long to start as a few cases take to play.
const CASES_PER_START = 3;
const length = Math.min(browserCount, Math.ceil(queue.length / CASES_PER_START));
await Promise.all(Array.from({ length }, work)).finally(close);
if (!chosen.length) console.log(`No file or case matches: ${words.join(' ')}`);
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped (${setting})`);
process.exitCode = failed || !chosen.length ? 1 : 0;
