// Double-clicks a story's controls. The second click must find the first one's control, or else do nothing.
import { setTimeout as sleep } from 'node:timers/promises';

const CONTROL =
  'button, [role=option], [role=treeitem], [role=row][tabindex], [role=slider], input[type=checkbox]';

/** Between the presses of a slow double click. Systems allow 500 ms. */
const SLOW_MS = 400;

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

/** Runs in the page. Notes what each press lands on, and gives the control's name and its centre. */
function watchControl(selector, number) {
  const control = document.querySelectorAll(selector)[number];
  const { x, y, width, height } = control.getBoundingClientRect();
  const nameOf = (element) => element.ariaLabel ?? element.textContent.trim();
  const name = nameOf(control);
  window.noteLanding ??= (event) => window.landed(event);
  window.addEventListener('pointerdown', window.noteLanding, true);
  window.landed = ({ target }) => {
    const isCovered = !!control.closest('[inert]') || !!target.closest('[data-popup], .backdrop');
    const isThere = control.isConnected && nameOf(control) === name;
    if (control.contains(target)) window.landing = 'same';
    else window.landing = isThere && !isCovered ? 'moved' : 'other';
  };
  return [name, x + width / 2, y + height / 2];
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

async function settledPage(page) {
  await page.evaluate(async () => {
    for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
  });
  return page.evaluate(describePage);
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
    for (const speed of ['slow', 'fast']) {
      await page.mouse.move(0, 0);
      await restart();
      const [name, x, y] = await page.evaluate(watchControl, CONTROL, number);
      await page.mouse.move(x, y);
      await click(page, 1);
      if (speed === 'slow') {
        await sleep(SLOW_MS);
        afterOneClick = await page.evaluate(describePage);
      }
      await click(page, 2);
      const landing = await page.evaluate(() => window.landing);
      if (landing === 'moved') problems.push(`"${name}" moves away in a ${speed} double click.`);
      else if (landing === 'other' && (await settledPage(page)) !== afterOneClick) {
        problems.push(`A ${speed} double click on "${name}" also acts on what has come under it.`);
      }
    }
  }
  return { problems, tried: numbers.length };
}
