// What a case does and sees: real keys and a real mouse through X, and the page as it then is.
import { inspect, isDeepStrictEqual } from 'node:util';
import { until } from './until.js';

export function createUser(desktop, page) {
  const xdotool = (...words) => desktop.run('xdotool', ...words);

  /** Waits until `read`, which runs in the page, gives the value. */
  async function expectPage(read, wanted, ...parameters) {
    let got;
    const holds = async () =>
      isDeepStrictEqual((got = await page.evaluate(read, ...parameters)), wanted);
    await until(holds, () => `Expected ${inspect(wanted)}, but the page has ${inspect(got)}.`);
  }

  return {
    desktop,
    page,
    xdotool,
    expectPage,
    /** Waits for the whole list of what the scene's handlers have logged. */
    expectLog: (...wanted) => expectPage(() => window.stage.log, wanted),
    expectText: (selector, wanted) =>
      expectPage((at) => document.querySelector(at)?.textContent, wanted, selector),
    /** Replaces the scene by the one with a name. */
    show: (name) => page.evaluate((scene) => window.stage.show(scene), name),
  };
}
