// Which element stands for which field, as React reuses, renames, remounts and hides them.
import { useState } from 'react';
import { FormScope } from 'react-responders';
import { $, Activity, expect, expectLog, keys, render, say, test, wait } from '../../../kit.jsx';
import { tapOn } from '../../../scenes.jsx';

const scope = (children) => <FormScope onDirtyChange={say('dirty')}>{children}</FormScope>;

async function typeIn(id, ...strokes) {
  $(id).focus();
  await keys.press('End', ...strokes);
}

/** Its steps have no keys, so both use one element. */
function Wizard({ view, advances }) {
  const [step, setStep] = useState('first');
  const [values, setValues] = useState({ first: '', city: '' });
  const next = () => setStep(step === 'first' ? 'city' : 'first');
  function set(value) {
    setValues({ ...values, [step]: value });
    if (advances) next();
  }
  return scope(
    <>
      {view(step, values[step], set)}
      <button id="next" onClick={next}>
        Next
      </button>
    </>,
  );
}

const text = (name, value, set) => (
  <input id="a" name={name} value={value} onChange={({ target }) => set(target.value)} />
);
const checkbox = (props, value, set) => (
  <input
    id="a"
    type="checkbox"
    {...props}
    checked={!!value}
    onChange={() => set(value ? '' : 'y')}
  />
);
const click = () => tapOn('a');
const typing = [() => typeIn('a', 'x'), () => typeIn('a', 'Backspace')];

const STEPS = {
  text: [text, ...typing],
  'uncontrolled text': [(name) => <input id="a" name={name} />, ...typing],
  'a checkbox': [(name, ...rest) => checkbox({ name }, ...rest), click, click],
  'a checkbox of one name': [
    (value, ...rest) => checkbox({ name: 'tags', value }, ...rest),
    click,
    click,
  ],
  'a hidden input': [
    (name, value, set) => (
      <>
        <button id="a" onClick={() => set(value ? '' : 'y')}>
          Switch
        </button>
        <input type="hidden" name={name} value={value} />
      </>
    ),
    click,
    click,
  ],
};

for (const [name, [view, change, undo]] of Object.entries(STEPS)) {
  test(`FormScope: an element that is reused for another field leaves its edit dirty: ${name}`, async () => {
    await render(<Wizard view={view} />);
    await change();
    await tapOn('next');
    await expectLog('dirty true');
    await tapOn('next');
    await undo();
    await expectLog('dirty false');
  });
}

test('FormScope: the field that takes over an element has its own baseline', async () => {
  await render(<Wizard view={text} />);
  await typeIn('a', 'x');
  await tapOn('next');
  await typeIn('a', 'x');
  await tapOn('next');
  await typeIn('a', 'Backspace');
  await expectLog('dirty true');
  await tapOn('next');
  await typeIn('a', 'Backspace');
  await expectLog('dirty false');
});

for (const isKeyed of [false, true]) {
  test(`FormScope: a choice that ${isKeyed ? 'unmounts' : 'renames'} its own field is an edit`, async () => {
    const view = (name, value, set) => (
      <p key={isKeyed && name}>
        <input id="a" type="radio" name={name} checked={!!value} onChange={() => set('y')} />
      </p>
    );
    await render(<Wizard view={view} advances />);
    await click();
    await expectLog('dirty true');
  });
}

test('FormScope: a password that is shown, and a checkbox whose value says if it is checked, stay the same fields', async () => {
  function Login() {
    const [isShown, setShown] = useState(false);
    return scope(
      <>
        <input id="secret" type={isShown ? 'text' : 'password'} />
        {checkbox({ name: 'show', value: !!isShown }, isShown, setShown)}
      </>,
    );
  }
  await render(<Login />);
  await typeIn('secret', 'x');
  await click();
  await typeIn('secret', 'Backspace');
  await click();
  await expectLog('dirty true', 'dirty false');
});

test('FormScope: fields of one name are told apart by their places, and no neighbour is taken for one', async () => {
  function Phones({ shown, mount }) {
    const [values, setValues] = useState(['', '', '']);
    const field = (at) => (
      <input
        key={`${mount} ${at}`}
        id={`p${at}`}
        name="phone"
        value={values[at]}
        onChange={({ target }) => setValues(values.with(at, target.value))}
      />
    );
    return (
      <>
        <input name="phone" />
        {scope(shown.map(field))}
      </>
    );
  }
  await render(<Phones shown={[0, 1, 2]} mount={1} />);
  await typeIn('p1', 'x');
  await render(<Phones shown={[0, 2]} mount={1} />);
  await render(<Phones shown={[]} mount={1} />);
  await render(<Phones shown={[0, 1, 2]} mount={2} />);
  await expectLog('dirty true');
  await typeIn('p1', 'Backspace');
  await expectLog('dirty false');
});

test('FormScope: an edited row that is renumbered stays dirty, also without rows', async () => {
  const view = (ids) => scope(ids.map((id, at) => <input key={id} id={id} name={`row.${at}`} />));
  await render(view(['a', 'b']));
  await typeIn('a', 'x');
  await render(view(['b', 'a']));
  await expectLog('dirty true');
});

test('FormScope: a field that comes back empty, and gets its edit later, is dirty again', async () => {
  const view = (key, value) => scope(key && <input key={key} id="a" defaultValue={value} />);
  await render(view(1, ''));
  await typeIn('a', 'x');
  await render(view(2, ''));
  await wait(100);
  await expectLog('dirty true', 'dirty false');
  await render(view(2, 'x'));
  await expectLog('dirty true');
});

test(
  'FormScope: a form that Activity hides still warns, until it is saved or unmounted',
  ['Activity'],
  async () => {
    const listeners = new Set();
    for (const [method, change] of [
      ['addEventListener', 'add'],
      ['removeEventListener', 'delete'],
    ]) {
      window[method] = (name, listener, ...rest) => {
        if (name === 'beforeunload') listeners[change](listener);
        EventTarget.prototype[method].call(window, name, listener, ...rest);
      };
    }
    const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const show = (mode, baselineKey) =>
      render(
        <Activity mode={mode}>
          <FormScope warnOnUnload baselineKey={baselineKey}>
            <input id="a" />
          </FormScope>
        </Activity>,
      );
    await show('visible', 0);
    await typeIn('a', 'x');
    await show('hidden', 0);
    await expect(asks, true);
    await show('hidden', 1);
    await expect(asks, false);
    await show('visible', 1);
    await expect(() => listeners.size, 0);
    await typeIn('a', 'x');
    await show('hidden', 1);
    await expect(asks, true);
    await render(null);
    await expect(() => [asks(), listeners.size], [false, 0]);
  },
);

test('FormScope: after a save, each radio of a group has the new baseline', async () => {
  const view = (baselineKey) => (
    <FormScope baselineKey={baselineKey} onDirtyChange={say('dirty')}>
      {['a', 'b', 'c'].map((id) => (
        <input key={id} id={id} type="radio" name="size" value={id} defaultChecked={id === 'a'} />
      ))}
    </FormScope>
  );
  await render(view(0));
  for (const id of ['b', 'a', 'c']) await tapOn(id);
  await render(view(1));
  await expectLog('dirty true', 'dirty false', 'dirty true', 'dirty false');
  await click();
  await expectLog('dirty true');
});
