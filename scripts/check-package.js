// Checks the package as users get it: packed or from a git URL, and installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../tests/harness/chromium.js';
import { serveFolder } from '../tests/harness/serve.js';
import { examplesIn } from './examples.js';
import { createApp, pack, pinned, problemsOn } from './scratch-app.js';

const tarball = pack();
for (const tool of [
  ['publint', 'run', tarball, '--strict'],
  ['attw', tarball],
])
  execFileSync('npx', ['--no', '--', ...tool], { stdio: 'inherit' });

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
    'tabbable',
    'focusGuard',
    'Pass a number',
  ]) {
    assert.ok(
      !built.includes(unused),
      `The bundle has "${unused}", from code that the example does not use.`,
    );
  }

  const server = await serveFolder(path.join(folder, 'dist'));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const problems = problemsOn(page);
    await page.goto(server.url);
    await page.locator('button').click();
    await page.waitForFunction(
      () => document.querySelector('button').textContent === 'Pressed 1 times 👋',
    );
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    server.close();
  }
}

const basics = pinned('react', 'react-dom', 'vite');
const runners = [
  ...pinned('vitest', 'jsdom', '@testing-library/react', '@testing-library/dom'),
  'jest@30',
  'jest-environment-jsdom@30',
];
const fromTarball = createApp('vite', [tarball, ...basics, ...runners]);
await checkExample(fromTarball);
fromTarball.run(
  'npx',
  '--no',
  '--',
  'vitest',
  'run',
  'import.test',
  '--environment=jsdom',
  '--globals',
);
fromTarball.run('npx', '--no', '--', 'jest', 'require.test', '--env=jsdom');

// A git URL gives the last commit, without changes that are not committed.
await checkExample(createApp('vite', [`git+${pathToFileURL(process.cwd())}`, ...basics]));
console.log('The package works from its tarball and from a git URL.');
