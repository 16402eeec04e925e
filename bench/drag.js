// The part of the benchmark for drag and drop: one whole drag with a real mouse.
import { medians, pageFor, round } from './pages.js';

const NAMES = ['ours', 'dnd-kit', 'pragmatic'];
const MOVES = 40;
const FROM = { x: 100, y: 130 };
const TO = { x: 660, y: 410 };

async function measure(name, count) {
  const { page, call, heap, spentOn } = await pageFor(`drag ${name}`);
  const empty = await heap();
  const mount = await call('showTargets', name, count);
  const bytes = ((await heap()) - empty) / count;
  async function moveBy(steps, from, to) {
    for (let step = 1; step <= steps; step++) {
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps;
      await page.mouse.move(along('x'), along('y'));
      await call('frame');
    }
  }
  const lifted = { x: FROM.x + 14, y: FROM.y + 7 };
  await page.mouse.move(FROM.x, FROM.y);
  const start = await spentOn(async () => {
    await page.mouse.down();
    await moveBy(2, FROM, lifted);
  });
  const moves = await spentOn(() => moveBy(MOVES, lifted, TO));
  const end = await spentOn(async () => {
    await page.mouse.up();
    await call('frame');
  });
  const total = (figure) => start[figure] + moves[figure] + end[figure];
  return {
    'script, ms': total('script'),
    'all tasks, ms': total('all'),
    'script for a move, ms': moves.script / MOVES,
    renders: await call('checkDrop', FROM, TO),
    'mount, ms': mount,
    'heap per target, bytes': bytes,
  };
}

export async function drag() {
  const rows = {};
  for (const count of [500, 5000]) {
    const all = await medians(NAMES, (name) => measure(name, count), 3, 1);
    for (const name of NAMES) {
      const ratio = round(all[name]['script, ms'] / all.ours['script, ms']);
      rows[`${count}, ${name}`] = { ...all[name], 'script ÷ ours': ratio };
    }
  }
  return [`A drag of ${MOVES} moves, by number of targets`, rows];
}
