// Shows that the tests can fail. It makes seeded one-line changes in a copy of the project, and lists those that no test notices.
// `SEED` and `RUNS` choose the changes. Arguments keep only the changes with those numbers.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chooseChanges } from './choose.js';

const numbers = process.argv.slice(2).map(Number);
const changes = chooseChanges(Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 30)).filter(
  ({ number }) => !numbers.length || numbers.includes(number),
);

const copy = fs.mkdtempSync(path.join(tmpdir(), 'mutations-'));
const listed = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], { encoding: 'utf8' });
for (const file of listed.trim().split('\n')) fs.cpSync(file, path.join(copy, file));
for (const name of ['node_modules', 'dist']) {
  fs.symlinkSync(path.resolve(name), path.join(copy, name));
}
const originals = new Map(changes.map(({ file }) => [file, fs.readFileSync(file, 'utf8')]));

function writeSourceWith(applied) {
  for (const [file, original] of originals) {
    let source = original;
    const lastFirst = applied.filter((one) => one.file === file).sort((a, b) => b.start - a.start);
    for (const { start, was, text } of lastFirst) {
      source = source.slice(0, start) + text + source.slice(start + was.length);
    }
    fs.writeFileSync(path.join(copy, file), source);
  }
}

/** The tests that fail with some changes applied. */
function failuresWith(applied, parameters, settings) {
  writeSourceWith(applied);
  const report = path.join(copy, 'report.json');
  fs.rmSync(report, { force: true });
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'];
  spawnSync(process.execPath, [...vitest, `--outputFile=${report}`, ...parameters], {
    cwd: copy,
    env: { ...process.env, SEED: undefined, RUNS: undefined, ...settings },
  });
  const { testResults, numTotalTests } = JSON.parse(fs.readFileSync(report, 'utf8'));
  if (!numTotalTests) throw new Error(`No test ran for: ${parameters.join(' ')}`);
  return testResults.flatMap(({ name: file, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ title }) => ({ file, title })),
  );
}

function print({ number, file, line, kind, was }, outcome) {
  console.log(`${number}. ${file}:${line}, ${kind} (${was})\n    ${outcome}`);
}

function isCaught(change, parameters, settings) {
  const [failure] = failuresWith([change], ['--bail=1', ...parameters], settings);
  if (failure) print(change, `caught by "${failure.title}"`);
  return !!failure;
}

function isCaughtByOwnCases(change) {
  const FILES = `${change.folder.replace('src', 'cases')}/`;
  if (!fs.existsSync(`tests/browser/${FILES}`)) return false;
  const caught = isCaught(change, ['--project', 'browser', 'cases.test'], { FILES });
  if (!caught) print(change, "passes its own folder's cases");
  return caught;
}

const EVERY_TEST = ['--project', 'jsdom', '--project', 'browser'];

/** The whole suite is slow, so it runs once with all the changes. Each is then tried on the tests that failed. */
function survivorsOfEveryTest(suspects) {
  const failures = suspects.length ? failuresWith(suspects, EVERY_TEST) : [];
  if (!failures.length) return suspects;
  const files = new Set(failures.map(({ file }) => file));
  const titles = failures.map(({ title }) => title.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const parameters = [...EVERY_TEST, ...files, '-t', `(${titles.join('|')})$`];
  return suspects.filter((change) => !isCaught(change, parameters));
}

try {
  const survivors = survivorsOfEveryTest(changes.filter((change) => !isCaughtByOwnCases(change)));
  for (const change of survivors) print(change, 'SURVIVED');
  console.log(`${changes.length - survivors.length} of ${changes.length} changes were caught.`);
  process.exitCode = survivors.length ? 1 : 0;
} finally {
  fs.rmSync(copy, { recursive: true });
}
