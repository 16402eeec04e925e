// A browser with a real window on the desktop. Its driver only opens and reads pages: all input comes through X.
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../harness/browsers.js';
import { launchLeanChromium } from '../../harness/chromium.js';
import { START_PATIENCE_MS, until } from './until.js';

/** Smaller than the screen, so that the mouse can leave it. */
const WINDOW = { width: 900, height: 700 };

const optionsFor = (env) => ({
  headless: false,
  env,
  defaultViewport: null,
  timeout: START_PATIENCE_MS,
});

const LAUNCHERS = {
  chromium: ({ env }, url) =>
    launchLeanChromium({ ...optionsFor(env), ignoreDefaultArgs: ['--enable-automation'] }, [
      '--force-renderer-accessibility',
      // No bar about the command line covers the page.
      '--test-type',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--window-size=${WINDOW.width},${WINDOW.height}`,
      url,
    ]),
  firefox: ({ env }, url) =>
    puppeteer.launch({
      ...optionsFor(env),
      browser: 'firefox',
      executablePath: findFirefox(),
      args: [`--width=${WINDOW.width}`, `--height=${WINDOW.height}`, url],
      extraPrefsFirefox: {
        // A driven Firefox would else pretend that its window always has focus.
        'focusmanager.testmode': false,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        // Nothing leaves the machine: the tests' own server is the proxy, and it passes nothing on.
        'network.proxy.type': 1,
        'network.proxy.http': '127.0.0.1',
        'network.proxy.http_port': Number(new URL(url).port),
        'network.proxy.ssl': '127.0.0.1',
        'network.proxy.ssl_port': Number(new URL(url).port),
      },
    }),
};

export const BROWSERS = Object.keys(LAUNCHERS);

/** Opens a window on the URL, which has the focus. Gives `{ page, close }`. */
export async function openBrowser(name, desktop, url) {
  const browser = await LAUNCHERS[name](desktop, url);
  async function findReadyPage() {
    const page = (await browser.pages()).find((one) => one.url().startsWith(url));
    // The page may be replaced while it is asked, as it loads.
    const isReady = await page
      ?.evaluate(() => !!window.stage && document.hasFocus())
      .catch(() => false);
    return isReady && page;
  }
  const page = await until(
    findReadyPage,
    () => `${name} did not show the page.`,
    START_PATIENCE_MS,
  );
  return { page, close: () => browser.close() };
}
