// Real input in Firefox and WebKit, as W3C action sequences.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findFirefox, findWebKit } from './browsers.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F4: '\uE034',
  F8: '\uE038',
  F10: '\uE03A',
  Meta: '\uE03D',
};

const moveTo = ({ x, y }) => ({
  type: 'pointerMove',
  x: Math.round(x),
  y: Math.round(y),
  duration: 0,
});

function inputFrom(perform) {
  return {
    pointer(pointerType, action, { x, y, id = 0, button = 0 }) {
      const move = moveTo({ x, y });
      const change = { type: action === 'down' ? 'pointerDown' : 'pointerUp', button };
      const actions =
        action === 'move'
          ? [move]
          : pointerType === 'touch' && action === 'down'
            ? [move, change]
            : [change];
      return perform([
        { type: 'pointer', id: pointerType + id, parameters: { pointerType }, actions },
      ]);
    },
    // One sequence, so that no round trip comes between its steps.
    flick(pointerType, [first, ...rest]) {
      const actions = [
        moveTo(first),
        { type: 'pointerDown', button: 0 },
        ...rest.map(moveTo),
        { type: 'pointerUp', button: 0 },
      ];
      return perform([
        { type: 'pointer', id: `${pointerType}0`, parameters: { pointerType }, actions },
      ]);
    },
    doubleClick() {
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [...click, { type: 'pause', duration: 30 }, ...click];
      return perform([
        { type: 'pointer', id: 'mouse0', parameters: { pointerType: 'mouse' }, actions },
      ]);
    },
    key: (action, key) =>
      perform([
        {
          type: 'key',
          id: 'keys',
          actions: [{ type: action === 'down' ? 'keyDown' : 'keyUp', value: KEYS[key] ?? key }],
        },
      ]),
    // WebKit sends only the difference from the last turn of the same wheel, so each turn gets a new one.
    wheel: (turn) =>
      perform([{ type: 'wheel', id: randomUUID(), actions: [{ type: 'scroll', ...turn }] }]),
  };
}

export async function startFirefox({ isShown }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    headless: !isShown,
    executablePath: findFirefox(),
    defaultViewport: { width: 800, height: 600 },
    extraPrefsFirefox: {
      'dom.w3c_touch_events.enabled': 1,
      // Work that no test needs, for each page that is left.
      'browser.sessionhistory.max_total_viewers': 0,
      'browser.sessionhistory.max_entries': 5,
      'browser.sessionstore.interval': 3_600_000,
      'places.history.enabled': false,
      'dom.ipc.processPrelaunch.enabled': false,
      'browser.chrome.site_icons': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      // Nothing leaves the machine: loopback bypasses this proxy, and no server listens on it.
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': await freePort(),
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': await freePort(),
    },
  });
  const page = await browser.newPage();
  // A case may end with a form that asks before the page is left.
  page.on('dialog', (dialog) => dialog.accept());
  // Puppeteer does not type this, so its version is pinned.
  const context = () => page.mainFrame().browsingContext;
  return {
    ...inputFrom((actions) => context().performActions(actions)),
    open: (url) => page.goto(url),
    reset: () => context().releaseActions(),
    close: () => browser.close(),
  };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

export async function startWebKit({ isShown }) {
  const { driver, xvfb, browser } = findWebKit();
  const screen = spawn(xvfb, ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const server = spawn(driver, [`--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, ...(!isShown && { DISPLAY: `:${String(display).trim()}` }) },
  });

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; !(await call('GET', '/status').catch(() => false)); tries++) {
    if (tries > 100) throw new Error('WebKitWebDriver did not start.');
    await sleep(100);
  }
  const capabilities = {
    alwaysMatch: { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } },
  };
  const session = `/session/${(await call('POST', '/session', { capabilities })).sessionId}`;
  await call('POST', `${session}/window/rect`, { width: 820, height: 700 });
  return {
    ...inputFrom((actions) => call('POST', `${session}/actions`, { actions })),
    open: (url) => call('POST', `${session}/url`, { url }),
    reset: () => call('DELETE', `${session}/actions`),
    async close() {
      await call('DELETE', session).finally(() =>
        [server, screen].forEach((child) => child.kill()),
      );
    },
  };
}
