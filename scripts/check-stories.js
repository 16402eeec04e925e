// Opens every page of the built Storybook in Chromium: light and wide, then dark at phone width. It fails
// on a console error, an axe violation, sideways overflow, a wrong prop table or example, or a dead link.
// In the light, wide look it also double-clicks each story's controls, fast and slowly.
// Then it visits some stories in Storybook's own frame, as for the first time.
// An argument is a pattern for the ids of the pages to open. With SCREENSHOTS=folder it also saves a picture of each.
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { launchLeanChromium } from '../tests/harness/chromium.js';
import { serveFolder } from '../tests/harness/serve.js';
import { checkDocs } from './stories/docs-page.js';
import { checkDoubleClicks } from './stories/double-click.js';
import { checkFirstVisit, FIRST_VISITS } from './stories/first-visit.js';
import { STATES } from './stories/states.js';

const LOOKS = { light: { width: 860, height: 560 }, dark: { width: 375, height: 560 } };
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));
const pictures = process.env.SCREENSHOTS;
if (pictures) mkdirSync(pictures, { recursive: true });

for (const id of Object.keys(STATES)) if (!entries[id]) throw new Error(`There is no story ${id}.`);

/** Contrast is measured once nothing fades. */
const isAtRest = () => document.getAnimations().every(({ playState }) => playState !== 'running');

/** Presses the keys that lead to a state. Gives the problems. */
async function enterState(page, id, state) {
  const [strokes, shown = '.stage'] = STATES[id]?.[state] ?? [];
  for (const key of strokes?.split(' ') ?? []) await page.keyboard.press(key);
  const isShown = await page.waitForSelector(shown, { timeout: 5000 }).catch(() => false);
  if (!isShown) return [`The keys did not bring up ${shown}.`];
  await page.waitForFunction(isAtRest);
  return [];
}

async function checkStory(page, id, state) {
  const problems = await enterState(page, id, state);
  if (problems.length) return problems;
  await page.evaluate(axe);
  return page.evaluate(async () => {
    // A story is a part of a page, so it has no landmarks or top heading of its own.
    const rules = Object.fromEntries(
      ['region', 'landmark-one-main', 'page-has-heading-one'].map((rule) => [
        rule,
        { enabled: false },
      ]),
    );
    const { violations } = await window.axe.run('.stage, .backdrop, .toasts, [data-popup]', {
      rules,
    });
    const overflow =
      document.documentElement.scrollWidth > innerWidth ? ['It is wider than the screen.'] : [];
    return [...overflow, ...violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`)];
  });
}

/** Starts a story afresh, which is much quicker than loading it again. The next Tab starts from the top. */
const remount = (page, storyId) =>
  page.evaluate(async (id) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    await new Promise((resolve) => {
      channel.once('storyRendered', resolve);
      channel.emit('forceRemount', { storyId: id });
    });
    window.scrollTo(0, 0);
    document.body.tabIndex = -1;
    document.body.focus();
    document.body.removeAttribute('tabindex');
  }, storyId);

async function checkLinks(page) {
  const ids = await page.$$eval('.uses a', (links) =>
    links.map(({ href }) => href.split('/').at(-1)),
  );
  return ids.filter((id) => !entries[id]).map((id) => `It links to ${id}, which is not there.`);
}

const server = await serveFolder('storybook-static');
const chosen = Object.values(entries).filter(({ id }) =>
  new RegExp(process.argv[2] ?? '').test(id),
);
const queue = chosen.flatMap(({ id, type }) =>
  (type === 'docs' ? ['light'] : Object.keys(LOOKS)).flatMap((theme) =>
    [undefined, ...Object.keys(STATES[id] ?? {})].map((state) => ({ id, type, theme, state })),
  ),
);
let doubleClicked = 0;
let failed = 0;
let passed = 0;

function report(name, problems) {
  if (problems.length) console.log(`FAIL ${name}\n  ${problems.join('\n  ')}`);
  if (problems.length) failed++;
  else passed++;
}

/** Takes pages from the queue, in a browser of its own so that they have real focus. */
async function work() {
  const browser = await launchLeanChromium({ networkEnabled: false });
  const page = await browser.newPage();
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  // A form with changes asks before the page is left.
  page.on('dialog', (dialog) => dialog.accept());
  while (queue.length) {
    const { id, type, theme, state } = queue.shift();
    const name = [id, state, theme].filter(Boolean).join('-');
    problems.length = 0;
    await page.setViewport(LOOKS[theme]);
    await page.goto(
      `${server.url}/iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme};a11y.manual:!true`,
    );
    await page.waitForSelector('.stage');
    if (type === 'docs') problems.push(...(await checkDocs(page, entries[id])));
    else problems.push(...(await checkStory(page, id, state)), ...(await checkLinks(page)));
    if (pictures)
      await page.screenshot({ path: `${pictures}/${name}.png`, fullPage: type === 'docs' });
    if (type === 'story' && theme === 'light' && !problems.length) {
      // A further state adds only what it opens.
      const within = state ? '.backdrop, [data-popup]' : '.stage';
      const outcome = await checkDoubleClicks(page, within, async () => {
        await remount(page, id);
        problems.push(...(await enterState(page, id, state)));
      });
      problems.push(...outcome.problems);
      doubleClicked += outcome.tried;
    }
    report(name, problems);
  }
  await browser.close();
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
for (const visit of FIRST_VISITS.filter(({ id }) => chosen.includes(entries[id]))) {
  const browser = await launchLeanChromium({ networkEnabled: false });
  const page = await browser.newPage();
  report(`a first visit to ${visit.id}`, await checkFirstVisit(page, server.url, visit));
  if (pictures) await page.screenshot({ path: `${pictures}/visit-${visit.id}.png` });
  await browser.close();
}
server.close();
console.log(`${passed} passed, ${failed} failed, with ${doubleClicked} controls double-clicked`);
process.exitCode = failed || !passed || !doubleClicked ? 1 : 0;
