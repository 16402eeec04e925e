// A real streaming server, a strict Content-Security-Policy, a bundle that is held back, and real input.
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, expect, test } from 'vitest';
import { bundle } from '../harness/bundle.js';
import { launchLeanChromium } from '../harness/chromium.js';
import { reply, serve } from '../harness/serve.js';

const client = await bundle('tests/browser/streaming/client.jsx');
const app = {};
// It runs here in Node, with no DOM, so importing and rendering are shown to need none.
new Function(
  'exports',
  'require',
  await bundle('tests/browser/streaming/server.jsx', { ssr: true }),
)(app, createRequire(import.meta.url));

let options;
let sendLatePart;
const server = await serve(({ pathname }, response) => {
  if (pathname === '/client.js') return reply(response, 'js', client);
  if (pathname !== '/') return response.writeHead(204).end();
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "script-src 'nonce-secret'",
  });
  sendLatePart = app.stream(response, options);
});
const browser = await launchLeanChromium();
let page;
let problems;

afterEach(async () => {
  sendLatePart?.();
  await page?.close();
  page = undefined;
  expect(problems ?? []).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(given) {
  options = { script: true, ...given };
  problems = [];
  page = await browser.newPage();
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.evaluateOnNewDocument('window.heard = []');
  // The response stays open, so there is no load event to wait for.
  await (await page.createCDPSession()).send('Page.navigate', { url: server.url });
  await page.waitForSelector('#early');
}

async function hydrate() {
  await page.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), {
      nonce: 'secret',
      src: '/client.js',
    });
    await new Promise((resolve) => ((script.onload = resolve), document.head.append(script)));
    script.remove();
  });
  await page.evaluate((given) => window.hydrate(given), options);
}

async function expectHeard(...wanted) {
  await expect.poll(() => page.evaluate('heard'), { timeout: 5000 }).toEqual(wanted);
  await sleep(300);
  expect(await page.evaluate('heard.splice(0)')).toEqual(wanted);
}

const openGate = (name) => page.evaluate(`gates.${name}.open()`);

test('presses are replayed once each, in order, with observers, and then work live', async () => {
  await open();
  await page.tap('#b');
  await page.click('#a', { count: 3 });
  await hydrate();
  await expectHeard('b touch', 'a mouse', 'observer mouse');
  await page.click('#b');
  await expectHeard('b mouse');
});

test('Enter and Space are replayed, but not typing', async () => {
  await open();
  for (const [id, key] of [
    ['a', 'Enter'],
    ['b', 'Space'],
    ['b', 'x'],
    ['text', 'Space'],
  ]) {
    await page.focus(`#${id}`);
    await page.keyboard.press(key);
  }
  await hydrate();
  await expectHeard('a keyboard', 'observer keyboard', 'b keyboard');
});

test('a disabled Press, a followed link and a submitted form are not replayed', async () => {
  await open();
  sendLatePart();
  await page.waitForFunction('document.readyState === "complete"');
  for (const id of ['off', 'link', 'submit', 'b']) await page.click(`#${id}`);
  await hydrate();
  await expectHeard('b mouse');
});

test('a press older than maxAge is not replayed', async () => {
  await open({ maxAge: 2000 });
  await page.click('#a');
  await sleep(2100);
  await page.click('#b');
  await hydrate();
  await expectHeard('b mouse');
});

test('the record is bounded', async () => {
  await open();
  const kept = await page.evaluate(() => {
    for (let count = 0; count < 200; count++)
      document.body.appendChild(document.createElement('i')).click();
    return window.__earlyPresses.length;
  });
  expect(kept).toBe(32);
});

test('a press in a late boundary waits for it, and never goes to the outer Press', async () => {
  await open();
  await page.click('#early');
  await hydrate();
  await expectHeard();
  sendLatePart();
  await page.waitForSelector('#late', { visible: true });
  await page.tap('#late');
  await page.click('#late-text');
  await page.click('#a');
  await expectHeard('a mouse', 'observer mouse');
  await openGate('late');
  await expectHeard('late touch');
  await openGate('early');
  await expectHeard('early mouse');
  await page.click('#late-text');
  await expectHeard('outer mouse');
});

for (const script of [true, false]) {
  test(`a click that React delivers as it hydrates a boundary presses once, ${script ? 'with' : 'without'} the script`, async () => {
    await open({ script });
    await hydrate();
    await expectHeard();
    // The code is ready, but React is not told, so it is the pointer that makes it try again.
    await page.hover('#early');
    await page.evaluate('gates.early.promise = undefined');
    await page.click('#early');
    await expectHeard('early click', 'early mouse');
  });
}

test('an impatient second click, which makes React hydrate, presses once', async () => {
  await open();
  await hydrate();
  await expectHeard();
  await page.click('#early');
  await page.evaluate('gates.early.promise = undefined');
  await page.click('#early');
  await expectHeard('early mouse', 'early click');
});

test("a press on a Press's own content waits for that content's boundary", async () => {
  await open();
  await page.click('#early-text');
  await hydrate();
  await expectHeard();
  await openGate('early');
  await expectHeard('outer mouse');
});

test('without the script nothing is replayed, and hover and focus are still picked up', async () => {
  await open({ script: false });
  await page.click('#a');
  await page.focus('#field');
  await page.hover('#hover');
  await hydrate();
  await expectHeard('focus true', 'hover true');
  expect(await page.$eval('#hover', (element) => element.title)).toBe('true');
});

test('the script is at most 700 bytes, and no prop breaks out of it', () => {
  const markup = (props) => app.renderToStaticMarkup(app.createElement(app.ReplayScript, props));
  const body = (html) => /^<script[^>]*>(.*)<\/script>$/.exec(html)[1];
  const attack = '"></script><script>alert(1)//';
  expect(Buffer.byteLength(body(markup({ maxAge: Infinity })))).toBeLessThanOrEqual(700);
  expect(body(markup({ nonce: attack, maxAge: attack }))).toBe(body(markup({})));
  expect(markup({ nonce: attack }).match(/</g)).toHaveLength(markup({}).match(/</g).length);
});
