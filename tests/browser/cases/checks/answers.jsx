// Generated apps that answer our events by changing the page, and generated steps of a user. A failure prints its
// seed and its shortest steps. `SEED` and `RUNS` in the environment widen it.
import fc from 'fast-check';
import {
  AnsweringApp,
  CHANGES,
  ROW_HEIGHT,
  SETTINGS,
  SUBJECTS,
  TIMINGS,
} from '../../answeringApp.jsx';
import { $, errors, keys, mouse, render, test, wait } from '../../kit.jsx';
import { onBody } from '../../scenes.jsx';
import { RUNS, SEED } from '../../seed.js';
import { followListeners, followStarts } from './leftovers.js';

/** More answers than this in one task are a loop, which would freeze the page if the app did not stop. */
const MOST_IN_ONE_TASK = 150;
/** An app that answers for ever, a task at a time, is its own affair. This one stops for the rest of the step. */
const MOST_TASKS_IN_ONE_STEP = 4;
/** The library gives up after this many tries. */
const MOST_TRIES = 10;
/** Longer than the app's timers, and than the library waits for a click. */
const QUIET_MS = 90;

const OUR_ATTRIBUTES =
  '[data-pressed],[data-hovered],[data-focused],[data-focus-visible],[data-dragging],[data-drop-over],[data-highlighted],' +
  '[data-drag-active],[data-swiping],[data-pinching],[data-focus-within],[data-held],[tabindex],[inert]';

const rowAt = (row) => [100, (row + 0.5) * ROW_HEIGHT];
const strokes =
  (...all) =>
  () =>
    keys.press(...all);
const STEPS = {
  ...Object.fromEntries(
    [
      'ArrowDown',
      'ArrowUp',
      'Home',
      'End',
      'Tab',
      'Enter',
      'Escape',
      'Delete',
      'Shift+F10',
      '-',
    ].map((key) => [key, strokes(key)]),
  ),
  Space: strokes(' '),
  'Space, Down, Space': strokes(' ', 'ArrowDown', ' '),
  click: () => mouse.tap(...rowAt(2)),
  hover: () => mouse.move(...rowAt(3)),
  drag: () => mouse.drag(rowAt(1), rowAt(3), 3),
};

/** These leave the user on the same row, and so do these answers. */
const STAYING_STEPS = ['Delete', '-', 'Shift+F10'];
const KEEPING_CHANGES = ['swap', 'remount', 'move', 'suspend'];

const focusedRow = () => document.activeElement.dataset.name;
const isFocusInApp = () =>
  $('app').contains(document.activeElement) || document.activeElement.matches('[data-in-layer]');

function check(isTrue, problem) {
  if (!isTrue) throw new Error(problem);
}

/** Counts the app's answers, and stops them where they would not end. */
function createAnswers(rules) {
  const counts = { inTask: 0, mostInTask: 0, tasks: 0, all: 0 };
  function decide(event) {
    const answers = rules.filter((rule) => rule.event === event);
    if (!answers.length || counts.inTask > MOST_IN_ONE_TASK) return [];
    if (!counts.inTask) {
      if (counts.tasks >= MOST_TASKS_IN_ONE_STEP) return [];
      counts.tasks++;
      setTimeout(() => (counts.inTask = 0));
    }
    counts.all++;
    counts.mostInTask = Math.max(counts.mostInTask, ++counts.inTask);
    return answers;
  }
  async function quiet() {
    for (let seen; seen !== counts.all || $('app').textContent.includes('…');) {
      seen = counts.all;
      await wait(QUIET_MS);
    }
  }
  return { counts, decide, quiet };
}

async function playStep(step, { setting, rules }, { counts, quiet }, acted) {
  const before = { row: focusedRow(), isInApp: isFocusInApp() };
  const wasDragging = !!document.querySelector('[data-dragging]');
  Object.assign(counts, { mostInTask: 0, tasks: 0 });
  acted.length = 0;
  await (STEPS[step] ?? strokes(step))();
  await quiet();
  check(!errors.length, errors.splice(0).join());
  check(counts.mostInTask <= MOST_IN_ONE_TASK, `${step}: the page would have frozen`);
  if (step === 'Delete' && before.row && !wasDragging) {
    check(
      acted.every((row) => row === before.row),
      `Delete acted on ${acted}, and the user was on ${before.row}`,
    );
  }
  const active = $('list').getAttribute('aria-activedescendant');
  const highlighted = document.querySelector('[data-highlighted]')?.id ?? null;
  check(
    active === highlighted,
    `${step}: ${active} is the active option, and ${highlighted} is highlighted`,
  );

  const hasGivenUp = counts.mostInTask >= MOST_TRIES;
  const contains = setting === 'scope' || setting === 'modal';
  // Tab leaves a group, and so does a press where a row has gone. Nothing keeps focus for a list that is alone.
  const mayLeave = setting === 'alone' || (!contains && /Tab|click|drag/.test(step));
  // A drag from where a row has gone selects, and a scope moves no focus while that would end the selection.
  const isSelecting = contains && getSelection().type === 'Range';
  if (hasGivenUp || mayLeave || (step === 'drag' && isSelecting) || !before.isInApp) return;
  check(isFocusInApp(), `${step}: focus is on ${document.activeElement.localName}`);
  if (
    before.row &&
    STAYING_STEPS.includes(step) &&
    rules.every(({ change }) => KEEPING_CHANGES.includes(change))
  ) {
    // A row that is sorted out of a long list's view leaves focus on the list.
    const isOnList =
      document.activeElement.id === 'list' && !document.querySelector(`[data-name=${before.row}]`);
    check(
      isOnList || focusedRow() === before.row,
      `${step}: focus went from ${before.row} to ${focusedRow()}`,
    );
  }
}

async function play(subject, scene) {
  await mouse.move(780, 20);
  // React keeps its own listeners on a portal's container.
  await render(onBody(null));
  await render(null);
  const [listeners, unended] = [followListeners(), followStarts()];
  const page = document.documentElement.outerHTML;
  const answers = createAnswers(scene.rules);
  const controls = new Set();
  const acted = [];
  const keep = (control) => void (control && controls.add(control));
  try {
    await render(
      <AnsweringApp
        subject={subject}
        setting={scene.setting}
        decide={answers.decide}
        onAct={(row) => acted.push(row)}
        keep={keep}
      />,
    );
    (subject.hasOptions ? $('list') : document.querySelector('[data-name=row1]')).focus();
    await answers.quiet();
    for (const step of scene.steps) await playStep(step, scene, answers, acted);
  } finally {
    await render(null);
  }
  const leftovers = () => [
    ...listeners(),
    ...unended(),
    ...[...controls]
      .filter((control) => control.matches(OUR_ATTRIBUTES))
      .map((control) => control.outerHTML),
    ...(page === document.documentElement.outerHTML ? [] : [document.body.outerHTML]),
  ];
  // The guard against a double click and a drag's last message each stay for a second.
  for (let waits = 0; waits < 30 && leftovers().length; waits++) await wait(100);
  check(!leftovers().length, `Left behind: ${leftovers().join(', ')}`);
}

for (const [at, [name, subject]] of Object.entries(SUBJECTS).entries()) {
  const { steps = [], settings = Object.keys(SETTINGS) } = subject;
  for (const setting of settings) {
    const isGroup = /group|list/.test(setting);
    // Options are no group's items.
    if (subject.hasOptions && isGroup) continue;
    const rule = fc.record({
      event: fc.constantFrom(...subject.events, ...(isGroup ? ['onFocusMove'] : [])),
      change: fc.constantFrom(...Object.keys(CHANGES)),
      timing: fc.constantFrom('at once', ...Object.keys(TIMINGS)),
    });
    // Every run plays this one first.
    const swapsAtOnce = { event: subject.events[0], change: 'swap', timing: 'at once' };
    const scenes = fc.record({
      setting: fc.constant(setting),
      rules: fc.array(rule, { minLength: 1, maxLength: 2 }),
      steps: fc.array(fc.constantFrom(...Object.keys(STEPS), ...steps, ...steps), {
        maxLength: 10,
        size: 'max',
      }),
    });
    test(`Answers: ${name}, ${setting}`, ['minutes'], () =>
      fc.assert(
        fc.asyncProperty(scenes, (scene) => play(subject, scene)),
        {
          seed: SEED * 1000 + at * 10 + setting.length,
          numRuns: RUNS ?? 2,
          includeErrorInReport: true,
          examples: [
            [{ setting, rules: [swapsAtOnce], steps: ['ArrowDown', ...steps, 'Delete', 'click'] }],
          ],
        },
      ),
    );
  }
}
