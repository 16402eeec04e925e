// Plays a pasted recipe with real input.
import { problemsOn } from '../scratch-app.js';

/** Only a failing check waits this long. */
const PATIENCE_MS = 10_000;

const NO_ANIMATION = '*, ::after { animation: none !important; transition: none !important }';

function userOf(page) {
  const waitFor = (what, holds, ...parameters) =>
    page.waitForFunction(holds, { timeout: PATIENCE_MS }, ...parameters).catch(() => {
      throw new Error(`Waited in vain for ${what}.`);
    });

  /** `what` is a selector, or else a control's name that starts with a capital. */
  async function centreOf(what) {
    const found = await waitFor(
      what,
      (wanted) => {
        const isMoving = ({ playState }) => playState === 'running';
        if (document.getAnimations().some(isMoving)) return false;
        const element = /^[A-Z]/.test(wanted)
          ? [...document.querySelectorAll('button, [role]')].findLast(
              (one) => (one.ariaLabel ?? one.textContent.trim()) === wanted,
            )
          : document.querySelector(wanted);
        const box = element?.getBoundingClientRect();
        return box?.width && [box.x + box.width / 2, box.y + box.height / 2];
      },
      what,
    );
    return found.jsonValue();
  }

  return {
    page,
    hover: async (what) => page.mouse.move(...(await centreOf(what))),
    click: async (what, options) => page.mouse.click(...(await centreOf(what)), options),
    async press(strokes) {
      for (const chord of strokes.split(' ').map((stroke) => stroke.split('+'))) {
        for (const key of chord) await page.keyboard.down(key);
        for (const key of chord.reverse()) await page.keyboard.up(key);
      }
    },
    /** Drags by some px, or onto something. */
    async drag(what, to) {
      const [x, y] = await centreOf(what);
      const end = Array.isArray(to) ? [x + to[0], y + to[1]] : await centreOf(to);
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(...end, { steps: 5 });
      await page.mouse.up();
    },
    sees: centreOf,
    seesNo: (selector) =>
      waitFor(`${selector} to go`, (wanted) => !document.querySelector(wanted), selector),
    reads: (text) =>
      waitFor(`"${text}"`, (wanted) => document.body.innerText.includes(wanted), text),
    seesStyle: (selector, property, value) =>
      waitFor(
        `${selector} to have ${property}: ${value}`,
        (wanted, name, text) => {
          const element = document.querySelector(wanted);
          return element && getComputedStyle(element).getPropertyValue(name) === text;
        },
        selector,
        property,
        value,
      ),
  };
}

/** Gives the problems. */
export async function play(browser, url, mainUse, { isStill } = {}) {
  const page = await browser.newPage();
  const problems = problemsOn(page);
  await page.goto(url);
  if (isStill) await page.addStyleTag({ content: NO_ANIMATION });
  await page.waitForSelector('#root > *');
  await mainUse(userOf(page)).catch((error) => problems.push(error.message));
  await page.close();
  return problems.map((problem) => (isStill ? `With no animation: ${problem}` : problem));
}
