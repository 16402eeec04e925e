// Random pointers, fingers and keys on each app. A seed always draws the same numbers, though
// timers can still make two runs differ. To run long, or to play one seed again:
//
//   VITE_MONKEY_SEEDS=100-139 VITE_MONKEY_STEPS=600 npm run case -- apps/monkey
import { FileManager } from '../../../../../stories/file-manager/FileManager.tsx';
import { TaskBoard } from '../../../../../stories/task-board/TaskBoard.tsx';
import { devtools, errors, expect, keys, mouse, pen, test, warnings } from '../../../kit.jsx';
import { atRest, expectOpen, find, layers, show, tap, until } from '../recipes/stage.js';
import { leftovers, resizeTo } from './app.js';
import { createMonkey } from './randomUser.js';

const { VITE_MONKEY_SEEDS = '1-2', VITE_MONKEY_STEPS = '150' } = import.meta.env;
const [first, last = first] = VITE_MONKEY_SEEDS.split('-').map(Number);
const steps = Number(VITE_MONKEY_STEPS);
if (!(first <= last && steps > 0))
  throw new Error('Give VITE_MONKEY_SEEDS as 7 or 7-20, and VITE_MONKEY_STEPS as a count.');

/** How many steps come between two checks. A later step could hide what an earlier one left. */
const ROUND = 50;
/** More than an app can have open at once. */
const MOST_LAYERS = 6;

async function expectNothingLeft() {
  // No control is in the top left corner, unless two fingers have zoomed the page.
  await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  await until(() => visualViewport.scale === 1, 'the page to zoom out');
  await pen.move(1, 1);
  await mouse.move(1, 1);
  // A finger that gets no click presses a little after it is up, and may open a layer then.
  await until(() => !find('[data-pressed]'), 'every press to end');
  await atRest();
  for (
    let count = 0;
    count < MOST_LAYERS && (layers().length || find('[data-dragging]'));
    count++
  ) {
    // A form that has been changed asks first.
    if (find('[role=alertdialog]')) await tap(mouse, 'Discard');
    else await keys.press('Escape');
    await mouse.move(1, 1);
    await atRest();
  }
  await expect(() => [...leftovers(), ...errors, ...warnings], []);
}

/** Each app, and what is open and has focus after Ctrl+K. */
const APPS = {
  'Task board': [<TaskBoard />, ['Commands'], 'Run a command'],
  'File manager': [<FileManager />, [], 'Search'],
};

const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

for (const [seed, title, [app, ...afterwards]] of seeds.flatMap((one) =>
  Object.entries(APPS).map((entry) => [one, ...entry]),
)) {
  const name = `${title}: a monkey leaves nothing behind (seed ${seed})`;
  test(name, ['fingers', 'pen', 'devtools', 'minutes'], async () => {
    const isPhone = seed % 2 === 0;
    if (isPhone) await resizeTo(375, 600);
    await show(app);
    const monkey = createMonkey(seed);
    try {
      for (let step = 1; step <= steps; step++) {
        await monkey.step();
        if (step % ROUND && step < steps) continue;
        await monkey.letGo();
        await expectNothingLeft();
      }
      await keys.press('Control+k');
      await expectOpen(...afterwards);
    } catch (error) {
      const recent = monkey.history.slice(-ROUND - 10).join('; ');
      const got = error.got ? ` It got ${JSON.stringify(error.got)}.` : '';
      throw new Error(`${error.message}${got}\nThe last steps: ${recent}`, { cause: error });
    }
  });
}
