// Plays what needs a real desktop: input that only X can send, and then the screen reader Orca. Each argument is
// a regular expression for the names of cases. With `--show`, it prints what Orca says in each.
import { bundle } from '../harness/bundle.js';
import { reply, serve } from '../harness/serve.js';
import { BROWSERS, openBrowser } from './harness/browser.js';
import { startDesktop } from './harness/desktop.js';
import { createListener } from './harness/listener.js';
import { prepareForOrca } from './harness/orca.js';
import { createUser } from './harness/user.js';
import { cases as inputCases } from './input/cases.js';
import { cases as speechCases } from './speech/cases.js';

const PAGE = `<!doctype html><html lang="en"><title>Scenes</title><link rel="icon" href="data:,">
<main><button id="start">Start</button> <button>First</button><div id="app"></div><button>Last</button></main>
<script src="/page.js"></script>`;

/** Each failure waits in vain, so a broken desktop would else take very long. */
const MOST_FAILURES = 8;

const isShown = process.argv.includes('--show');
const patterns = process.argv
  .slice(2)
  .flatMap((word) => (word === '--show' ? [] : new RegExp(word)));
const counts = { passed: 0, failed: 0 };

/** Those of some cases that were asked for, as `[name, run]`. */
const choose = (cases, setting) =>
  Object.entries(cases)
    .map(([name, run]) => [`${setting}: ${name}`, run])
    .filter(([name]) => patterns.every((pattern) => pattern.test(name)));

async function play([name, run], user) {
  let failure;
  try {
    await run(user);
    await user.expectPage(() => window.stage.errors, []);
  } catch (error) {
    failure = error.message;
    await user.page.evaluate(() => window.stage.errors.splice(0));
  }
  counts[failure ? 'failed' : 'passed']++;
  console.log(`${failure ? 'FAIL' : 'ok  '} ${name}`);
  const transcript = (failure || isShown) && user.transcript ? user.transcript() : [];
  for (const line of [...transcript, failure ?? []].flat()) console.log(`       ${line}`);
  if (counts.failed === MOST_FAILURES) throw new Error(`Gave up after ${MOST_FAILURES} failures.`);
}

async function playInput(desktop, url) {
  for (const browser of BROWSERS) {
    const chosen = choose(inputCases, browser);
    if (!chosen.length) continue;
    const { page, close } = await openBrowser(browser, desktop, url);
    for (const one of chosen) await play(one, createUser(desktop, page));
    await close();
  }
}

async function playSpeech(desktop, url) {
  await prepareForOrca(desktop);
  for (const browser of BROWSERS) {
    const chosen = ['browse', 'focus'].flatMap((mode) =>
      choose(speechCases, `${browser}, ${mode} mode`).map((one) => [one, mode]),
    );
    if (!chosen.length) continue;
    const { page, close } = await openBrowser(browser, desktop, url);
    const user = createUser(desktop, page);
    for (const [one, mode] of chosen) {
      const listener = createListener(user, mode);
      await play(one, listener).finally(listener.stop);
    }
    await close();
  }
}

// Exiting ends the desktop's programs.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
try {
  const desktop = await startDesktop();
  const script = await bundle('tests/desktop/page.jsx');
  const { url } = await serve(({ pathname }, response) =>
    pathname === '/page.js' ? reply(response, 'js', script) : reply(response, 'html', PAGE),
  );
  await playInput(desktop, url);
  await playSpeech(desktop, url);
  if (!counts.passed && !counts.failed) throw new Error(`No case matches: ${patterns.join(' ')}`);
} catch (error) {
  counts.failed++;
  console.log(`The cases cannot be played. ${error.message}`);
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exit(counts.failed ? 1 : 0);
