// Opens every page of the built Storybook in Chromium: light and wide, then dark at phone width. It fails
// on a console error, an axe violation, sideways overflow or an empty prop table.
// With SCREENSHOTS=folder it also saves a picture of each.
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { launchLeanChromium } from '../tests/harness/chromium.js';
import { serveFolder } from '../tests/harness/serve.js';

const LOOKS = { light: { width: 860, height: 560 }, dark: { width: 375, height: 560 } };
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));
const pictures = process.env.SCREENSHOTS;
if (pictures) mkdirSync(pictures, { recursive: true });

const DIALOG = '[role=dialog]';
const TOOLTIP = '[role=tooltip]';
const SUBMENU = '[role=menu] ~ [role=menu]';

/** A story's further states: the keys that lead to each, and a selector for what then shows. */
const STATES = {
  'task-board--app': {
    tooltip: ['Tab', TOOLTIP],
    // Saving a card focuses it, at either width.
    menu: ['/ g a t e Enter Enter ArrowRight Enter ArrowDown ArrowRight', SUBMENU],
    editor: ['n Enter', '[aria-invalid=true]'],
    palette: ['/', DIALOG],
  },
  'recipes--modal': { open: ['Tab Enter Tab Enter', '[role=menu]'] },
  'recipes--menu': { open: ['Tab Enter p ArrowRight End ArrowRight', SUBMENU] },
  'recipes--tooltips': { open: ['Tab', TOOLTIP] },
  'recipes--hover-card': { open: ['Tab Enter', '.hover-card'] },
  'recipes--toolbar': { open: ['Tab Enter ArrowRight', TOOLTIP] },
  'recipes--emoji': { picked: ['Tab ArrowDown Enter ArrowRight', '[aria-selected=true]'] },
  'recipes--palette': { open: ['Tab Enter', DIALOG], empty: ['Tab Enter q', `${DIALOG} output`] },
  'recipes--sheet': {
    open: ['Tab Enter', DIALOG],
    full: ['Tab Enter Enter', '[aria-label=Collapse]'],
  },
  'recipes--viewer': { zoomed: ['Tab + + +', '[data-zoomed=true]'] },
  'responders-dismiss--playground': { open: ['Tab Enter', '.pad'] },
  'responders-focusscope--playground': { open: ['Tab Enter', '.card'] },
  'responders-modalscope--playground': { open: ['Tab Enter', DIALOG] },
};
for (const id of Object.keys(STATES)) if (!entries[id]) throw new Error(`There is no story ${id}.`);

/** Contrast is measured once nothing fades. A scroll lock is an animation that never ends. */
const isAtRest = () =>
  document
    .getAnimations()
    .every(
      ({ playState, effect }) =>
        playState !== 'running' || effect.getComputedTiming().endTime === Infinity,
    );

async function checkStory(page, id, state) {
  const [strokes, shown = '.stage'] = STATES[id]?.[state] ?? [];
  for (const key of strokes?.split(' ') ?? []) await page.keyboard.press(key);
  await page.waitForFunction(isAtRest);
  if (!(await page.$(shown))) return [`The keys did not bring up ${shown}.`];
  await page.evaluate(axe);
  return page.evaluate(async () => {
    // A story is a part of a page, so it has no landmarks or top heading of its own.
    const rules = Object.fromEntries(
      ['region', 'landmark-one-main', 'page-has-heading-one'].map((rule) => [
        rule,
        { enabled: false },
      ]),
    );
    const { violations } = await window.axe.run('.stage, .backdrop, [data-popup]', { rules });
    const overflow =
      document.documentElement.scrollWidth > innerWidth ? ['It is wider than the screen.'] : [];
    return [...overflow, ...violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`)];
  });
}

async function checkDocs(page, id) {
  const described = await page.$$eval(
    '.docblock-argstable-body tr td:nth-child(2) :is(p, div > span)',
    (cells) => cells.filter((cell) => cell.textContent.length > 20).length,
  );
  return id.startsWith('introduction') || described >= 2 ? [] : ['Its table describes no props.'];
}

const server = await serveFolder('storybook-static');
const queue = Object.values(entries).flatMap(({ id, type }) =>
  (type === 'docs' ? ['light'] : Object.keys(LOOKS)).flatMap((theme) =>
    [undefined, ...Object.keys(STATES[id] ?? {})].map((state) => ({ id, type, theme, state })),
  ),
);
let failed = 0;
let passed = 0;

/** Takes pages from the queue, in a browser of its own so that they have real focus. */
async function work() {
  const browser = await launchLeanChromium({ networkEnabled: false });
  const page = await browser.newPage();
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  while (queue.length) {
    const { id, type, theme, state } = queue.shift();
    const name = [id, state, theme].filter(Boolean).join('-');
    problems.length = 0;
    await page.setViewport(LOOKS[theme]);
    await page.goto(
      `${server.url}/iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme};a11y.manual:!true`,
    );
    await page.waitForSelector('.stage');
    problems.push(...(await (type === 'docs' ? checkDocs : checkStory)(page, id, state)));
    if (pictures)
      await page.screenshot({ path: `${pictures}/${name}.png`, fullPage: type === 'docs' });
    if (problems.length) console.log(`FAIL ${name}\n  ${problems.join('\n  ')}`);
    if (problems.length) failed++;
    else passed++;
  }
  await browser.close();
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
server.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
