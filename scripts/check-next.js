// Builds a Next.js App Router app on the packed tarball, and presses a button before it hydrates.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../tests/harness/chromium.js';
import { freePort } from '../tests/harness/webdriver.js';
import { createApp, pack, pinned, problemsOn } from './scratch-app.js';

const NEXT = 'node_modules/next/dist/bin/next';
const app = createApp('next', [pack(), 'next@16.5.2', ...pinned('react', 'react-dom')], {
  NEXT_TELEMETRY_DISABLED: '1',
});
app.run(process.execPath, NEXT, 'build');

const port = await freePort();
const url = `http://127.0.0.1:${port}`;
const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', port], app.options);
const browser = await launchChromium();
try {
  for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
    assert.ok(tries < 300, 'Next.js did not start.');
    await sleep(100);
  }
  const page = await browser.newPage();
  const problems = problemsOn(page);
  const status = () => page.$eval('output', (output) => output.textContent);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    (request.resourceType() === 'script' ? held : Promise.resolve()).then(() => request.continue()),
  );
  await page.goto(url, { waitUntil: 'domcontentloaded' });

  await page.click('button', { count: 2 });
  assert.equal(await status(), '0 presses, not hovered');
  release();
  await page.waitForFunction(
    () => document.querySelector('output').textContent === '1 presses, hovered',
  );
  await page.click('button');
  await page.mouse.move(700, 500);
  await sleep(300);
  assert.equal(await status(), '2 presses, not hovered');
  assert.deepEqual(problems, []);
  console.log('The Next.js app hydrates with no warning, and replays an early press once.');
} finally {
  await browser.close();
  server.kill();
}
