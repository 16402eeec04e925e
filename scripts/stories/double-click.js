// Double-clicks a story's controls. The second click must find the first one's control, or else do nothing.
import { setTimeout as sleep } from 'node:timers/promises';

const CONTROL =
  'button, [role=option], [role=treeitem], [role=row][tabindex], [role=slider], input[type=checkbox]';

/** Between the presses of a double click, in ms. */
const PAUSES = { slow: 400, fast: 0 };

/** From the first release to the second. Systems count no slower pair of clicks as a double click. */
const LONGEST_MS = 490;

/** Of the controls that look alike, as a list's rows do, this many are tried. */
const MOST_ALIKE = 3;

/** Runs in the page. Gives the controls that the mouse can reach, each as its number among all. */
function chooseControls(selector, within, mostAlike) {
  const counts = new Map();
  return [...document.querySelectorAll(selector)].flatMap((control, number) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    const isReachable = control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    if (!isReachable || control.disabled || !control.closest(within)) return [];
    const look = `${control.role} ${control.className} ${control.parentElement.className}`;
    counts.set(look, (counts.get(look) ?? 0) + 1);
    return counts.get(look) <= mostAlike ? [number] : [];
  });
}

/** Runs in the page. Notes what each press lands on and when it ends. Gives the control's name, and where to click it. */
function watchControl(selector, number) {
  const control = document.querySelectorAll(selector)[number];
  const { x, y, width, height } = control.getBoundingClientRect();
  const nameOf = (element) => element.ariaLabel ?? element.textContent.trim();
  const name = nameOf(control);
  window.watched?.stop.abort();
  // Presses in one place count as one series, so each try is 12 px from the last.
  const side = window.watched?.side === 1 ? -1 : 1;
  const watched = { stop: new AbortController(), releases: [], side };
  const options = { capture: true, signal: watched.stop.signal };
  function noteLanding({ target }) {
    const isCovered = control.closest('[inert]') || target.closest('[data-popup], .backdrop');
    const isThere = control.isConnected && nameOf(control) === name;
    if (control.contains(target)) watched.landing = 'same';
    else watched.landing = isThere && !isCovered ? 'moved' : 'other';
  }
  window.addEventListener('pointerdown', noteLanding, options);
  window.addEventListener('pointerup', () => watched.releases.push(performance.now()), options);
  window.watched = watched;
  return [name, x + width / 2 + side * Math.min(6, width / 2 - 1), y + height / 2];
}

/** Runs in the page. Tooltips and logs follow the pointer, and not its clicks. */
function describePage() {
  const isLeftOut = (element) => element.closest('[role=tooltip], [role=log], [data-open=false]');
  const shown = [...document.querySelectorAll(':is(.stage, .backdrop, [data-popup]) *')];
  const describe = (element) =>
    [
      element.firstElementChild ? '' : element.textContent,
      element.ariaSelected,
      element.ariaPressed,
      element.checked,
    ].join('');
  return shown
    .filter((element) => !isLeftOut(element))
    .map(describe)
    .join('');
}

async function click(page, clickCount) {
  await page.mouse.down({ clickCount });
  await page.mouse.up({ clickCount });
}

/** The page, once no animation is under way that will end, and it has stopped changing. */
async function settledPage(page) {
  const isAtRest = () =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || effect.getComputedTiming().endTime > 1000,
      );
  for (let before, looks = 0; ; looks++) {
    await page.waitForFunction(isAtRest);
    const now = await page.evaluate(describePage);
    if (now === before || looks > 20) return now;
    before = now;
    await sleep(100);
  }
}

/** Starts the story afresh, and clicks a control once. Gives its name. */
async function clickAfresh(page, restart, number) {
  await page.mouse.move(0, 0);
  await restart();
  await page.waitForFunction(
    (selector, at) => document.querySelectorAll(selector)[at],
    {},
    CONTROL,
    number,
  );
  const [name, x, y] = await page.evaluate(watchControl, CONTROL, number);
  await page.mouse.move(x, y);
  await click(page, 1);
  return name;
}

/** A busy machine can stretch two clicks until they are no double click. Then it clicks again, with less of a pause. */
async function doubleClick(page, restart, number, pause) {
  for (let left = 8, wait = pause; left > 0; left--, wait /= 2) {
    const name = await clickAfresh(page, restart, number);
    await sleep(wait);
    await click(page, 2);
    const { landing, releases } = await page.evaluate(() => ({
      ...window.watched,
      stop: undefined,
    }));
    if (landing === 'same' || releases.at(-1) - releases[0] < LONGEST_MS) return { name, landing };
  }
  throw new Error('This machine is too busy to make a double click.');
}

/**
 * Tries the controls that lie `within` a selector. `restart` brings the story to its first state again. Gives the
 * problems, and how many controls it tried.
 */
export async function checkDoubleClicks(page, within, restart) {
  const problems = [];
  const numbers = await page.evaluate(chooseControls, CONTROL, within, MOST_ALIKE);
  for (const number of numbers) {
    let afterOneClick;
    for (const [speed, pause] of Object.entries(PAUSES)) {
      const { name, landing } = await doubleClick(page, restart, number, pause);
      if (landing === 'moved') problems.push(`"${name}" moves away in a ${speed} double click.`);
      if (landing !== 'other') continue;
      const afterTwo = await settledPage(page);
      afterOneClick ??= await clickAfresh(page, restart, number).then(() => settledPage(page));
      if (afterTwo !== afterOneClick) {
        problems.push(`A ${speed} double click on "${name}" also acts on what has come under it.`);
      }
    }
  }
  return { problems, tried: numbers.length };
}
