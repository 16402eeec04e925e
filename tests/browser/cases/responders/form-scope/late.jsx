// Values that React puts back until a late update brings them, and resets that come late.
import { startTransition, useState } from 'react';
import { FormScope } from 'react-responders';
import {
  $,
  Activity,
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
import { tapOn } from '../../../scenes.jsx';

const press = (id, key) => () => ($(id).focus(), keys.press('End', key));
const withValue = (value, set) => ({ id: 'a', value, onChange: ({ target }) => set(target.value) });
const typing = [press('a', '1'), press('a', 'Backspace')];
const checkbox = (value, set) => (
  <input id="a" type="checkbox" checked={!!value} onChange={({ target }) => set(target.checked)} />
);

const FIELDS = {
  text: [(...state) => <input {...withValue(...state)} />, ...typing],
  'a text area': [(...state) => <textarea {...withValue(...state)} />, ...typing],
  'a checkbox': [checkbox, () => tapOn('a'), () => tapOn('a')],
  radios: [
    (value, set) =>
      ['', 'y'].map((one) => (
        <input
          key={one}
          id={`a${one}`}
          type="radio"
          name="size"
          checked={value === one}
          onChange={() => set(one)}
        />
      )),
    () => tapOn('ay'),
    () => tapOn('a'),
  ],
  'a select': [
    (...state) => (
      <select size={2} {...withValue(...state)}>
        <option value="">None</option>
        <option>y</option>
      </select>
    ),
    () => ($('a').focus(), keys.press('ArrowDown')),
    () => keys.press('ArrowUp'),
  ],
};

const LATER = { 'a transition': startTransition, 'a timer': (work) => setTimeout(work, 200) };

for (const [name, [view, change, undo]] of Object.entries(FIELDS)) {
  for (const [how, later] of Object.entries(LATER)) {
    test(`FormScope: ${name}, controlled through ${how}, is compared when its value comes`, async () => {
      await render(
        <FormScope onDirtyChange={say('dirty')} onEdit={say('edit')}>
          <State initial="">{(value, set) => view(value, (next) => later(() => set(next)))}</State>
        </FormScope>,
      );
      await change();
      await expectLog('edit', 'dirty true');
      await undo();
      await expectLog('edit', 'dirty false');
    });
  }
}

test('FormScope: a field that unmounts before its value has come is dirty, also when it is back', async () => {
  const view = (key, value) => (
    <FormScope onDirtyChange={say('dirty')}>
      {key && <p key={key}>{checkbox(value, () => setTimeout(() => render(view(null))))}</p>}
    </FormScope>
  );
  await render(view(1, false));
  await tapOn('a');
  await expect(() => $('a'), null);
  await render(view(2, false));
  await expectLog('dirty true');
  await render(view(2, true));
  await render(view(2, false));
  await expectLog('dirty false');
});

/** A step of a wizard, which the answer itself hides. */
function Step({ later, hide }) {
  const [value, setValue] = useState(false);
  const [isShown, setShown] = useState(true);
  function answer(next) {
    later(() => setValue(next));
    hide(() => setShown(false));
  }
  return (
    <>
      <Activity mode={isShown ? 'visible' : 'hidden'}>
        <FormScope warnOnUnload onDirtyChange={say('dirty')}>
          {checkbox(value, answer)}
        </FormScope>
      </Activity>
      <button id="back" onClick={() => setShown(true)}>
        Back
      </button>
    </>
  );
}

const now = (work) => work();
for (const [when, later, hide] of [
  ['at once', now, now],
  ['late', LATER['a timer'], now],
  ['awaited', LATER['a timer'], (work) => setTimeout(work, 50)],
]) {
  for (const isAlone of [true, false]) {
    const company = isAlone ? 'alone' : 'beside another';
    test(
      `FormScope: an edit that hides its form counts, with its value ${when}, ${company}`,
      ['Activity'],
      async () => {
        await render(
          <>
            <Step later={later} hide={hide} />
            {!isAlone && <FormScope />}
          </>,
        );
        await tapOn('a');
        await expect(() => [$('a').checked, $('a').offsetParent], [true, null]);
        await expect(() => dispatchEvent(new Event('beforeunload', { cancelable: true })), false);
        await tapOn('back');
        await expectLog('dirty true');
        await tapOn('a');
        await expect(() => [$('a').checked, $('a').offsetParent], [false, null]);
        await tapOn('back');
        await expect(() => dispatchEvent(new Event('beforeunload', { cancelable: true })), true);
      },
    );
  }
}

test(
  'FormScope: a value that comes over a second after a refused key is data',
  ['long'],
  async () => {
    const view = (value) => (
      <FormScope onDirtyChange={say('dirty')}>
        <input {...withValue(value, () => {})} />
      </FormScope>
    );
    await render(view(''));
    await press('a', 'x')();
    // The second wait lets a timer that a busy machine has held up run first.
    await wait(1050);
    await wait(100);
    await render(view('Ann'));
    await expectLog();
  },
);

function Comment({ finish, savesEarly, isControlled }) {
  const [early, setEarly] = useState(0);
  const [text, setText] = useState('');
  const [saves, action] = useActionState(async (count) => {
    await new Promise((resolve) => (finish.save = resolve));
    if (!savesEarly) return count + 1;
    setEarly(1);
    await new Promise((resolve) => (finish.action = resolve));
    return count;
  }, 0);
  return (
    <FormScope baselineKey={saves + early} onDirtyChange={say('dirty')}>
      <form action={action}>
        <input id="a" name="text" {...(isControlled && withValue(text, setText))} />
      </form>
    </FormScope>
  );
}

for (const savesEarly of [false, true]) {
  const when = savesEarly ? 'after' : 'with';
  test(
    `FormScope: a reset that comes ${when} the new baselineKey is clean, whatever was typed meanwhile`,
    ['formActions'],
    async () => {
      const finish = {};
      await render(<Comment finish={finish} savesEarly={savesEarly} />);
      $('a').focus();
      await keys.press('x', 'Enter', 'y');
      await expectLog('dirty true');
      finish.save();
      if (savesEarly) {
        await expectLog();
        finish.action();
      }
      await expect(() => $('a').value, '');
      await expectLog('dirty false');
      await keys.press('z', 'Backspace');
      await expectLog('dirty true', 'dirty false');
    },
  );
}

test(
  'FormScope: a controlled field that the user empties during a save differs from what was saved',
  ['formActions'],
  async () => {
    const finish = {};
    await render(<Comment finish={finish} isControlled />);
    $('a').focus();
    await keys.press('x', 'Enter', 'Backspace');
    await expectLog('dirty true', 'dirty false');
    finish.save();
    await expectLog('dirty true');
  },
);
