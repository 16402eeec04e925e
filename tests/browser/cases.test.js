// Runs each case of ./cases in a fresh page. A case asks for input over HTTP, so the same spec drives
// every engine. ENGINE, REACT and BUILD choose the browser, the React version and its build.
import { json } from 'node:stream/consumers';
import { afterAll, describe, test } from 'vitest';
import { bundle } from '../harness/bundle.js';
import { engines } from '../harness/engines.js';
import { mode, reactVersion } from '../harness/react.js';
import { reply, serve } from '../harness/serve.js';

const PAGE = `<!doctype html><html style="overscroll-behavior:none"><meta name="viewport" content="width=device-width">
<body style="margin:0"><div id="app"></div><script src="/cases.js"></script>`;

const engine = process.env.ENGINE ?? 'chromium';
const { start, cannot } = engines[engine];
const script = await bundle('tests/browser/page.js');
const driver = await start();
let opened;
let onResult;

const server = await serve(async ({ pathname }, response, request) => {
  if (pathname === '/cases.js') return reply(response, 'js', script);
  if (pathname === '/frame')
    return reply(response, 'html', '<button>one</button><button>two</button>');
  if (request.method !== 'POST') return reply(response, 'html', PAGE);
  const [method, ...parameters] = await json(request);
  await opened;
  if (method === 'finish') return (onResult(parameters[0]), reply(response, 'json', '{}'));
  const answer = await driver[method](...parameters).then(
    (value) => ({ value }),
    (error) => ({ error: error.message }),
  );
  reply(response, 'json', JSON.stringify(answer));
});

function visit(name) {
  const result = new Promise((resolve) => (onResult = resolve));
  opened = driver.open(`${server.url}/?case=${encodeURIComponent(name)}`);
  return result;
}

afterAll(async () => {
  await driver.close();
  server.close();
});

const cases = await visit('');

describe(`${engine}, React ${reactVersion}, ${mode}`, () => {
  for (const { name, needs, missing } of cases) {
    test(name, async ({ skip }) => {
      const reason = missing ?? needs.map((need) => cannot[need]).find(Boolean);
      if (reason) skip(reason);
      const failure = await visit(name);
      if (!failure) return;
      await driver.reset();
      throw new Error(failure);
    });
  }
});
