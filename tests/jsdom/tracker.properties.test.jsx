// Components that choose what to read by what they have read, under any order of writes.
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { Fragment, startTransition, StrictMode } from 'react';
import { observeRead, observeWrite, tracked } from 'react-responders/tracker';
import { expect, test } from 'vitest';

const KEYS = ['a', 'b', 'c', 'd'];
const key = fc.constantFrom(...KEYS);
const value = fc.nat(3);

/** What a component shows: a constant, a key, every key, a choice, a pair, or a tracked child. */
const { view } = fc.letrec((tie) => ({
  view: fc.oneof(
    { maxDepth: 4 },
    fc.record({ kind: fc.constantFrom('idle', 'key', 'key', 'whole'), key }),
    fc.record({
      kind: fc.constantFrom('if', 'if', 'pair', 'child'),
      key,
      first: tie('view'),
      second: tie('view'),
    }),
  ),
}));

const write = fc.record({ key, value, keyless: fc.constantFrom(false, false, false, true) });
const step = fc.record({
  writes: fc.array(write, { minLength: 1, maxLength: 3 }),
  inTransition: fc.boolean(),
});

function show(node, values, Child) {
  const read = () => {
    observeRead(values, node.key);
    return values[node.key];
  };
  const part = (name) => show(node[name], values, Child);
  switch (node.kind) {
    case 'idle':
      return 'idle';
    case 'key':
      return `${node.key}${read()}`;
    case 'whole':
      observeRead(values);
      return Object.values(values).join();
    case 'if':
      return part(read() % 2 ? 'first' : 'second');
    case 'pair':
      return (
        <>
          ({part('first')} {part('second')})
        </>
      );
    case 'child':
      return <Child node={node.first} values={values} />;
  }
}

const Plain = ({ node, values }) => show(node, values, Plain);
const Tracked = tracked(({ node, values }) => show(node, values, Tracked));

function freshText(node, values) {
  const { container, unmount } = render(<Plain node={node} values={values} />);
  const text = container.textContent;
  unmount();
  return text;
}

function holds(node, initial, steps, strict) {
  const values = { ...initial };
  const wrapper = strict ? StrictMode : Fragment;
  const { container } = render(<Tracked node={node} values={values} />, { wrapper });
  for (const { writes, inTransition } of steps) {
    const writeAll = () => {
      for (const { key, value, keyless } of writes) {
        values[key] = value;
        observeWrite(values, keyless ? undefined : key);
      }
    };
    act(() => (inTransition ? startTransition(writeAll) : writeAll()));
    expect(container.textContent).toBe(freshText(node, values));
  }
}

test('after any writes, the page equals a fresh render', () => {
  const initial = fc.record(Object.fromEntries(KEYS.map((name) => [name, value])));
  const steps = fc.array(step, { minLength: 4, maxLength: 12 });
  fc.assert(fc.property(view, initial, steps, fc.boolean(), holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 150),
  });
});
