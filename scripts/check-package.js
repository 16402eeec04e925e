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

/** Opens a built page, clicks its button with a real mouse, and waits for the button's new text. */
async function pressButton(folder, text) {
  const server = await serveFolder(folder);
  const browser = await launchLeanChromium();
  try {
    const page = await browser.newPage();
    const problems = problemsOn(page);
    await page.goto(server.url);
    await page.locator('button').click();
    await page.waitForFunction(
      (wanted) => document.querySelector('button').textContent === wanted,
      {},
      text,
    );
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Builds the README's first example for production, and uses it with a real mouse. */
async function checkExample({ folder, run }) {
  writeFileSync(path.join(folder, 'Example.tsx'), examplesIn('README.md')[0]);
  run('npx', '--no', '--', 'vite', 'build', '--logLevel', 'error');
  const assets = path.join(folder, 'dist/assets');
  const built = readFileSync(path.join(assets, readdirSync(assets)[0]), 'utf8');
  assert.match(built, /onPressStart/);
  for (const unused of [
    'onDragMove',
    'onSwipeEnd',
    'onScrollMomentum',
    'onInteractOutside',
    'the shortcut',
    'data-focus-guard',
    'Pass a number',
  ]) {
    assert.ok(
      !built.includes(unused),
      `The bundle has "${unused}", from code that the example does not use.`,
    );
  }

  await pressButton(path.join(folder, 'dist'), 'Pressed 1 times 👋');
}

/** `import` and `require` reach one runtime: in Node, in a bundle, in Vitest and in Jest. */
async function checkOneRuntime({ folder, run }) {
  run(process.execPath, 'node.mjs');
  run('npx', '--no', '--', 'vite', 'build', 'mixed', '--logLevel', 'error');
  await pressButton(path.join(folder, 'mixed/dist'), 'Heard 1');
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
await checkOneRuntime(fromTarball);

// A git URL gives the last commit, without changes that are not committed.
await checkExample(createApp('vite', [`git+${pathToFileURL(process.cwd())}`, ...basics]));
console.log('The package works from its tarball and from a git URL.');
