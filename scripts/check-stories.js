// Opens every page of the built Storybook in Chromium: light and wide, then dark at phone width. It fails
// on a console error, an axe violation, sideways overflow or an empty prop table.
// With SCREENSHOTS=folder it also saves a picture of each.
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchChromium } from '../tests/harness/chromium.js';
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

const server = await serveFolder('storybook-static');
const browser = await launchChromium();
const page = await browser.newPage();
let problems = [];
page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
page.on('pageerror', (error) => problems.push(error.message));

async function checkStory(id) {
  for (const key of OPEN[id] ?? []) await page.keyboard.press(key);
  await page.evaluate(axe);
  const found = await page.evaluate(async () => {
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
  problems.push(...found);
}

async function checkDocs(id) {
  const described = await page.$$eval(
    '.docblock-argstable-body tr td:nth-child(2) :is(p, div > span)',
    (cells) => cells.filter((cell) => cell.textContent.length > 20).length,
  );
  if (!id.startsWith('introduction') && described < 2)
    problems.push('Its table describes no props.');
}

let failed = 0;
let passed = 0;
for (const { id, type } of Object.values(entries)) {
  for (const [theme, viewport] of Object.entries(LOOKS).slice(0, type === 'docs' ? 1 : 2)) {
    problems = [];
    await page.setViewport(viewport);
    await page.goto(
      `${server.url}/iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme};a11y.manual:!true`,
    );
    await page.waitForSelector('.stage');
    await (type === 'docs' ? checkDocs(id) : checkStory(id));
    if (pictures)
      await page.screenshot({ path: `${pictures}/${id}-${theme}.png`, fullPage: type === 'docs' });
    if (problems.length) console.log(`FAIL ${id} (${theme})\n  ${problems.join('\n  ')}`);
    if (problems.length) failed++;
    else passed++;
  }
}
await browser.close();
server.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
