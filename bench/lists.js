// The parts of the benchmark for lists, tables and comboboxes. The keys are real.
import { median, medians, pageFor, round, strike } from './pages.js';

async function measure(scene, key, name, count) {
  const { page, call } = await pageFor(`list ${name}`);
  await call('showList', scene, name, count);
  // React Aria takes over a second for each key in the largest scenes.
  const strokes = name === 'aria' ? 3 : 20;
  for (let stroke = 0; stroke < strokes; stroke++) {
    await strike(page, key, 1);
    await call('frame');
  }
  const { times, renders } = await call('keyTimes', String(strokes));
  return { ms: median(times), renders: renders / strokes };
}

async function compare(scene, key, subjects, sizes = [1000, 10_000]) {
  // React Aria takes most of the time. `WITHOUT=aria` leaves it out.
  const names = subjects.filter((name) => name !== process.env.WITHOUT);
  const rows = {};
  for (const size of sizes) {
    const all = await medians(names, (name) => measure(scene, key, name, size), 3, 1);
    rows[size] = {
      ...Object.fromEntries(names.map((name) => [`${name}, ms`, all[name].ms])),
      [`ours ÷ ${names[1]}`]: round(all.ours.ms / all[names[1]].ms),
      'renders for a key': names.map((name) => all[name].renders).join(', '),
    };
  }
  return rows;
}

/** Tabs into the group, out of it, back in and back out. The time is all of the page's tasks, styles included. */
async function tabThrough(name, count) {
  const { page, call, spentOn } = await pageFor(`list ${name}`);
  await call('showList', 'buttons', name, count);
  async function tabTwice(arrivesAt) {
    for (let stroke = 0; stroke < 2; stroke++) {
      await strike(page, 'Tab', 1);
      await call('frame');
    }
    await call('keyTimes', arrivesAt);
  }
  const { all } = await spentOn(async () => {
    await tabTwice('after');
    await page.keyboard.down('Shift');
    await tabTwice('0');
    await page.keyboard.up('Shift');
  });
  return { ms: all / 4 };
}

export const listParts = {
  async group() {
    const rows = {};
    for (const size of [1000, 10_000]) {
      const all = await medians(['ours', 'by hand'], (name) => tabThrough(name, size), 5, 1);
      rows[size] = {
        'ours, ms': all.ours.ms,
        'by hand, ms': all['by hand'].ms,
        'ours ÷ by hand': round(all.ours.ms / all['by hand'].ms),
      };
    }
    return ['A Tab into or out of a group, by number of plain buttons', rows];
  },
  list: async () => [
    'An arrow in a list, by number of items',
    await compare('list', 'ArrowDown', ['ours', 'by hand', 'native', 'aria']),
  ],
  table: async () => [
    'An arrow in a table, by number of cells',
    await compare('table', 'ArrowDown', ['ours', 'by hand', 'aria']),
  ],
  toolbars: async () => [
    'Tab between two inputs, by number of toolbars in the page',
    await compare('toolbars', 'Tab', ['ours', 'by hand', 'native']),
  ],
  combobox: async () => [
    'An arrow in a combobox, by number of options',
    await compare('combobox', 'ArrowDown', ['ours', 'downshift'], [1000]),
  ],
};
