// Compares us with other libraries and with plain elements: production builds, in Chromium, taking turns.
// `npm run bench -- buttons tab` runs some of the parts.
import { drag } from './drag.js';
import { listParts } from './lists.js';
import { sort } from './sort.js';
import { close, median, medians, pageFor, round, setting, strike } from './pages.js';

const BUTTONS = 5000;
const REAL_PRESSES = 50;
const NAMES = ['pressable', 'hooks', 'aria', 'rendering', 'plain'];

async function mountAndWeigh({ call, heap }, name, count) {
  const empty = await heap();
  const mount = await call('mount', name, count);
  return { 'mount, ms': mount, 'heap per button, bytes': ((await heap()) - empty) / count };
}

async function measureButtons(name) {
  const subject = await pageFor(name);
  const { page, call, heap } = subject;
  const mounted = await mountAndWeigh(subject, name, BUTTONS);
  await call('rerender');
  await heap();
  const rerender = await call('rerender');
  await heap();
  const interact = await call('interact', 300);
  const warm = await call('interact', 300);
  await call('clear');
  await call('mount', name, BUTTONS, BUTTONS);
  const asSiblings = await call('interact', 300);
  await call('clear');
  await call('mount', name, 1, 1);
  await page.evaluate('document.body.style.display = ""');
  await strike(page, 'Tab', 1);
  await call('checkRing');
  await call('clear');
  return {
    ...mounted,
    're-render all, ms': rerender,
    'hover and press 300, ms': interact,
    'the same again, warm, ms': warm,
    'the same, all as siblings, ms': asSiblings,
  };
}

const parts = {
  async buttons() {
    const all = await medians(NAMES, measureButtons);
    const rowOf = (figure) => ({
      ...Object.fromEntries(NAMES.map((name) => [name, all[name][figure]])),
      'aria ÷ pressable': round(all.aria[figure] / all.pressable[figure]),
      'aria ÷ hooks': round(all.aria[figure] / all.hooks[figure]),
    });
    const rows = Object.keys(all.aria).map((figure) => [figure, rowOf(figure)]);
    return [`${BUTTONS} buttons, 15 components deep, in groups of 50`, Object.fromEntries(rows)];
  },

  async links() {
    async function measure(links) {
      const { page, call, heap } = await pageFor('pressable', links);
      const mount = await call('mount', 'pressable', BUTTONS);
      const keys = await page.$eval('button', (button) => Object.keys(button).join());
      if (keys.includes('__reactFiber$') !== (links === 'usual')) {
        throw new Error(`React's links are not ${links}.`);
      }
      await heap();
      return { 'mount, ms': mount, 'hover and press 300, ms': await call('interact', 300) };
    }
    const all = await medians(['usual', 'hidden'], measure);
    const ratios = Object.keys(all.usual).map((figure) => [
      figure,
      round(all.hidden[figure] / all.usual[figure]),
    ]);
    all['hidden ÷ usual'] = Object.fromEntries(ratios);
    return [`${BUTTONS} Pressables, with and without React's links on elements`, all];
  },

  async real() {
    async function measure(name) {
      const { page, call, spentOn } = await pageFor(name);
      const places = await call('showStyled', name, BUTTONS, REAL_PRESSES);
      const { script, layout, all } = await spentOn(async () => {
        for (const { x, y } of places) await page.mouse.click(x, y);
      });
      await call('checkPresses', REAL_PRESSES);
      return { 'script, ms': script, 'styles and layout, ms': layout, 'all tasks, ms': all };
    }
    const all = await medians(NAMES, measure, 5);
    for (const row of Object.values(all)) {
      row['aria ÷ this, script'] = round(all.aria['script, ms'] / row['script, ms']);
      row['aria ÷ this, all'] = round(all.aria['all tasks, ms'] / row['all tasks, ms']);
    }
    return [
      `Hover and press ${REAL_PRESSES} of ${BUTTONS} visible buttons, with a real mouse`,
      all,
    ];
  },

  async unrelated() {
    // One page for all, since pages differ by more than the effect that is looked for.
    const measure = async (name) => ({
      ms: await (await pageFor('unrelated')).call('unrelated', name),
    });
    const all = await medians(['plain', 'pressable', 'hooks'], measure);
    for (const row of Object.values(all)) row['÷ plain'] = round(row.ms / all.plain.ms);
    return ['Replacing 5,000 other elements while a button is hovered and focused', all];
  },

  async growth() {
    async function measure(count) {
      const subject = await pageFor('pressable');
      const mounted = await mountAndWeigh(subject, 'pressable', count);
      const { move, key } = await subject.call('perEvent');
      const listeners = await subject.onWindow();
      return { ...mounted, 'move, µs': move, 'key, µs': key, 'listeners on the window': listeners };
    }
    return ['Growth, by number of Pressables', await medians([1000, 10_000, 50_000], measure, 5)];
  },

  async slop() {
    const measure = async (hitSlop) => (await pageFor('hooks')).call('touch', hitSlop);
    return ['A touch among 10,000 rows, in ms, by hitSlop', await medians([30, 0], measure, 5)];
  },

  async tab() {
    async function measure(name) {
      const { page, call } = await pageFor(name);
      await call('showScope', name);
      await page.keyboard.down('Shift');
      await strike(page, 'Tab', 1);
      await page.keyboard.up('Shift');
      await strike(page, 'Tab', 31);
      const [, wrap, ...steps] = (await call('keyTimes', '30')).times;
      return { step: median(steps), wrap };
    }
    return [
      'Tab in a FocusScope of 1,000 controls, in ms',
      await medians(['ours', 'aria'], measure, 5),
    ];
  },

  ...listParts,

  drag,

  sort,

  async modal() {
    async function measure(count) {
      const open = async (name) => (await pageFor('ours')).call('openModal', name, count);
      return {
        'ModalScope, ms': await open('ours'),
        'inert and focus by hand, ms': await open('by hand'),
        'and a scroll lock by hand, ms': await open('by hand, locked'),
      };
    }
    return [
      'Opening a modal, by elements in the page',
      await medians([500, 5000, 50_000], measure, 5),
    ];
  },
};

try {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !Object.hasOwn(parts, name));
  if (unknown)
    throw new Error(
      `There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}.`,
    );
  console.log(setting);
  for (const name of asked.length ? asked : Object.keys(parts)) {
    const [title, table] = await parts[name]();
    console.log(`\n${title}`);
    console.table(table);
  }
} finally {
  await close();
}
