// Pastes each Code panel of the built Storybook into an empty app on the packed tarball, as its heading says to. Then it
// checks the types, builds the app, and plays each recipe's main use. One whose code knows of animations is played again with none.
// An argument is a pattern for the ids of the stories.
import path from 'node:path';
import { launchLeanChromium } from '../tests/harness/chromium.js';
import { serveFolder } from '../tests/harness/serve.js';
import { MAIN_USES } from './recipes/main-uses.js';
import { paste, problemsInText, readPanel } from './recipes/panel.js';
import { play } from './recipes/play.js';
import { createApp, pack, pinned } from './scratch-app.js';

/** Gives the text of each story's Code panel, by the story's id. */
async function copyPanels(browser) {
  const server = await serveFolder('storybook-static');
  const page = await browser.newPage();
  await page.goto(`${server.url}/iframe.html`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__);
  const panels = await page.evaluate(async () => {
    await window.__STORYBOOK_PREVIEW__.ready();
    const stories = Object.values(await window.__STORYBOOK_PREVIEW__.extract());
    return stories
      .filter(({ parameters }) => parameters.uses)
      .map(({ id, parameters }) => [id, parameters.docs.source.code]);
  });
  await page.close();
  server.close();
  return new Map(panels);
}

const browser = await launchLeanChromium();
const problems = [];
const report = (id, found) => problems.push(...found.map((problem) => `${id}: ${problem}`));
try {
  const texts = await copyPanels(browser);
  for (const id of new Set([...texts.keys(), ...Object.keys(MAIN_USES)])) {
    if (!texts.has(id) || !MAIN_USES[id]) report(id, ['It needs both a panel and a main use.']);
  }
  const panels = [...texts]
    .filter(([id]) => MAIN_USES[id] && new RegExp(process.argv[2] ?? '').test(id))
    .map(([id, text]) => ({ id, ...readPanel(text) }));
  if (!panels.length) throw new Error('There is no panel to check.');
  for (const { id, packages, files, recipe } of panels) {
    // A reader may leave the example out.
    const found = [files, recipe].flatMap((some) => problemsInText(packages, some));
    report(id, [...new Set(found)]);
  }

  const asked = new Set(panels.flatMap(({ packages }) => packages));
  const tools = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite'];
  const app = createApp('recipes', [pack(), ...pinned(...tools, ...asked)]);
  for (const panel of panels) paste(panel, path.join(app.folder, 'pages', panel.id));
  app.run('npx', '--no', '--', 'tsc');
  app.run('npx', '--no', '--', 'vite', 'build', '--logLevel', 'error');

  const server = await serveFolder(path.join(app.folder, 'dist'));
  for (const { id, files } of panels) {
    const url = `${server.url}/pages/${id}/index.html`;
    report(id, await play(browser, url, MAIN_USES[id]));
    if (files.some(({ name, code }) => !name.endsWith('.css') && /animat|transition/i.test(code)))
      report(id, await play(browser, url, MAIN_USES[id], { isStill: true }));
  }
  server.close();
  if (!problems.length) console.log(`All ${panels.length} panels work when pasted.`);
} finally {
  await browser.close();
  for (const problem of problems) console.log(`FAIL ${problem}`);
}
process.exitCode = problems.length ? 1 : 0;
