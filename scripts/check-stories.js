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

/** What opens a recipe's popup, so that it is checked too. */
const OPEN = {
  'recipes--button-tooltip': ['Tab'],
  'recipes--menu': ['Tab', 'Enter'],
  'recipes--modal': ['Tab', 'Enter', 'Tab', 'Enter'],
  'recipes--palette': ['Tab', 'Enter'],
  'responders-focusscope--playground': ['Tab', 'Enter'],
};

async function checkStory(page, id) {
  for (const key of OPEN[id] ?? []) await page.keyboard.press(key);
  await page.evaluate(axe);
  return page.evaluate(async () => {
    // A story is a part of a page, so it has no landmarks or top heading of its own.
    const rules = Object.fromEntries(
      ['region', 'landmark-one-main', 'page-has-heading-one'].map((rule) => [
        rule,
        { enabled: false },
      ]),
    );
    const { violations } = await window.axe.run('.stage, .backdrop', { rules });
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
  (type === 'docs' ? ['light'] : Object.keys(LOOKS)).map((theme) => ({ id, type, theme })),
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
    const { id, type, theme } = queue.shift();
    problems.length = 0;
    await page.setViewport(LOOKS[theme]);
    await page.goto(
      `${server.url}/iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme};a11y.manual:!true`,
    );
    await page.waitForSelector('.stage');
    problems.push(...(await (type === 'docs' ? checkDocs : checkStory)(page, id)));
    if (pictures)
      await page.screenshot({ path: `${pictures}/${id}-${theme}.png`, fullPage: type === 'docs' });
    if (problems.length) console.log(`FAIL ${id} (${theme})\n  ${problems.join('\n  ')}`);
    if (problems.length) failed++;
    else passed++;
  }
  await browser.close();
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
server.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
