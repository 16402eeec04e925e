// Every two responders, nested both ways and side by side. A page that hangs is caught by the player's
// timeout, which runs outside the page. `PAIRS=all` plays them all, and otherwise `SEED` picks a sample.
import fc from 'fast-check';
import { Box, expect, keys, mouse, render, test, touch } from '../../kit.jsx';
import { PAIRS, SEED } from '../../seed.js';
import { followListeners, followStarts } from './leftovers.js';
import { RESPONDERS, wrapIn } from './responders.jsx';

const CONTENTS = {
  ordinary: (left) => (
    <Box at={[left, 100, 200, 200]} style={{ overflow: 'auto' }}>
      <button style={{ width: 180, height: 60 }}>a</button>
      <input role="combobox" />
      <div role="option" tabIndex={-1} style={{ height: 200 }}>
        b
      </div>
    </Box>
  ),
  empty: () => null,
  text: (left) => <Box at={[left, 100, 200, 200]}>Some words</Box>,
  'bare-text': () => 'Some words',
};

/** The content of the first and of the second. */
const MIXES = [
  'ordinary ordinary',
  'ordinary text',
  'text ordinary',
  'empty bare-text',
  'ordinary empty',
];

const ARRANGEMENTS = {
  around: (a, b, [outer, inner], props) =>
    wrapIn(
      a,
      <>
        {outer(400)}
        {wrapIn(b, inner(100), props[1])}
      </>,
      props[0],
    ),
  beside: (a, b, [first, second], props) => (
    <>
      {wrapIn(a, first(100), props[0])}
      {wrapIn(b, second(400), props[1])}
    </>
  ),
};

async function operate(show) {
  await show([]);
  await mouse.tap(150, 130);
  await mouse.drag([150, 130], [450, 130], 2);
  await mouse.wheel(50);
  await keys.press('Shift+F10', 'Escape');
  await touch.tap(450, 130);
  await touch.drag([150, 250], [150, 150], 2);
  await keys.press('Tab', 'ArrowDown', 'a', 'Enter', ' ', 'Escape', 'Shift+Tab');
  // Each is disabled in the middle of an interaction, and so is the whole unmounted.
  await mouse.down(150, 130);
  await mouse.move(170, 130);
  await show([{ disabled: true }]);
  await mouse.up();
  await keys.down(' ');
  await show([{}, { disabled: true }]);
  await keys.up(' ');
  await show([]);
  await mouse.down(150, 130);
  await mouse.move(170, 130);
  await render(null);
  await mouse.up();
}

async function playPair(a, arrangement, b) {
  await render(null);
  const listeners = followListeners();
  const unended = followStarts();
  const look = () => ({
    page: document.documentElement.outerHTML,
    styleSheets: document.adoptedStyleSheets.length,
    overflow: [document.documentElement, document.body].map((at) => getComputedStyle(at).overflow),
    listeners: listeners(),
    unended: unended(),
  });
  const before = look();
  for (const mix of MIXES) {
    const contents = mix.split(' ').map((name) => CONTENTS[name]);
    await operate((props) => render(ARRANGEMENTS[arrangement](a, b, contents, props)));
    await expect(() => ({ mix, ...look() }), { mix, ...before });
  }
}

// Each case has a fresh page, so a responder that reads a service which it has not declared throws here.
for (const name of RESPONDERS) {
  test(`Alone: ${name}`, ['touch'], async () => {
    const unended = followStarts();
    await operate(([props]) => render(wrapIn(name, CONTENTS.ordinary(100), props)));
    await expect(unended, []);
  });
}

const all = RESPONDERS.flatMap((a) =>
  RESPONDERS.flatMap((b) => (a <= b ? ['around', 'beside'] : ['around']).map((how) => [a, how, b])),
);

/** Each responder is in the sample at least this often as the first of a pair. */
const PER_RESPONDER = 3;
const sampleFor = (name, index) =>
  fc.sample(
    fc.shuffledSubarray(
      all.filter(([a]) => a === name),
      { minLength: PER_RESPONDER, maxLength: PER_RESPONDER },
    ),
    { seed: SEED + index, numRuns: 1 },
  )[0];

for (const pair of PAIRS === 'all' ? all : RESPONDERS.flatMap(sampleFor)) {
  test(`Pairs: ${pair.join(' ')}`, ['touch'], () => playPair(...pair));
}
