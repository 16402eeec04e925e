import { act, render, screen } from '@testing-library/react';
import {
  createElement,
  createRef,
  forwardRef,
  memo,
  startTransition,
  StrictMode,
  Suspense,
  useLayoutEffect,
  useState,
} from 'react';
import { renderToString } from 'react-dom/server';
import { observeRead, observeWrite, tracked } from 'react-responders/tracker';
import { expect, test } from 'vitest';
import { heard, say } from './helpers.jsx';

const model = (values) =>
  new Proxy(values, {
    get: (_, key) => (observeRead(values, key), values[key]),
    set: (_, key, value) => ((values[key] = value), observeWrite(values, key), true),
  });

const write = (target, values) => act(() => void Object.assign(target, values));
const Show = tracked(function Show({ read, name = 'render' }) {
  say(name)();
  return <p>{read()}</p>;
});
const text = () => document.body.textContent;

test('a write re-renders what read it, and no parent or sibling', () => {
  const point = model({ x: 1, y: 2 });
  const Parent = tracked(
    () => (
      say('parent')(),
      (
        <>
          <Show name="x" read={() => point.x} />
          <Show name="y" read={() => point.y} />
        </>
      )
    ),
  );
  render(<Parent />);
  heard();
  write(point, { x: 5, unread: 1 });
  expect([heard(), text()]).toEqual([['x'], '52']);
});

test('it depends on its last render only, and on nothing once unmounted', () => {
  const state = model({ useA: true, a: 'a', b: 'b' });
  const { unmount } = render(<Show read={() => (state.useA ? state.a : state.b)} />);
  write(state, { useA: false });
  heard();
  write(state, { a: 'A' });
  expect(heard()).toEqual([]);
  write(state, { b: 'B' });
  expect([heard(), text()]).toEqual([['render'], 'B']);
  unmount();
  write(state, { b: 'C' });
  expect(heard()).toEqual([]);
});

test('reads through helpers and cycles count, under Strict Mode too', () => {
  const [a, b] = [model({ name: 'a' }), model({ name: 'b' })];
  a.next = b;
  b.next = a;
  const walk = (from, steps) => (steps ? from.name + walk(from.next, steps - 1) : '');
  render(<Show read={() => walk(a, 3)} />, { wrapper: StrictMode });
  write(b, { name: 'B' });
  expect(text()).toBe('aBa');
});

test('with no key, a read hears every write and a write reaches every read', () => {
  const list = {};
  render(
    <>
      <Show name="whole" read={() => observeRead(list)} />
      <Show name="one" read={() => observeRead(list, 0)} />
    </>,
  );
  heard();
  act(() => observeWrite(list, 1));
  expect(heard()).toEqual(['whole']);
  act(() => observeWrite(list));
  expect(heard()).toEqual(['whole', 'one']);
});

test('a write between rendering and subscribing is not missed', () => {
  const point = model({ x: 1 });
  const move = () => void (point.x = 2);
  function Mover() {
    useLayoutEffect(move, []);
  }
  render(
    <>
      <Show read={() => point.x} />
      <Mover />
    </>,
  );
  expect(text()).toBe('2');
});

test('an abandoned render subscribes to nothing, and the committed one still hears', async () => {
  const state = model({ a: 'a', b: 'b' });
  const never = new Promise(() => {});
  const Page = tracked(function Page() {
    const [name, setName] = useState('a');
    const value = state[name];
    say(name)();
    if (name === 'b') throw never;
    return <button onClick={() => startTransition(() => setName('b'))}>{value}</button>;
  });
  render(
    <Suspense>
      <Page />
    </Suspense>,
  );
  await act(async () => screen.getByRole('button').click());
  heard();
  write(state, { b: 'B' });
  expect(heard()).toEqual([]);
  await write(state, { a: 'A' });
  expect(text()).toBe('A');
});

test('a write in the middle of a transition does not tear', async () => {
  const point = model({ x: 1 });
  // A write while React yields, played by a component between the two readers.
  const writeOnce = () => void (point.x === 1 && (point.x = 2));
  const Between = () => writeOnce();
  function Page() {
    const [shown, setShown] = useState(false);
    useLayoutEffect(() => void (shown && say(text())()));
    const readers = (
      <>
        <Show name="" read={() => point.x} />
        <Between />
        <Show name="" read={() => point.x} />
      </>
    );
    return shown ? readers : <button onClick={() => startTransition(() => setShown(true))} />;
  }
  render(<Page />);
  await act(async () => screen.getByRole('button').click());
  expect(heard().filter(Boolean)).toEqual(['22']);
});

test('it renders on the server', () => {
  const point = model({ x: 1 });
  expect(renderToString(<Show read={() => point.x} />)).toBe('<p>1</p>');
});

test('it takes memo and forwardRef, and refuses what it cannot track', () => {
  const point = model({ x: 1 });
  const ref = createRef();
  const Field = tracked(memo(forwardRef((_, forwarded) => <p ref={forwarded}>{point.x}</p>)));
  render(<Field ref={ref} />);
  write(point, { x: 2 });
  expect(ref.current.textContent).toBe('2');
  expect(() => tracked(<p />)).toThrow('tracked: an object is not a function component');
  expect(() => observeRead('x')).toThrow('observeRead: the model is "x"');
});

test('a write shows, also when the next render reads fewer keys', () => {
  const state = model({ active: true, x: 0 });
  render(<Show read={() => (state.active ? state.x : 'idle')} />);
  write(state, { x: 1 });
  write(state, { active: false });
  expect(text()).toBe('idle');
});

const withDefaults = (Component, defaultProps) => Object.assign(Component, { defaultProps });
const label = ({ first = 'none', second = 'none' }) => `${first} ${second}`;

test.each(
  Object.entries({
    'a function': () => withDefaults((props) => label(props), { first: 'own' }),
    forwardRef: () =>
      withDefaults(
        forwardRef((props, _) => label(props)),
        { first: 'own' },
      ),
    'memo and the function in it': () =>
      withDefaults(
        memo(withDefaults((props) => label(props), { first: 'inner', second: 'inner' })),
        { first: 'own' },
      ),
  }),
)('the defaultProps of %s apply as they do without it', (_, create) => {
  const [Plain, Tracked] = [create(), tracked(create())];
  const textOf = (element) => render(element).container.textContent;
  expect(textOf(<Tracked />)).toBe(textOf(<Plain />));
  // React 19 has dropped them for JSX, but not for `createElement`.
  expect(textOf(createElement(Tracked))).toBe(textOf(createElement(Plain)));
  expect(textOf(createElement(Tracked))).toMatch(/^own /);
  expect(textOf(createElement(Tracked, { first: 'given' }))).toMatch(/^given /);
  // React 18.3 says that they are deprecated.
  const others = console.error.mock.calls.filter(
    ([text]) => !/Support for defaultProps/.test(text),
  );
  expect(others).toEqual([]);
  console.error.mockClear();
});
