import { createRef, useState } from 'react';
import { FormScope, useFormDirty } from 'react-responders';
import {
  $,
  expect,
  expectLog,
  keys,
  render,
  say,
  State,
  test,
  useActionState,
  wait,
} from '../../../kit.jsx';
import { range, tapOn, Watch } from '../../../scenes.jsx';

const scope = (children, props) => (
  <FormScope onDirtyChange={say('dirty')} {...props}>
    <form id="form" onSubmit={(event) => event.preventDefault()}>
      {children}
    </form>
  </FormScope>
);

function Loaded({ data = '', ...props }) {
  const [state, setState] = useState({ data, text: data });
  if (state.data !== data) setState({ data, text: data });
  return (
    <input
      id="a"
      name="a"
      value={state.text}
      onChange={({ target }) => setState({ data, text: target.value })}
      {...props}
    />
  );
}

async function type(...strokes) {
  $('a').focus();
  await keys.press('End', ...strokes);
}

test('FormScope: data that loads late is the baseline, also in a focused or a hidden field', async () => {
  const view = (data) =>
    scope(
      <>
        <Loaded data={data} />
        <input type="hidden" name="token" value={data} />
      </>,
    );
  await render(view(''));
  await tapOn('a');
  await wait(200);
  await render(view('Ann'));
  await expectLog();
  await type('x', 'Backspace');
  await expectLog('dirty true', 'dirty false');
  await render(view('Bea'));
  await expectLog();
});

test('FormScope: disabling a field changes nothing, and the app putting it back makes it clean', async () => {
  await render(scope(<Loaded data="Ann" />));
  await type('x');
  await render(scope(<Loaded data="Ann" disabled />));
  await expectLog('dirty true');
  await render(scope(<Loaded data="Other" />));
  await render(scope(<Loaded data="Ann" />));
  await expectLog('dirty false');
});

test('FormScope: a button that puts a checkbox back makes it clean', async () => {
  await render(
    scope(
      <State initial={false}>
        {(on, set) => (
          <>
            <input id="a" type="checkbox" checked={on} onChange={() => set(!on)} />
            <button id="undo" onClick={() => set(false)}>
              Undo
            </button>
          </>
        )}
      </State>,
    ),
  );
  await tapOn('a');
  $('undo').focus();
  await keys.press('Enter');
  await expectLog('dirty true', 'dirty false');
});

test('FormScope: baselineKey takes the values of the last submit, so what was typed meanwhile stays dirty', async () => {
  const view = (baselineKey) =>
    scope(
      <>
        <Loaded />
        <input id="b" />
        <button />
      </>,
      { baselineKey },
    );
  await render(view(0));
  await type('x', 'Enter', 'y', 'Tab', 'z');
  await render(view(1));
  await expectLog('dirty true');
  await keys.press('Backspace');
  await expectLog();
  await type('Backspace');
  await expectLog('dirty false');
  await type('z');
  await render(view(2));
  await expectLog('dirty true', 'dirty false');
});

test('FormScope: a submit proves no save, and after a reset the fields are compared again', async () => {
  await render(
    scope(
      <>
        <input id="a" />
        <Loaded id="b" name="b" />
        <button />
        <button id="clear" type="reset">
          Reset
        </button>
      </>,
    ),
  );
  await type('x', 'Enter');
  await expectLog('dirty true');
  await tapOn('clear');
  await expectLog('dirty false');
  await type('Tab', 'y');
  $('form').reset();
  await expectLog('dirty true');
});

test(
  'FormScope: an action that fails or saves, after which React resets the form',
  ['formActions'],
  async () => {
    function Profile() {
      const [state, action] = useActionState(
        async (last, data) => {
          await wait(50);
          const name = data.get('name');
          return name.endsWith('1') ? { name, saves: last.saves + 1 } : { ...last, name };
        },
        { name: 'Ann', saves: 0 },
      );
      return (
        <FormScope baselineKey={state.saves} onDirtyChange={say('dirty')}>
          <form action={action}>
            <input id="a" name="name" defaultValue={state.name} />
          </form>
        </FormScope>
      );
    }
    await render(<Profile />);
    await type('x', 'Enter');
    await wait(200);
    await expectLog('dirty true');
    await type('1', 'Enter');
    await expectLog('dirty false');
  },
);

test('FormScope: an edited field that unmounts stays dirty, and comes back with its baseline', async () => {
  function Tabs() {
    const [text, setText] = useState('Ann');
    const [isShown, setShown] = useState(true);
    return (
      <>
        <button id="tab" type="button" onClick={() => setShown(!isShown)}>
          Tab
        </button>
        {isShown && (
          <section>
            <input
              id="a"
              name="name"
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
            <input type="hidden" name="section" value="1" />
          </section>
        )}
      </>
    );
  }
  await render(scope(<Tabs />));
  await tapOn('tab');
  await tapOn('tab');
  await expectLog();
  await type('x');
  await tapOn('tab');
  await expectLog('dirty true');
  await tapOn('tab');
  await expectLog();
  await type('Backspace');
  await expectLog('dirty false');
});

test('FormScope: a field that comes back as it first was is clean', async () => {
  const view = (key) => scope(key && <input key={key} id="a" name="name" defaultValue="Ann" />);
  await render(view(1));
  await type('x');
  await render(view(null));
  await expectLog('dirty true');
  await render(view(2));
  await expectLog('dirty false');
});

test('FormScope: every scope around a field hears, and each has its own exclude', async () => {
  const ref = createRef();
  await render(
    <Watch hook={useFormDirty} name="hook">
      <FormScope onDirtyChange={say('outer')} exclude={[ref]}>
        {scope(
          <>
            <input id="a" className="filter" />
            <input id="b" ref={ref} />
          </>,
          { exclude: ['.filter'] },
        )}
        <FormScope />
      </FormScope>
    </Watch>,
  );
  await type('x');
  await expectLog('outer true', 'hook true');
  await keys.press('Tab', 'x');
  await expectLog('dirty true');
  await type('Backspace');
  await expectLog('outer false');
});

test('FormScope: warnOnUnload listens only while it is dirty, and disabling or unmounting ends that', async () => {
  let listeners = 0;
  for (const [method, step] of [
    ['addEventListener', 1],
    ['removeEventListener', -1],
  ]) {
    window[method] = (name, ...rest) => {
      if (name === 'beforeunload') listeners += step;
      EventTarget.prototype[method].call(window, name, ...rest);
    };
  }
  const state = () => [listeners, !dispatchEvent(new Event('beforeunload', { cancelable: true }))];
  const show = (props) => render(scope(<input id="a" />, props));
  await show({ warnOnUnload: true });
  await expect(state, [0, false]);
  await type('x');
  await expect(state, [1, true]);
  for (const props of [{}, { warnOnUnload: true, disabled: true }]) {
    await show(props);
    await expect(state, [0, false]);
  }
  await show({ warnOnUnload: true });
  await expect(state, [1, true]);
  await render(null);
  await expect(state, [0, false]);
  await expectLog('dirty true', 'dirty false', 'dirty true', 'dirty false');
});

test('FormScope: a key stroke reads only its own field, among 1,000', async () => {
  const view = (value, set) =>
    scope(
      <>
        <input id="a" value={value} onChange={({ target }) => set(target.value)} />
        {others}
      </>,
    );
  const others = range(1000).map((key) => (
    <input key={key} id={`other${key}`} type={key % 2 ? 'hidden' : 'text'} />
  ));
  await render(<State initial="">{view}</State>);
  $('other0').focus();
  await keys.type('x');
  await type();
  const read = new Set();
  for (const input of $('form').elements) {
    const own = Object.getOwnPropertyDescriptor(input, 'value');
    Object.defineProperty(input, 'value', {
      ...own,
      get: () => (read.add(input.id), own.get.call(input)),
    });
  }
  await keys.type('abc');
  await wait(200);
  await expect(() => [...read], ['a']);
});
