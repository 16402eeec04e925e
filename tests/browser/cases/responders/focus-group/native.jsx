// The same generated markup and keys under the browser's `focusgroup` attribute and under FocusGroup.
// `SEED` and `RUNS` in the environment widen it. The intended differences, which it does not generate:
// - An item with `tabindex="-1"` is an item for us. The browser leaves it out.
// - Tab enters at the item that ARIA marks as chosen. The browser goes by `focusgroupstart`.
// - A nested group is one item for us. For the browser it is a tab stop of its own.
// - An input with `aria-hidden` is no item for us.
// - Typing finds an item, with `typeahead`.
import fc from 'fast-check';
import { FocusGroup } from 'react-responders';
import { $, expect, focusedId, keys, render, test } from '../../../kit.jsx';
import { RUNS, SEED } from '../../../seed.js';

const ITEMS = [
  '<button ID>b</button>',
  '<button ID disabled>b</button>',
  '<button ID aria-disabled="true">b</button>',
  '<button ID hidden>b</button>',
  '<a ID href="#">a</a>',
  '<span ID tabindex="0">s</span>',
  '<input ID type="checkbox">',
  '<input ID>',
  '<span>text</span>',
];
const WRAPPERS = [
  'IN',
  '<span>IN</span>',
  '<span inert>IN</span>',
  '<span style="display:none">IN</span>',
];
const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Tab', 'Shift+Tab'];
const AXES = { horizontal: 'inline', vertical: 'block', both: 'inline block' };

const part = fc
  .tuple(
    fc.constantFrom('IN', ...WRAPPERS),
    fc.array(fc.constantFrom(...ITEMS), { minLength: 1, maxLength: 2 }),
  )
  .map(([wrapper, items]) => wrapper.replace('IN', items.join('')));

const scenes = fc.record({
  html: fc.array(part, { minLength: 2, maxLength: 4 }).map((parts) => {
    let count = 0;
    return parts.join('').replaceAll('ID', () => `id="i${++count}"`);
  }),
  orientation: fc.constantFrom(...Object.keys(AXES)),
  wrap: fc.boolean(),
  dir: fc.constantFrom('ltr', 'rtl'),
  strokes: fc.array(fc.constantFrom(...KEYS), { minLength: 6, maxLength: 6 }),
});

async function visitsIn(group, strokes) {
  await render(null);
  await render(
    <>
      <input id="before" />
      {group}
      <input id="after" />
    </>,
  );
  $('before').focus();
  const visits = [];
  for (const stroke of ['Tab', ...strokes]) {
    // Tab stays in the page.
    const leaves = { before: 'Shift+Tab', after: 'Tab' }[focusedId()] === stroke;
    if (!leaves) await keys.press(stroke);
    visits.push(focusedId());
  }
  return visits;
}

const PER_CASE = 8;
const all = fc.sample(scenes, { seed: SEED, numRuns: RUNS ?? 24 });

for (let first = 0; first < all.length; first += PER_CASE) {
  test(
    `Native: FocusGroup moves as the focusgroup attribute does, from ${first}`,
    ['newOrders', 'long'],
    async () => {
      const ours = [];
      const browsers = [];
      for (const scene of all.slice(first, first + PER_CASE)) {
        const { html, orientation, wrap, dir, strokes } = scene;
        const props = { dir, dangerouslySetInnerHTML: { __html: html } };
        const native = (
          <div focusgroup={`toolbar ${AXES[orientation]} ${wrap ? 'wrap' : ''}`} {...props} />
        );
        const group = (
          <FocusGroup orientation={orientation} wrap={wrap}>
            <div {...props} />
          </FocusGroup>
        );
        browsers.push({
          scene: JSON.stringify(scene),
          visits: (await visitsIn(native, strokes)).join(),
        });
        ours.push({
          scene: JSON.stringify(scene),
          visits: (await visitsIn(group, strokes)).join(),
        });
      }
      await expect(() => [ours, ours.some(({ visits }) => /i\d/.test(visits))], [browsers, true]);
    },
  );
}
