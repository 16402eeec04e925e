// Compares us with React Aria and with a plain button: production builds, in Chromium, taking turns.
import { cpus } from 'node:os';
import { bundle } from '../tests/harness/bundle.js';
import { launchChromium } from '../tests/harness/chromium.js';
import { reactVersion } from '../tests/harness/react.js';
import { reply, serve } from '../tests/harness/serve.js';

const ROUNDS = Number(process.env.ROUNDS ?? 11);
const BUTTONS = 5000;
const NAMES = ['ours', 'aria', 'floor'];

const script = await bundle('bench/page.jsx', { mode: 'production', minify: true });
const server = await serve(({ pathname }, response) => {
  // An isolated page gets a clock that is exact to 5 µs.
  response
    .setHeader('cross-origin-opener-policy', 'same-origin')
    .setHeader('cross-origin-embedder-policy', 'require-corp');
  if (pathname === '/page.js') reply(response, 'js', script);
  else
    reply(response, 'html', '<!doctype html><div id="app"></div><script src="/page.js"></script>');
});
const browser = await launchChromium();

/** Each subject has a page of its own, so that none pays for another's listeners or garbage. */
async function openPage() {
  const page = await (await browser.createBrowserContext()).newPage();
  const session = await page.createCDPSession();
  await page.goto(server.url);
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
  return { page, call, heap, onWindow };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

/** Runs `measure` for each key in turn, again and again. The first two rounds only warm up. */
async function medians(keys, measure, rounds = ROUNDS) {
  const samples = keys.map(() => []);
  for (let turn = -2; turn < rounds; turn++) {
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

async function mountAndWeigh({ call, heap }, name, count) {
  await call('clear');
  const empty = await heap();
  const mount = await call('mount', name, count);
  return { 'mount, ms': mount, 'heap per button, bytes': ((await heap()) - empty) / count };
}

const pages = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await openPage()])),
);
console.log(
  `${await browser.version()}, React ${reactVersion}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS}`,
);

const main = await medians(NAMES, async (name) => {
  const { call } = pages[name];
  const mounted = await mountAndWeigh(pages[name], name, BUTTONS);
  await call('rerender');
  await pages[name].heap();
  const grouped = {
    ...mounted,
    're-render all, ms': await call('rerender'),
    'hover and press 300, ms': await call('interact', 300),
  };
  await call('clear');
  await call('mount', name, BUTTONS, BUTTONS);
  return { ...grouped, 'the same, all 5,000 as siblings, ms': await call('interact', 300) };
});
for (const name of NAMES) {
  await pages[name].page.evaluate('document.body.style.display = ""');
  await pages[name].page.keyboard.press('Tab');
  await pages[name].call('checkRing');
}
console.log(`\n${BUTTONS} buttons, 15 components deep, in groups of 50`);
console.table(
  Object.fromEntries(
    Object.keys(main.ours).map((row) => [
      row,
      {
        ...Object.fromEntries(NAMES.map((name) => [name, main[name][row]])),
        'aria ÷ ours': round(main.aria[row] / main.ours[row]),
      },
    ]),
  ),
);

console.log('\nOur growth, by number of buttons');
console.table(
  await medians(
    [1000, 10_000, 50_000],
    async (count) => {
      const mounted = await mountAndWeigh(pages.ours, 'ours', count);
      const { move, key } = await pages.ours.call('perEvent');
      return {
        ...mounted,
        'move, µs': move,
        'key, µs': key,
        'listeners on the window': await pages.ours.onWindow(),
      };
    },
    5,
  ),
);

console.log('\nA touch among 10,000 rows, in ms, by hitSlop');
console.table(
  await medians(
    [30, 0],
    async (hitSlop) => (await pages.ours.call('clear'), pages.ours.call('touch', hitSlop)),
    5,
  ),
);

console.log('\nTab in a FocusScope of 1,000 controls, in ms');
console.table(
  await medians(
    ['ours', 'aria'],
    async (name) => {
      const { page, call } = pages[name];
      await call('clear');
      await call('showScope', name);
      for (const [shift, count] of [
        [true, 1],
        [false, 31],
      ]) {
        await page.keyboard[shift ? 'down' : 'up']('Shift');
        for (let stroke = 0; stroke < count; stroke++) await page.keyboard.press('Tab');
      }
      const [[, wrap, ...steps], focused] = await page.evaluate(
        '[tabTimes, document.activeElement.id]',
      );
      if (focused !== '30')
        throw new Error(`The benchmark is void: Tab in ${name} reached ${focused}.`);
      return { step: median(steps), wrap };
    },
    5,
  ),
);

await browser.close();
server.close();
