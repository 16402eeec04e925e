// One browser, which plays one case at a time, each in a fresh page. It is a process of its own, so its
// page has real focus. A case asks for input over HTTP, so the same spec drives every engine.
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { reply, serve } from './serve.js';

/** With these, React's development build traces each render for a debugger, at several times the cost. */
const NO_TRACING = 'delete console.createTask; delete console.timeStamp';

const PAGE = `<!doctype html><html style="overscroll-behavior:none"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><script>${NO_TRACING}</script>
<body style="margin:0"><div id="app"></div><script src="/cases.js"></script>`;

/** Ends a case that hangs. Each is far more than its kind of case needs on a busy machine. */
const TIMEOUT_MS = 60_000;
const LONG_TIMEOUT_MS = 280_000;

/** Slow enough to follow, and well under a long press. */
const SHOWN_STEP_MS = 100;

/** Notes what a call leaves behind for the next page: something held down, or a DevTools setting. */
function noteLeftovers(leftovers, [method, ...parameters]) {
  const note = (action, name) => {
    if (action === 'down') leftovers.add(name);
    if (action === 'up' || action === 'cancel') leftovers.delete(name);
  };
  if (method === 'cdp') leftovers.add('devtools');
  if (method === 'key') note(...parameters);
  if (method === 'pointer') {
    const [device, action, { id, button = 0 }] = parameters;
    note(action, `${device} ${id} ${button}`);
  }
}

/** With `isShown`, the browser can be seen, plays slowly, and has no time limit. */
export async function startPlayer(engine, { script, describeFailure }, isShown = false) {
  let driver = await engine.start({ isShown });
  let visits = 0;
  let current;

  async function answer(visit, call) {
    const [method, ...parameters] = call;
    if (visit !== current?.id) throw new Error('The case is over.');
    const { opened, finish, leftovers } = current;
    await opened;
    if (method === 'finish') return finish(parameters[0]);
    if (!driver[method])
      throw new Error(`It cannot play "${method}". Add that to the case's needs.`);
    noteLeftovers(leftovers, call);
    if (isShown) await sleep(SHOWN_STEP_MS);
    return driver[method](...parameters);
  }

  const server = await serve(async ({ pathname, searchParams }, response, request) => {
    if (pathname === '/cases.js') {
      response.setHeader('cache-control', 'max-age=3600, immutable');
      return reply(response, 'js', script);
    }
    if (pathname === '/frame')
      return reply(response, 'html', '<button>one</button><button>two</button>');
    if (request.method !== 'POST') return reply(response, 'html', PAGE);
    const outcome = await json(request)
      .then((call) => answer(searchParams.get('visit'), call))
      .then(
        (value) => ({ value }),
        (error) => ({ error: error.message }),
      );
    reply(response, 'json', JSON.stringify(outcome));
  });

  /** Opens a page, and resolves to what it finishes with. */
  async function restart() {
    await driver.close();
    driver = await engine.start({ isShown });
  }

  function visit(query, leftovers = new Set(), timeout = TIMEOUT_MS) {
    let timer;
    return new Promise((finish, fail) => {
      const id = String(++visits);
      const opened = driver.open(`${server.url}/?${new URLSearchParams({ ...query, visit: id })}`);
      current = { id, opened, finish, leftovers };
      opened.catch(fail);
      if (!isShown)
        timer = setTimeout(() => fail(new Error(`No result after ${timeout} ms.`)), timeout);
    }).finally(() => {
      clearTimeout(timer);
      current = undefined;
    });
  }

  return {
    async list() {
      const { cases, error } = await visit({});
      if (error) throw new Error(error);
      return cases;
    },
    async play({ file, name, needs }) {
      const leftovers = new Set();
      const timeout = needs.includes('minutes') ? LONG_TIMEOUT_MS : TIMEOUT_MS;
      try {
        const failure = describeFailure(
          await visit({ file, case: name }, leftovers, timeout),
          file,
        );
        // A case that fails may have tabbed out of the page, and Firefox never gives that focus again.
        if (!isShown && failure) await restart();
        else if (!isShown && leftovers.size) await driver.reset();
        return failure;
      } catch (error) {
        // The page hangs or the browser is gone, so the next case gets another.
        await restart();
        return `${error.message}\nThe case is in ${file}`;
      }
    },
    async close() {
      server.close();
      await driver.close();
    },
  };
}
