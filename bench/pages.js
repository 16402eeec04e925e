// The browser, a page for each subject, and medians.
import { cpus } from 'node:os';
import { bundle } from '../tests/harness/bundle.js';
import { launchChromium } from '../tests/harness/chromium.js';
import { hideLinks, reactVersion, resolveSubject } from '../tests/harness/react.js';
import { reply, serve } from '../tests/harness/serve.js';

const ROUNDS = Number(process.env.ROUNDS ?? 11);

const bundleWith = (plugin) =>
  bundle('bench/page/index.jsx', { mode: 'production', minify: true, plugins: [plugin] });
const scripts = {
  '/usual/page.js': await bundleWith(resolveSubject),
  '/hidden/page.js': await bundleWith({ ...resolveSubject, transform: hideLinks }),
};
const server = await serve(({ pathname }, response) => {
  // An isolated page gets a clock that is exact to 5 µs.
  response
    .setHeader('cross-origin-opener-policy', 'same-origin')
    .setHeader('cross-origin-embedder-policy', 'require-corp');
  if (scripts[pathname]) reply(response, 'js', scripts[pathname]);
  else
    reply(response, 'html', '<!doctype html><div id="app"></div><script src="page.js"></script>');
});
const browser = await launchChromium();

/** Each subject has a page of its own, so that none pays for another's listeners or garbage. */
async function openPage(links) {
  const page = await (await browser.createBrowserContext()).newPage();
  const session = await page.createCDPSession();
  await page.goto(`${server.url}/${links}/`);
  const call = (method, ...parameters) =>
    page.evaluate((name, rest) => window.bench[name](...rest), method, parameters);
  async function heap() {
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  const onWindow = async () =>
    (
      await session.send('Runtime.evaluate', {
        expression: 'Object.values(getEventListeners(window)).flat().length',
        includeCommandLineAPI: true,
      })
    ).result.value;
  /** The milliseconds of script, of styles and layout, and of all tasks, that the page spends during `work`. */
  async function spentOn(work) {
    const read = async () => {
      const { metrics } = await session.send('Performance.getMetrics');
      return (name) => metrics.find((metric) => metric.name === `${name}Duration`).value * 1000;
    };
    await session.send('Performance.enable');
    const before = await read();
    await work();
    const after = await read();
    const spent = (name) => after(name) - before(name);
    return {
      script: spent('Script'),
      layout: spent('RecalcStyle') + spent('Layout'),
      all: spent('Task'),
    };
  }
  return { page, session, call, heap, onWindow, spentOn };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const round = (value) => Number(value.toPrecision(3));

/** Runs `measure` for each key in turn, again and again. The first rounds only warm up. */
export async function medians(keys, measure, rounds = ROUNDS, warmUps = 2) {
  const samples = keys.map(() => []);
  for (let turn = -warmUps; turn < rounds; turn++) {
    for (const [index, key] of keys.entries()) {
      const sample = await measure(key);
      if (turn >= 0) samples[index].push(sample);
    }
  }
  const summarise = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((name) => [name, round(median(list.map((one) => one[name])))]),
    );
  return Object.fromEntries(keys.map((key, index) => [key, summarise(samples[index])]));
}

const pages = new Map();

/** A subject's page, with nothing in it. With `hidden`, its React keeps no links on elements. */
export async function pageFor(name, links = 'usual') {
  const key = `${name}, ${links}`;
  if (!pages.has(key)) pages.set(key, await openPage(links));
  await pages.get(key).call('clear');
  return pages.get(key);
}

export const setting = `${await browser.version()}, React ${reactVersion}, ${cpus().length} × ${cpus()[0].model}`;

export async function close() {
  await browser.close();
  server.close();
}

export async function strike(page, key, count) {
  for (let stroke = 0; stroke < count; stroke++) await page.keyboard.press(key);
}
