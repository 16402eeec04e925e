// The same drags on dnd-kit's sortable and on ours, frame by frame. The slides are so slow that they stand still, and
// the case steps them through their frames itself. So nothing depends on how busy the machine is.
import { $, expect, keys, mouse, render, test, wait } from '../browser/kit.jsx';
import { range } from '../browser/scenes.jsx';
import { nextFrame } from '../browser/sorting.jsx';
import { OurBoard, TheirBoard } from '../browser/twoBoards.jsx';

const DURATION = 10_000_000;
const FRAMES = 6;

/** Where each row on screen shows, and the preview. The dragged row is only a placeholder. */
function picture(dragged) {
  const shown = [...document.querySelectorAll('[data-row],[data-drag-preview]')].flatMap(
    (element) => {
      const { left, top } = element.getBoundingClientRect();
      const name = element.matches('[data-drag-preview]') ? 'preview' : element.dataset.row;
      return name === dragged || top > 500 || top < -30 ? [] : [[name, [left, top]]];
    },
  );
  return new Map(shown);
}

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const movedBetween = (a, b) =>
  [...b].filter(([name, at]) => a.has(name) && distance(a.get(name), at) > 1).map(([name]) => name);

async function settle() {
  await wait(40);
  await nextFrame();
  await nextFrame();
}

/** Plays one step, and names the rows that jump in it, flicker under a shaking hand after it, or slide twice. */
async function faultsOf(step, dragged) {
  const faults = [];
  const note = (fault, names) => names.length && faults.push(`${fault} ${names.join('')}`);
  const rowsOnly = (names) => names.filter((name) => name !== 'preview');
  const before = picture(dragged);
  await (Array.isArray(step) ? mouse.move(...step) : step());
  await settle();
  const frames = [picture(dragged)];
  const jumped = movedBetween(before, frames[0]);
  note('jump', Array.isArray(step) ? rowsOnly(jumped) : jumped);
  if (before.has('preview') && !frames[0].has('preview')) {
    const { left, top } = document.querySelector(`[data-row=${dragged}]`).getBoundingClientRect();
    if (distance(before.get('preview'), [left, top]) > 1) faults.push('jump preview');
  }
  const animations = document.getAnimations();
  for (const frame of range(FRAMES)) {
    for (const animation of animations)
      animation.currentTime = (DURATION * (frame + 1)) / FRAMES - 1;
    frames.push(picture(dragged));
  }
  for (const animation of animations) animation.finish();
  await settle();
  const finishAll = () => document.getAnimations().forEach((animation) => animation.finish());
  finishAll();
  const last = frames.at(-1);
  note('second slide', movedBetween(last, picture(dragged)));
  const goesBack = (name) =>
    frames.some((frame, at) => {
      const [here, earlier] = [frame, frames[at - 1]].map((one) => one?.get(name));
      return (
        here && earlier && distance(here, last.get(name)) > distance(earlier, last.get(name)) + 1
      );
    });
  note('turns', [...last.keys()].filter(goesBack));
  if (!Array.isArray(step)) return faults;
  const flickered = new Set();
  for (const by of [2, -1, 0]) {
    await mouse.move(step[0] + by, step[1] + by);
    await nextFrame();
    finishAll();
    for (const name of rowsOnly(movedBetween(last, picture(dragged)))) flickered.add(name);
  }
  note('flicker', [...flickered]);
  return faults;
}

const drop = () => mouse.up();
const cancel = () => keys.press('Escape');
const MANY = [...'abcdefghijklmnopqrstuvwxyz'];

/** Each drag begins on the row at (40, 165). */
const SCENES = {
  'a list': {
    initial: ['abcde'],
    steps: { way: [40, 225], back: [40, 105], drop },
    order: 'acbde',
  },
  'a board, dropped': {
    initial: ['abcd', 'wxyz'],
    steps: { column: [300, 105], way: [300, 165], drop },
    order: 'abd wxcyz',
  },
  'a board, cancelled': {
    initial: ['abcd', 'wxyz'],
    steps: { way: [40, 105], column: [300, 105], cancel },
    order: 'abcd wxyz',
  },
  'rows of unequal height': {
    initial: ['abcde'],
    look: { heights: { d: 180 } },
    steps: { way: [40, 215], on: [40, 260], drop },
    order: 'abdce',
  },
  'a grid that wraps': {
    initial: ['abcdefghijk'],
    look: { isGrid: true },
    steps: { way: [110, 45], back: [180, 105], drop },
    order: 'abcdegfhijk',
  },
  'a scrolling column': {
    initial: [MANY.join('')],
    scroll: 300,
    steps: { way: [40, 285], drop },
    order: 'abcdefgijhklmnopqrstuvwxyz',
  },
  'an empty column': { initial: ['abcd', ''], steps: { column: [300, 300], drop }, order: 'abd c' },
  'a virtual list': {
    initial: [MANY.join('')],
    look: { isVirtual: true },
    scroll: 300,
    steps: { way: [40, 285], drop },
    order: 'cdefgijhklmnop',
  },
};

for (const [name, { initial, look, scroll = 0, steps, order }] of Object.entries(SCENES)) {
  for (const [subject, Board] of Object.entries({ ours: OurBoard, 'dnd-kit': TheirBoard })) {
    test(`Sorting, frame by frame: ${name}, on ${subject}`, async () => {
      await render(
        <Board initial={initial.map((ids) => [...ids])} look={{ ...look, duration: DURATION }} />,
      );
      $('column0').scrollTop = scroll;
      await settle();
      const dragged = document.elementFromPoint(40, 165).dataset.row;
      const faults = [];
      await mouse.down(40, 165);
      await mouse.move(46, 167);
      for (const [stepName, step] of Object.entries({ lift: [48, 168], ...steps })) {
        faults.push(...(await faultsOf(step, dragged)).map((fault) => `${stepName}: ${fault}`));
      }
      const shown = () => initial.map((_, at) => $(`column${at}`).textContent).join(' ');
      await expect(() => [shown(), faults], [order, []]);
    });
  }
}
