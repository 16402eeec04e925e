// The part of the benchmark for sorting: a real mouse drags one row down a long list.
import { setTimeout as sleep } from 'node:timers/promises';
import { medians, pageFor, round } from './pages.js';

const NAMES = ['ours', 'ours, no slides', 'dnd-kit'];
const ROWS = 1000;
const DOWN_BY = 15;
const MOVES = 45;
const ROW_PX = 24;
const FROM = { x: 100, y: 54 };
const FRAME_MS = 16;

async function measure(name) {
  const { page, call, spentOn } = await pageFor(`sort ${name}`);
  await call('showRows', name, ROWS);
  await page.mouse.move(FROM.x, FROM.y);
  const { script, layout, all } = await spentOn(async () => {
    await page.mouse.down();
    for (let step = 1; step <= MOVES; step++) {
      await page.mouse.move(FROM.x, FROM.y + (ROW_PX * DOWN_BY * step) / MOVES);
      await sleep(FRAME_MS);
    }
    await page.mouse.up();
    await call('arrived');
  });
  return {
    'script, ms': script,
    'styles and layout, ms': layout,
    'all tasks, ms': all,
    'longest task over 50 ms': await call('checkSorted', 'row1', 1 + DOWN_BY),
  };
}

export async function sort() {
  const all = await medians(NAMES, measure, 3, 1);
  for (const row of Object.values(all)) {
    row['all tasks ÷ ours'] = round(row['all tasks, ms'] / all.ours['all tasks, ms']);
  }
  return [`A row dragged down by ${DOWN_BY} in a list of ${ROWS}, with rows that slide`, all];
}
