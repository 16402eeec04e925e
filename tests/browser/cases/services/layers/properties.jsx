// Modals and layers open, close, hide and are disabled in any order. `SEED` and `RUNS` widen it.
import fc from 'fast-check';
import { createElement, Suspense } from 'react';
import { Dismiss, FocusScope, ModalScope } from 'react-responders';
import { $, Box, expect, focusedId, keys, log, render, test } from '../../../kit.jsx';
import { onBody, tall } from '../../../scenes.jsx';
import { RUNS, SEED } from '../../../seed.js';

const KINDS = {
  modal: (props) => <ModalScope {...props} />,
  dismiss: (props) => <Dismiss {...props} />,
  scope: ({ disabled, children }) =>
    createElement(
      FocusScope,
      { contain: true, autoFocus: true, restoreFocus: true, disabled },
      children,
    ),
};

const layer = fc.record({
  kind: fc.constantFrom('modal', 'modal', 'dismiss', 'scope'),
  isNested: fc.boolean(),
  isPortalled: fc.boolean(),
});
const step = fc.record({
  on: fc.nat(2),
  to: fc.constantFrom('open', 'open', 'open', 'absent', 'disabled', 'hidden', 'escape'),
});
const scenarios = fc.tuple(
  fc.array(layer, { minLength: 3, maxLength: 3 }),
  fc.array(step, { minLength: 6, maxLength: 10 }),
  fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
);

const never = new Promise(() => {});
function Gate({ closed }) {
  if (closed) throw never;
  return null;
}

const makeInert = (element) => void element?.setAttribute('inert', '');

function view(layers, states) {
  function draw(id) {
    if (states[id] === 'absent') return null;
    const children = (
      <Box role="dialog" at={[100 + id * 120]}>
        <button id={`in-${id}`} />
        {layers[id + 1]?.isNested && draw(id + 1)}
      </Box>
    );
    const props = { children, disabled: states[id] === 'disabled', onDismiss: () => log.push(id) };
    const own = (
      <Suspense key={id}>
        {KINDS[layers[id].kind](props)}
        <Gate closed={states[id] === 'hidden'} />
      </Suspense>
    );
    return layers[id].isPortalled ? onBody(own) : own;
  }
  return (
    <>
      <p ref={makeInert} />
      <div style={{ height: 400 }} />
      <button id="opener" />
      {tall}
      {[0, 1, 2].map((id) => (
        <div key={id}>{!(id && layers[id].isNested) && draw(id)}</div>
      ))}
    </>
  );
}

const pageState = () => ({
  markup: document.documentElement.outerHTML,
  animations: document.getAnimations().length,
  scrollY,
  focus: focusedId(),
});

async function play([layers, steps, closingOrder]) {
  const states = ['absent', 'absent', 'absent'];
  const isOpen = (id) => states[id] === 'open' && (!id || !layers[id].isNested || isShown(id - 1));
  const isShown = (id) =>
    /open|disabled/.test(states[id]) && (!id || !layers[id].isNested || isShown(id - 1));
  await render(view(layers, states));
  $('opener').focus();
  scrollTo(0, 300);
  const before = pageState();
  const faults = [];
  for (const { on, to } of [...steps, ...closingOrder.map((on) => ({ on, to: 'absent' }))]) {
    if (to === 'escape') {
      await keys.press('Escape');
      const dismissed = log.splice(0);
      const open = layers.filter((_, id) => isOpen(id));
      const mustDismiss = open.length > 0 && open.every(({ kind }) => kind !== 'scope');
      if (dismissed.length > 1 || !dismissed.every(isOpen) || (mustDismiss && !dismissed.length))
        faults.push(`Escape dismissed [${dismissed}] in ${states}`);
    } else {
      states[on] = to;
      await render(view(layers, states));
    }
  }
  const context = JSON.stringify([layers, steps, closingOrder]);
  const changed = () => Object.entries(pageState()).filter(([name, now]) => now !== before[name]);
  await expect(() => [context, faults, changed()], [context, [], []]);
}

const PER_CASE = 6;
const all = fc.sample(scenarios, { seed: SEED, numRuns: RUNS ?? 24 });

for (let first = 0; first < all.length; first += PER_CASE) {
  test(`Layers: one Escape dismisses one at most, and the page ends as it began, from ${first}`, async () => {
    for (const scenario of all.slice(first, first + PER_CASE)) await play(scenario);
  });
}
