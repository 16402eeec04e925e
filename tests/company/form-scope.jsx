// FormScope around other kits' controls: each is changed, and then changed back.
import { useEffect, useState } from 'react';
import { FormScope } from 'react-responders';
import {
  centre,
  expect,
  expectLog,
  keys,
  mouse,
  render,
  say,
  State,
  test,
} from '../browser/kit.jsx';
import Autocomplete from '@mui/material/Autocomplete';
import MenuItem from '@mui/material/MenuItem';
import MuiSelect from '@mui/material/Select';
import MuiSlider from '@mui/material/Slider';
import MuiSwitch from '@mui/material/Switch';
import TextField from '@mui/material/TextField';
import { EditorContent, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { Checkbox, RadioGroup, Select, Slider, Switch } from 'radix-ui';
import { useFieldArray, useForm } from 'react-hook-form';
import ReactSelect from 'react-select';
import { expectShown, query } from './ours.js';

const FRUIT = ['Apple', 'Pear'];
const SIZE = { display: 'block', width: 100, height: 30 };
const asOption = (label) => ({ label, value: label });

async function click(selector) {
  await expectShown(selector, true);
  await mouse.tap(...centre(query(selector)));
}

const clicks = (selector) => () => click(selector);
const types =
  (selector, ...strokes) =>
  () => (query(selector).focus(), keys.press(...strokes));

const chooses = (opener, text) => async () => {
  await expectShown('[role=option]', false);
  await click(opener);
  await expectShown('[role=option]', true);
  await mouse.tap(
    ...centre(
      [...document.querySelectorAll('[role=option]')].find((one) => one.textContent === text),
    ),
  );
};
const choices = (opener) => [chooses(opener, 'Pear'), chooses(opener, 'Apple')];

function Editor() {
  const editor = useEditor({ extensions: [StarterKit], content: '<p>Text</p>' });
  return (
    <>
      <button id="bold" type="button" onClick={() => editor.chain().focus().toggleBold().run()}>
        Bold
      </button>
      <EditorContent editor={editor} />
    </>
  );
}

function HookForm() {
  const { register, reset } = useForm();
  useEffect(() => reset({ name: 'Ann', news: true }), [reset]);
  return (
    <>
      <input id="name" {...register('name')} />
      <input id="news" type="checkbox" {...register('news')} />
      <button id="undo" type="button" onClick={() => reset()}>
        Undo
      </button>
    </>
  );
}

const radixSelect = (props) => (
  <Select.Root name="fruit" {...props}>
    <Select.Trigger id="a" style={SIZE}>
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content position="popper">
        {FRUIT.map((name) => (
          <Select.Item key={name} value={name}>
            <Select.ItemText>{name}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);

function LoadedLate() {
  const [value, setValue] = useState('Pear');
  useEffect(() => void setTimeout(() => setValue('Apple'), 20), []);
  return radixSelect({ value, onValueChange: setValue });
}

const CONTROLS = {
  'MUI: a TextField': [
    <TextField id="a" defaultValue="Ann" />,
    types('#a', 'End', 'x'),
    types('#a', 'Backspace'),
  ],
  'MUI: a Switch': [<MuiSwitch id="a" />, clicks('#a'), clicks('#a')],
  'MUI: a Select': [
    <MuiSelect name="fruit" defaultValue="Apple">
      {FRUIT.map((name) => (
        <MenuItem key={name} value={name}>
          {name}
        </MenuItem>
      ))}
    </MuiSelect>,
    ...choices('[role=combobox]'),
  ],
  'MUI: an Autocomplete': [
    <Autocomplete
      options={FRUIT}
      defaultValue="Apple"
      renderInput={(props) => <TextField {...props} />}
    />,
    ...choices('[role=combobox]'),
  ],
  'MUI: a Slider': [
    <MuiSlider defaultValue={0} />,
    clicks('.MuiSlider-rail'),
    types('input', 'Home'),
  ],
  'Radix: a Switch': [
    <Switch.Root id="a" name="news" style={SIZE} />,
    clicks('#a'),
    types('#a', ' '),
  ],
  'Radix: a Checkbox': [
    <Checkbox.Root id="a" name="news" defaultChecked style={SIZE} />,
    clicks('#a'),
    clicks('#a'),
  ],
  'Radix: a RadioGroup': [
    <RadioGroup.Root name="fruit" defaultValue="Apple">
      {FRUIT.map((name) => (
        <RadioGroup.Item key={name} id={name} value={name} style={SIZE} />
      ))}
    </RadioGroup.Root>,
    clicks('#Pear'),
    clicks('#Apple'),
  ],
  'Radix: a Select': [radixSelect({ defaultValue: 'Apple' }), ...choices('#a')],
  'Radix: a Select whose value loads late': [<LoadedLate />, ...choices('#a')],
  'Radix: a Slider': [
    <Slider.Root name="size" defaultValue={[5]} style={SIZE}>
      <Slider.Thumb id="a" style={SIZE} />
    </Slider.Root>,
    types('#a', 'ArrowRight'),
    types('#a', 'ArrowLeft'),
  ],
  'react-select: one value': [
    <ReactSelect
      id="a"
      name="fruit"
      options={FRUIT.map(asOption)}
      defaultValue={asOption('Apple')}
    />,
    ...choices('#a'),
  ],
  'react-select: several values': [
    <ReactSelect isMulti name="fruit" options={FRUIT.map(asOption)} />,
    types('[role=combobox]', 'ArrowDown', 'Enter'),
    types('[role=combobox]', 'Backspace'),
  ],
  'Tiptap: typing and undo': [
    <Editor />,
    async () => (await click('.tiptap p'), keys.press('End', 'Enter', 'x')),
    () => keys.press('Control+z', 'Control+z'),
  ],
  "Tiptap: a toolbar's button": [
    <Editor />,
    async () => (await click('.tiptap p'), await keys.press('Control+a'), click('#bold')),
    clicks('#bold'),
  ],
  'react-hook-form: values that load late, and its reset': [
    <HookForm />,
    async () => (await types('#name', 'x')(), click('#news')),
    clicks('#undo'),
  ],
};

for (const [name, [control, change, undo]] of Object.entries(CONTROLS)) {
  test(`${name} in a FormScope`, async () => {
    await render(
      <FormScope onDirtyChange={say('dirty')}>
        <form style={{ margin: 30 }}>{control}</form>
      </FormScope>,
    );
    await expectLog();
    await change();
    await expectLog('dirty true');
    await undo();
    await expectLog('dirty false');
  });
}

test('Radix: a Switch outside any form has no field, and a hidden input is the remedy', async () => {
  const view = (hasInput) => (
    <FormScope onDirtyChange={say('dirty')}>
      <State initial={false}>
        {(on, set) => (
          <>
            <Switch.Root id="a" checked={on} onCheckedChange={set} style={SIZE} />
            {hasInput && <input type="hidden" value={on} />}
          </>
        )}
      </State>
    </FormScope>
  );
  await render(view(false));
  await click('#a');
  await expectLog();
  await render(view(true));
  await click('#a');
  await expectLog('dirty true');
});

function Guests() {
  const { control, register, reset, formState } = useForm();
  const { fields, append, prepend, remove, swap } = useFieldArray({ control, name: 'guests' });
  useEffect(() => reset({ guests: [{ name: 'Ada' }, { name: 'Bo' }] }), [reset]);
  const commands = {
    append: () => append({ name: '' }),
    pop: () => remove(fields.length - 1),
    shift: () => remove(0),
    unshift: () => prepend({ name: 'Ada' }),
    swap: () => swap(0, 1),
    reset: () => reset(),
  };
  return (
    <FormScope onDirtyChange={say('dirty')}>
      <form data-dirty={formState.isDirty}>
        {Object.entries(commands).map(([id, run]) => (
          <button key={id} id={id} type="button" onClick={run}>
            {id}
          </button>
        ))}
        <FormScope rows>
          {fields.map(({ id }, at) => (
            <input key={id} {...register(`guests.${at}.name`)} />
          ))}
        </FormScope>
      </form>
    </FormScope>
  );
}

const inRow = (at, ...strokes) => types(`[name="guests.${at}.name"]`, 'End', ...strokes);
const ROW_CHANGES = {
  'a row that is added': [[clicks('#append')], clicks('#pop')],
  'a row that is removed': [[clicks('#shift')], clicks('#unshift')],
  'rows that are swapped': [[clicks('#swap')], types('#swap', 'Enter')],
  'an edit that moves with its row': [
    [inRow(0, 'x'), clicks('#swap'), inRow(1, 'Backspace')],
    clicks('#swap'),
  ],
  'an edited row that is removed': [[inRow(0, 'x'), clicks('#shift')], clicks('#unshift')],
  'its reset': [[inRow(1, 'x'), clicks('#shift'), clicks('#append')], clicks('#reset')],
};

for (const [name, [changes, undo]] of Object.entries(ROW_CHANGES)) {
  test(`react-hook-form: useFieldArray in a FormScope with rows: ${name}`, async () => {
    const ownAnswer = () => query('form').dataset.dirty;
    await render(<Guests />);
    await expectLog();
    for (const change of changes) await change();
    await expectLog('dirty true');
    await expect(ownAnswer, 'true');
    await undo();
    await expectLog('dirty false');
    await expect(ownAnswer, 'false');
  });
}
