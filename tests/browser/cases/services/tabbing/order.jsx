// Tab order is the browser's. For generated dialogs, the stops that Tab visits in a scope, wrapping
// included, are those that it visits with no scope. `SEED` and `RUNS` in the environment widen it.
import fc from 'fast-check';
import { $, expect, keys, render, test, wait } from '../../../kit.jsx';
import { trap } from '../../../scenes.jsx';
import { RUNS, SEED } from '../../../seed.js';

const TALL = '<div style="height:90px">.</div>';

const LEAVES = [
  '<input ID>',
  '<button ID>b</button>',
  '<textarea ID></textarea>',
  '<select ID><option>a</option></select>',
  '<a ID href="#">a</a>',
  '<a ID>no link</a>',
  '<div ID contenteditable>editor</div>',
  '<input ID type="radio" name="r">',
  '<input ID type="radio" name="r"><input ID type="radio" name="r" checked>',
  '<input ID disabled>',
  '<input ID type="hidden">',
  '<span ID tabindex="-1">s</span>',
  '<span ID tabindex="0">s</span>',
  '<input ID tabindex="1">',
  '<input ID tabindex="2">',
  '<svg width="20" height="20"><a ID href="#"><rect width="20" height="20"/></a></svg>',
  `<div ID style="height:30px;overflow:auto">${TALL}</div>`,
];

const WRAPPERS = [
  '<div>IN</div>',
  '<div hidden>IN</div>',
  '<div inert>IN</div>',
  '<div style="visibility:hidden">IN</div>',
  '<div style="display:contents">IN</div>',
  '<fieldset disabled>IN</fieldset>',
  '<details><summary ID>s</summary>IN</details>',
  '<details open><summary ID>s</summary>IN</details>',
  `<div ID style="height:30px;overflow:auto">${TALL}IN</div>`,
  '<div><template shadowrootmode="open">IN</template></div>',
  '<div><template shadowrootmode="open"><input ID><slot></slot><input ID></template>IN</div>',
  '<div popover="manual" data-popover>IN</div><input ID><button ID data-invoker>p</button>',
];

const leaves = fc
  .array(fc.constantFrom(...LEAVES), { minLength: 1, maxLength: 2 })
  .map((all) => all.join(''));
// Firefox's own Tab never reaches a positive tab index in a popover. In a scope it does.
const isUnreachable = ([wrapper, inside]) =>
  /Firefox/.test(navigator.userAgent) && /popover/.test(wrapper) && /tabindex="[12]"/.test(inside);
const wrapped = fc
  .tuple(fc.constantFrom(...WRAPPERS), leaves)
  .filter((part) => !isUnreachable(part))
  .map(([wrapper, inside]) => wrapper.replace('IN', inside));
const dialogs = fc.array(fc.oneof(leaves, wrapped), { minLength: 1, maxLength: 3 }).map((parts) => {
  let count = 0;
  return parts.join('').replaceAll('ID', () => `id="s${++count}"`);
});

function fill(html) {
  $('dialog').setHTMLUnsafe(html);
  const invokers = document.querySelectorAll('[data-invoker]');
  document.querySelectorAll('[data-popover]').forEach((popover, at) => {
    invokers[at].popoverTargetElement = popover;
    invokers[at].click();
  });
}

function stop(root = document) {
  const { activeElement } = root;
  return activeElement.shadowRoot?.activeElement
    ? stop(activeElement.shadowRoot)
    : activeElement.id;
}

async function step(stroke) {
  await keys.press(stroke);
  await wait(0);
  return stop();
}

/** The page's own positive tab indexes come first and its plain stop last, so these two enclose all. */
async function browsersOrder(html, stroke) {
  await render(
    <div key="plain">
      <input id="start" tabIndex={1} />
      <div id="dialog" />
      <input id="end" />
    </div>,
  );
  fill(html);
  const [from, to] = stroke === 'Tab' ? ['start', 'end'] : ['end', 'start'];
  const stops = [];
  $(from).focus();
  for (let id = await step(stroke); id !== to; id = await step(stroke)) {
    if (stops.push(id) > 30) throw new Error(`Tab never leaves ${html}`);
  }
  return stops;
}

const find = (id, root = document) =>
  root.getElementById(id) ??
  [...root.querySelectorAll('div')]
    .map((at) => at.shadowRoot && find(id, at.shadowRoot))
    .find(Boolean);

async function scopesOrder(html, stroke, stops) {
  await render(
    <div key="scoped">
      <input id="start" tabIndex={1} />
      {trap(<div id="dialog" />, { autoFocus: false })}
      <input id="end" />
    </div>,
  );
  fill(html);
  find(stops.at(-1)).focus();
  const seen = [];
  while (seen.length < stops.length) seen.push(await step(stroke));
  return seen;
}

const PER_CASE = 6;
const all = fc.sample(dialogs, { seed: SEED, numRuns: RUNS ?? 24 });

for (let first = 0; first < all.length; first += PER_CASE) {
  test(
    `Order: Tab in a scope visits what the browser would, dialogs from ${first}`,
    ['long'],
    async () => {
      const differences = [];
      let compared = 0;
      for (const html of all.slice(first, first + PER_CASE)) {
        for (const stroke of ['Tab', 'Shift+Tab']) {
          const stops = await browsersOrder(html, stroke);
          const seen = stops.length ? await scopesOrder(html, stroke, stops) : [];
          compared += stops.length;
          if (seen.join() !== stops.join())
            differences.push(`${stroke} gave ${seen}, not ${stops}, in ${html}`);
        }
      }
      await expect(() => [compared > 0, differences], [true, []]);
    },
  );
}
