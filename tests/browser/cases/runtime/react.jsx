// React's own ways of rendering, none of which may change an outcome.
import { forwardRef, memo, Profiler, startTransition, Suspense, useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Drag, Focus, Hover, Press, useEvent, useHover, usePress } from 'react-responders';
import {
  $,
  Activity,
  Box,
  errors,
  expect,
  expectLog,
  log,
  mouse,
  render,
  say,
  State,
  test,
  touch,
  wait,
} from '../../kit.jsx';
import { Counter } from './Counter.compiled.jsx';

const never = new Promise(() => {});
function Suspend({ when }) {
  if (when) throw never;
  return null;
}

function Observer({ name, children }) {
  useEvent(Press, { onPress: say(name) });
  return children;
}

test('React: observers hear after the responder, innermost first, and only from below', async () => {
  const Item = memo(() =>
    createPortal(
      <Press onPress={say('own')}>
        <Observer name="below">
          <Box />
        </Observer>
      </Press>,
      document.body,
    ),
  );
  const Near = memo(
    forwardRef(function Near({ name }, _ref) {
      useEvent(Press, { onPress: say(name) });
      return <Item />;
    }),
  );
  for (const name of ['one', 'two', 'three']) {
    await render(
      <Observer name="far">
        <Near name={name} />
        <Observer name="sibling">
          <Box at={[300]} />
        </Observer>
      </Observer>,
    );
    await mouse.tap(150, 150);
    await mouse.tap(350, 150);
    await expectLog('own', name, 'far');
  }
});

test('React: a transition that never commits changes no handler', async () => {
  let change;
  function Page({ name }) {
    if (name === 'pending') throw never;
    return null;
  }
  const view = (name, set) => (
    (change = set),
    (
      <Observer name={`heard ${name}`}>
        <Press onPress={say(name)} disabled={name === 'pending'}>
          <Box />
        </Press>
        <Page name={name} />
      </Observer>
    )
  );
  await render(
    <Suspense>
      <State initial="committed">{view}</State>
    </Suspense>,
  );
  startTransition(() => change('pending'));
  await wait(50);
  await mouse.tap(150, 150);
  await expectLog('committed', 'heard committed');
});

const all = (
  <Hover onHoverChange={say('hover')}>
    <Press onPressChange={say('pressed')} onPress={say('press')}>
      <Box />
    </Press>
  </Hover>
);
const hiders = {
  'Suspense around it': [
    [],
    (hide) => (
      <Suspense>
        {all}
        <Suspend when={hide} />
      </Suspense>
    ),
  ],
  'Suspense inside it': [
    [],
    (hide) => (
      <Hover onHoverChange={say('hover')}>
        <Press onPressChange={say('pressed')} onPress={say('press')}>
          <Suspense>
            <Box />
            <Suspend when={hide} />
          </Suspense>
        </Press>
      </Hover>
    ),
  ],
  Activity: [['Activity'], (hide) => <Activity mode={hide ? 'hidden' : 'visible'}>{all}</Activity>],
};

for (const [name, [needs, view]] of Object.entries(hiders)) {
  test(
    `React: hiding by ${name} ends its interactions, and it works when shown again`,
    needs,
    async () => {
      await render(view(false));
      await mouse.down(150, 150);
      await render(view(true));
      await expect(
        () => [...log].sort(),
        ['hover false', 'hover true', 'pressed false', 'pressed true'],
      );
      await mouse.move(400, 400);
      await mouse.up();
      await render(view(false));
      log.length = 0;
      await mouse.tap(150, 150);
      await expectLog('hover true', 'pressed true', 'pressed false', 'press');
    },
  );
}

test('React: a press survives a keyed reordering', async () => {
  const view = (...ids) =>
    ids.map((id) => (
      <Press key={id} onPress={say(id)} onPressChange={say('pressed')}>
        <Box at={[id === 'a' ? 100 : 300]} />
      </Press>
    ));
  await render(view('a', 'b', 'c'));
  await mouse.down(150, 150);
  await render(view('b', 'c', 'a'));
  await mouse.up();
  await expectLog('pressed true', 'pressed false', 'a');
});

test('React: compiled code observes and reads state', async () => {
  await render(
    <Counter>
      <Box />
    </Counter>,
  );
  await mouse.tap(150, 150);
  await mouse.tap(150, 150);
  await expect(
    () => [$('counter').title, /useMemoCache|\bc\)?\(\d+\)|\$\[0\]/.test(String(Counter))],
    ['2 true', true],
  );
});

test('React: several roots share ownership, and keep their observers apart', async () => {
  await render(
    <Observer name="first">
      <Drag onDragEnd={say('drag')}>
        <Box />
      </Drag>
    </Observer>,
  );
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <Observer name="second">
      <Hover onHoverStart={say('hover')}>
        <Press>
          <Box at={[300]} />
        </Press>
      </Hover>
    </Observer>,
  );
  await mouse.down(150, 150);
  await mouse.move(550, 150, 6);
  await mouse.up();
  await mouse.tap(350, 150);
  await expectLog('drag', 'hover', 'second');
});

test('React: an interaction that nobody reads renders nothing', async () => {
  function Child() {
    log.push('render');
    return <Box tabIndex={0} />;
  }
  await render(
    <Profiler id="all" onRender={say('commit')}>
      <Observer name="heard">
        <Press>
          <Hover>
            <Focus>
              <Child />
            </Focus>
          </Hover>
        </Press>
      </Observer>
    </Profiler>,
  );
  log.length = 0;
  await mouse.tap(150, 150);
  await expectLog('heard');
});

for (const [name, needs, act] of [
  ['a click', [], () => mouse.tap(150, 150)],
  ['a timer', [], () => mouse.down(150, 150)],
  ['a tap on the slop', ['touch'], () => touch.tap(240, 150)],
]) {
  test(`React: updates from ${name} are discrete and batched`, needs, async () => {
    function Count({ count }) {
      useLayoutEffect(() => void (count && log.push(count)), [count]);
      return <Box />;
    }
    const bump = (set) => () => {
      set((count) => count + 1);
      set((count) => count + 1);
      queueMicrotask(() => queueMicrotask(say('microtasks over')));
    };
    await render(
      <State initial={0}>
        {(count, set) => (
          <Press hitSlop={50} onPress={bump(set)} onLongPress={bump(set)}>
            <Count count={count} />
          </Press>
        )}
      </State>,
    );
    await act();
    await expectLog(2, 'microtasks over');
    await mouse.move(500, 500);
    if (name === 'a timer') await mouse.up();
  });
}

test('React: updates from a move are continuous, so they wait for a task', async () => {
  function Card() {
    const hovered = useHover();
    useLayoutEffect(() => void (hovered && log.push('render')), [hovered]);
    return (
      <Hover onHoverStart={() => queueMicrotask(() => queueMicrotask(say('microtasks over')))}>
        <Box />
      </Hover>
    );
  }
  await render(<Card />);
  await mouse.move(150, 150);
  await expectLog('microtasks over', 'render');
});

test('React: a handler that throws is reported, and the others still run', async () => {
  function Button() {
    const fail = () => {
      throw new Error('A fault in a handler');
    };
    return (
      <Press onPressStart={fail} onPressEnd={fail} onPress={fail}>
        <Box id="a" title={String(usePress())} />
      </Press>
    );
  }
  await render(
    <Observer name="heard">
      <Button />
    </Observer>,
  );
  await mouse.tap(150, 150);
  await expectLog('heard');
  await expect(
    () => [$('a').title, errors.filter((error) => error.includes('A fault in a handler')).length],
    ['false', 3],
  );
  errors.length = 0;
});
