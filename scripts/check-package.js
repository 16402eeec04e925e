// Checks the package as users get it: packed or from a git URL, and installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchLeanChromium } from '../tests/harness/chromium.js';
import { serveFolder } from '../tests/harness/serve.js';
import { examplesIn } from './examples.js';
import { createApp, pack, pinned, problemsOn } from './scratch-app.js';

const tarball = pack();
for (const tool of [
  ['publint', 'run', tarball, '--strict'],
  ['attw', tarball],
])
  execFileSync('npx', ['--no', '--', ...tool], { stdio: 'inherit' });

/** Opens a built page, and lets `visit` use it with real input. */
async function open(folder, visit) {
  const server = await serveFolder(folder);
  const browser = await launchLeanChromium();
  try {
    const page = await browser.newPage();
    const problems = problemsOn(page);
    await page.goto(server.url);
    await visit(page);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    server.close();
  }
}

async function pressButton(page, text) {
  await page.locator('button').click();
  await page.waitForFunction(
    (wanted) => document.querySelector('button').textContent === wanted,
    {},
    text,
  );
}

/** Builds an example for production, and gives the bundle's text. */
function build({ folder, run }, example) {
  writeFileSync(path.join(folder, 'Example.tsx'), example);
  run('npx', '--no', '--', 'vite', 'build', '--logLevel', 'error');
  const assets = path.join(folder, 'dist/assets');
  return readFileSync(path.join(assets, readdirSync(assets)[0]), 'utf8');
}

/** Uses the README's first example: its button, its observer and its modal. */
async function checkExample(app) {
  build(app, examplesIn('README.md')[0]);
  await open(path.join(app.folder, 'dist'), async (page) => {
    await pressButton(page, 'Presses: 1');
    await page.waitForSelector('[role=dialog] input:focus');
    await page.keyboard.press('Escape');
    await page.waitForSelector('button:focus[data-focus-visible]');
  });
}

/** A string or a pattern that only each part's code has. */
const MARKS = {
  layers: '[role=alertdialog]',
  traps: 'restoreFocus',
  shortcuts: 'the shortcut',
  drags: 'onDragMove',
  swipes: 'onSwipeEnd',
  pinches: 'onPinchMove',
  scrolling: 'onScrollMomentum',
  groups: 'onFocusMove',
  comboboxes: 'data-highlighted',
  previews: 'data-drag-preview',
  drops: 'data-drop-over',
  // React has a table of key names, but compares no key with this one.
  menus: /===.F10/,
  forms: 'beforeunload',
  shortcutLists: 'formatShortcut: ',
};

/** No other responder brings one of these in. */
const PARTS_OF = {
  FocusGroup: ['groups'],
  VirtualFocus: ['comboboxes'],
  Draggable: ['previews', 'drops'],
  Droppable: ['drops'],
  ContextMenu: ['menus'],
  FormScope: ['forms'],
  ModalScope: [],
  Keyboard: [],
  Drag: [],
};
const OPTIONAL = [...Object.values(PARTS_OF).flat(), 'shortcutLists'];

/** An app that imports only Pressable carries none of the other parts, and no warnings. */
function checkTreeShaking(app) {
  const partsIn = (bundle) =>
    Object.keys(MARKS).filter((part) => bundle.split(MARKS[part]).length > 1);
  const all = build(
    app,
    "import * as all from 'react-responders'; export const App = () => Object.values(all).length;",
  );
  assert.deepEqual(partsIn(all), Object.keys(MARKS));
  assert.ok(!all.includes('Pass a number'), 'A production bundle has development warnings.');
  const alone = build(app, "export { Pressable as App } from 'react-responders';");
  assert.match(alone, /data-pressed/);
  assert.deepEqual(partsIn(alone), []);
  for (const [name, parts] of Object.entries(PARTS_OF)) {
    const bundle = build(app, `export { ${name} as App } from 'react-responders';`);
    assert.deepEqual(
      [name, ...partsIn(bundle).filter((part) => OPTIONAL.includes(part))],
      [name, ...parts],
    );
  }
}

/** `import` and `require` reach one runtime: in Node, in a bundle, in Vitest and in Jest. */
async function checkOneRuntime({ folder, run }) {
  run(process.execPath, 'node.mjs');
  run('npx', '--no', '--', 'vite', 'build', 'mixed', '--logLevel', 'error');
  await open(path.join(folder, 'mixed/dist'), (page) => pressButton(page, 'Heard 1'));
  run(
    'npx',
    '--no',
    '--',
    'vitest',
    'run',
    'import.test',
    'both.test',
    '--environment=jsdom',
    '--globals',
  );
  const jest = ['node_modules/jest/bin/jest.js', '--env=jsdom'];
  run(process.execPath, ...jest, 'require.test');
  run(process.execPath, '--experimental-vm-modules', ...jest, 'both.test');
}

const basics = pinned('react', 'react-dom', 'vite');
const runners = [
  ...pinned('vitest', 'jsdom', '@testing-library/react', '@testing-library/dom'),
  'jest@30',
  'jest-environment-jsdom@30',
];
const fromTarball = createApp('vite', [tarball, ...basics, ...runners]);
await checkExample(fromTarball);
checkTreeShaking(fromTarball);
await checkOneRuntime(fromTarball);

// A git URL gives the last commit, without changes that are not committed.
await checkExample(createApp('vite', [`git+${pathToFileURL(process.cwd())}`, ...basics]));
console.log('The package works from its tarball and from a git URL.');
