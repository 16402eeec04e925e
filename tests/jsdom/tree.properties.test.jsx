// The tree reader, as the public API shows it, against a plain model.
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { Fragment, startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { expect, test } from 'vitest';
import { above, between, createStage, Gate, hides, isShown, steps, trees } from './tree.model.jsx';

const isElement = ({ kind }) => kind === 'element' || kind === 'root';
const isPortal = ({ kind }) => kind === 'portal';
const elementOf = ({ id }) => document.querySelector(`[data-id="${id}"]`);
const idOf = (element) => Number(element.dataset.id);
const toggled = (ids, id) => (ids.includes(id) ? ids.filter((at) => at !== id) : [...ids, id]);

function compare(nodes, world, { contexts, heard }) {
  const shown = nodes.filter((node) => isShown(nodes, node, world));
  const elements = shown.filter(isElement);
  const responders = shown.filter(({ kind }) => kind === 'responder');

  for (const responder of responders) {
    const context = contexts.get(responder.id);
    const isTarget = (node) =>
      between(nodes, node, responder)?.every((at) => !isElement(at) && !isPortal(at));
    // React keeps what it has hidden in the page, so the model says nothing of that.
    const isHidden = (id) => above(nodes, nodes[id]).some((at) => world.hidden.includes(at.id));
    const targets = context.targets().map(idOf);
    expect(targets.filter((id) => !isHidden(id)).sort(), 'targets').toEqual(
      elements
        .filter(isTarget)
        .map(({ id }) => id)
        .sort(),
    );
    expect(
      elements.filter((node) => context.contains(elementOf(node))),
      'what is inside',
    ).toEqual(elements.filter((node) => between(nodes, node, responder)));
  }

  for (const node of elements) {
    const innermost = above(nodes, node).find((at) => at.kind === 'responder' || isPortal(at));
    const observers = innermost?.kind === 'responder' ? above(nodes, innermost) : [];
    fireEvent.click(elementOf(node));
    expect(heard.splice(0), 'observers').toEqual(
      observers
        .filter(({ kind }) => kind === 'observer')
        .map(({ id }) => `${id} hears ${innermost.id}`),
    );
  }
}

async function holds(nodes, script, strict) {
  const stage = createStage(nodes);
  const boundaries = nodes.filter(hides);
  const scopes = nodes.filter(({ kind }) => /scope/i.test(kind));
  let world = { absent: [], hidden: [] };
  let setWorld;
  function App() {
    const [own, set] = useState(world);
    useEffect(() => void (setWorld = set), []);
    return (
      <Suspense>
        {stage.drawAll(own)}
        <Gate closed={own.isSuspended || own.stuck !== undefined} />
      </Suspense>
    );
  }
  const { unmount } = render(<App />, { wrapper: strict ? StrictMode : Fragment });
  try {
    for (const { action, on } of script) {
      const absent = toggled(world.absent, on % nodes.length);
      if (action === 'abandoned') {
        const stuck = scopes[on % scopes.length]?.id ?? on % nodes.length;
        await act(async () => startTransition(() => setWorld({ ...world, absent, stuck })));
        compare(nodes, world, stage);
        world = { ...world };
      } else if (action === 'blink') {
        await act(async () => setWorld({ ...world, isSuspended: true }));
      } else if (action !== 'hide') {
        world = { ...world, absent };
      } else if (boundaries.length) {
        world = { ...world, hidden: toggled(world.hidden, boundaries[on % boundaries.length].id) };
      }
      const update = () => setWorld(world);
      await act(async () => (action === 'transition' ? startTransition(update) : update()));
      act(stage.sweep);
      compare(nodes, world, stage);
    }
  } finally {
    unmount();
    act(stage.sweep);
  }
}

test('targets, insides and observers are those of a plain model', async () => {
  const property = fc.asyncProperty(trees, steps, fc.boolean(), holds).afterEach(cleanup);
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 200),
    includeErrorInReport: true,
  });
});
