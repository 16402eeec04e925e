// Each kind of field: a change makes it dirty, and undoing the change makes it clean.
import { FormScope } from 'react-responders';
import { $, expectLog, focusedId, keys, log, render, say, State, test } from '../../../kit.jsx';
import { onBody, tapOn } from '../../../scenes.jsx';

const type =
  (...strokes) =>
  async () => {
    if (focusedId() !== 'a') await tapOn('a');
    await keys.press(...strokes);
  };
const click = (id) => () => tapOn(id);
const typeAndDelete = [type('End', 'x'), type('Backspace')];

const controlled = (initial, view) => <State initial={initial}>{view}</State>;

const options = ['a', 'b', 'c'].map((name) => <option key={name}>{name}</option>);
const radios = (propsFor) =>
  ['a', 'b'].map((id) => (
    <input key={id} id={id} type="radio" name="size" value={id} {...propsFor(id)} />
  ));

function chooseFiles(...names) {
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File([''], name));
  $('a').files = transfer.files;
  for (const name of ['input', 'change']) $('a').dispatchEvent(new Event(name, { bubbles: true }));
}

const FIELDS = {
  'uncontrolled text': [<input id="a" defaultValue="Ann" />, ...typeAndDelete],
  'controlled text': [
    controlled('Ann', (value, set) => (
      <input id="a" value={value} onChange={({ target }) => set(target.value)} />
    )),
    ...typeAndDelete,
  ],
  'a controlled text area in a portal': [
    onBody(
      controlled('Ann', (value, set) => (
        <textarea id="a" value={value} onChange={({ target }) => set(target.value)} />
      )),
    ),
    ...typeAndDelete,
  ],
  'a checkbox, by its label': [
    <label id="label">
      <input id="a" type="checkbox" defaultChecked /> News and offers
    </label>,
    click('label'),
    click('label'),
  ],
  'a controlled checkbox': [
    controlled(false, (on, set) => (
      <input id="a" type="checkbox" checked={on} onChange={() => set(!on)} />
    )),
    click('a'),
    type(' '),
  ],
  radios: [radios((id) => ({ defaultChecked: id === 'b' })), click('a'), type('ArrowDown')],
  'controlled radios': [
    controlled('b', (value, set) =>
      radios((id) => ({ checked: value === id, onChange: () => set(id) })),
    ),
    click('a'),
    click('b'),
  ],
  'a select': [
    <select id="a" size={3} defaultValue="b">
      {options}
    </select>,
    () => ($('a').focus(), keys.press('ArrowDown')),
    type('ArrowUp'),
  ],
  'a controlled select': [
    controlled('b', (value, set) => (
      <select id="a" size={3} value={value} onChange={({ target }) => set(target.value)}>
        {options}
      </select>
    )),
    () => ($('a').focus(), keys.press('ArrowDown')),
    type('ArrowUp'),
  ],
  'a slider': [
    <input id="a" type="range" />,
    () => ($('a').focus(), keys.press('ArrowRight')),
    type('ArrowLeft'),
  ],
  files: [<input id="a" type="file" />, () => chooseFiles('a.txt'), () => chooseFiles()],
  'an empty editor': [<div id="a" contentEditable style={{ height: 40 }} />, ...typeAndDelete],
  'an editor, with a space at its end': [
    <div id="a" contentEditable dangerouslySetInnerHTML={{ __html: '<b>Ann</b> Lee' }} />,
    type('End', ' ', 'x'),
    type('Backspace', 'Backspace'),
  ],
  'a hidden input': [
    controlled(false, (on, set) => (
      <>
        <button id="a" type="button" onClick={() => set(!on)}>
          News
        </button>
        <input type="hidden" value={on} />
      </>
    )),
    click('a'),
    type('Enter'),
  ],
  'a list of hidden inputs': [
    controlled(['x'], (tags, set) => (
      <>
        <button id="a" type="button" onClick={() => set(tags[1] ? ['x'] : ['x', 'y'])}>
          Tag
        </button>
        {tags.map((tag) => (
          <input key={tag} type="hidden" name="tags" value={tag} />
        ))}
      </>
    )),
    click('a'),
    click('a'),
  ],
  'the only one of a list of hidden inputs': [
    controlled(true, (has, set) => (
      <>
        <button id="a" type="button" onClick={() => set(!has)}>
          Tag
        </button>
        {has && <input type="hidden" name="tags" value="x" />}
      </>
    )),
    click('a'),
    click('a'),
  ],
};

for (const [name, [view, change, undo]] of Object.entries(FIELDS)) {
  test(`FormScope: ${name}`, async () => {
    await render(
      <FormScope onDirtyChange={say('dirty')}>
        <form>{view}</form>
      </FormScope>,
    );
    await change();
    await expectLog('dirty true');
    await undo();
    await expectLog('dirty false');
  });
}

test('FormScope: onEdit tells each change once, with its field, and nothing that React refuses', async () => {
  await render(
    <FormScope
      onDirtyChange={say('dirty')}
      onEdit={({ field, pointerType }) => log.push(`${field.id} ${pointerType}`)}
    >
      <input id="fixed" value="1" onChange={() => {}} />
      <input id="locked" type="checkbox" checked={false} onChange={() => {}} />
      <input id="a" />
      <input id="box" type="checkbox" />
    </FormScope>,
  );
  await tapOn('fixed');
  await keys.type('x');
  await tapOn('locked');
  await expectLog();
  await type('x', 'y', 'ArrowLeft')();
  await tapOn('box');
  await expectLog('a keyboard', 'dirty true', 'a keyboard', 'box mouse');
});
