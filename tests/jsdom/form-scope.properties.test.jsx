// FormScope against a plain model of the app's data, over forms that reuse, remount, reorder, reset and commit late.
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { useSyncExternalStore } from 'react';
import { FormScope } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { click, render } from './helpers.jsx';

const TYPES = ['text', 'text', 'checkbox', 'select', 'radio', 'switch'];
const VALUES = ['', 'a', 'b'];
const FIRST_ROWS = ['', 'a'];

const forms = fc.record({
  pages: fc.array(
    fc.array(fc.record({ type: fc.constantFrom(...TYPES), isNamesake: fc.boolean() }), {
      minLength: 1,
      maxLength: 3,
    }),
    { minLength: 2, maxLength: 2 },
  ),
  hasKeys: fc.boolean(),
  rowsHaveKeys: fc.boolean(),
  delay: fc.constantFrom(0, 0, 1, 150, 700),
  isUncontrolled: fc.constantFrom(false, false, false, true),
  rendersScope: fc.boolean(),
});
const ACTIONS =
  'edit edit edit edit page page remount reorder reset save wait add remove swap editRow';
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...ACTIONS.split(' ')),
    at: fc.nat(2),
    value: fc.constantFrom(...VALUES),
  }),
  { minLength: 4, maxLength: 16, size: 'max' },
);

/** The model: the app's data, and a copy of it as it was last saved. */
function createModel() {
  let id = 0;
  const newRow = (value) => ({ id: id++, value });
  const listeners = new Set();
  const model = {
    state: {
      page: 0,
      mount: 0,
      isReversed: false,
      saves: 0,
      values: {},
      rows: FIRST_ROWS.map(newRow),
    },
    newRow,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    update(change) {
      model.state = { ...model.state, ...change(model.state) };
      listeners.forEach((listener) => listener());
    },
    data: ({ values, rows } = model.state) =>
      JSON.stringify([
        Object.entries(values)
          .filter(([, value]) => value)
          .sort(),
        rows.map(({ value }) => value),
      ]),
    isDirty: () => model.data() !== model.data(model.saved),
  };
  model.saved = model.state;
  return model;
}

/** The fields of the page that shows. Namesakes have their data by their places. */
function fieldsOf(form, { page, isReversed }) {
  const named = form.pages[page].map(({ type, isNamesake }, at) => ({
    type,
    name: `${type} ${page} ${isNamesake && type === 'text' ? 'shared' : at}`,
  }));
  const ordered = isReversed ? named.toReversed() : named;
  return ordered.map((field, at) => ({
    ...field,
    id: `${field.name} ${ordered.slice(0, at).filter(({ name }) => name === field.name).length}`,
  }));
}

const bind = (isUncontrolled, prop, value) => ({
  [isUncontrolled ? `default${prop}` : prop.toLowerCase()]: value,
});
const CONTROLS = {
  text: ({ name, value, set, free }) => (
    <input
      name={name}
      {...bind(free, 'Value', value)}
      onChange={({ target }) => set(target.value)}
    />
  ),
  checkbox: ({ name, value, set, free }) => (
    <input
      type="checkbox"
      name={name}
      {...bind(free, 'Checked', !!value)}
      onChange={({ target }) => set(target.checked ? 'a' : '')}
    />
  ),
  select: ({ name, value, set, free }) => (
    <select
      name={name}
      {...bind(free, 'Value', value)}
      onChange={({ target }) => set(target.value)}
    >
      {VALUES.map((one) => (
        <option key={one}>{one}</option>
      ))}
    </select>
  ),
  radio: ({ name, value, set }) =>
    VALUES.map((one) => (
      <input
        key={one}
        type="radio"
        name={name}
        value={one}
        checked={value === one}
        onChange={() => set(one)}
      />
    )),
  switch: ({ name, value, setNow }) => (
    <>
      <button type="button" onClick={() => setNow(value ? '' : 'a')} />
      <input type="hidden" name={name} value={value} />
    </>
  ),
};

function Fields({ form, model, later }) {
  const state = useSyncExternalStore(model.subscribe, () => model.state);
  const field = ({ type, name, id }, at) => {
    const Control = CONTROLS[type];
    const setNow = (value) =>
      model.update(({ values }) => ({ values: { ...values, [id]: value } }));
    return (
      <p key={form.hasKeys || form.isUncontrolled ? id : at} data-testid="field">
        <Control
          name={name}
          value={state.values[id] ?? ''}
          free={form.isUncontrolled}
          set={(value) => later(() => setNow(value))}
          setNow={setNow}
        />
      </p>
    );
  };
  const setRow = (id, value) =>
    model.update(({ rows }) => ({
      rows: rows.map((row) => (row.id === id ? { id, value } : row)),
    }));
  return (
    <div key={state.mount}>
      {fieldsOf(form, state).map(field)}
      {state.page === 0 && (
        <FormScope rows>
          {state.rows.map(({ id, value }, at) => (
            <input
              key={form.rowsHaveKeys ? id : at}
              data-testid="row"
              name={`rows.${at}`}
              value={value}
              onChange={({ target: { value: next } }) => later(() => setRow(id, next))}
            />
          ))}
        </FormScope>
      )}
    </div>
  );
}

function App({ command, onDirtyChange, ...props }) {
  const { model, form } = props;
  useSyncExternalStore(model.subscribe, () =>
    form.rendersScope ? model.state : model.state.saves,
  );
  return (
    <FormScope baselineKey={model.state.saves} onDirtyChange={onDirtyChange}>
      <form data-testid="form">
        <Fields {...props} />
        <button type="button" data-testid="command" onClick={() => command.run()} />
      </form>
    </FormScope>
  );
}

function edit(controls, type, value) {
  const control = controls[type === 'radio' ? VALUES.indexOf(value) : 0];
  if (type !== 'text' && type !== 'select') return click(control);
  // A browser sends no event for a value that is there already.
  if (control.value === value) return;
  fireEvent.keyDown(control, { key: 'a' });
  fireEvent.change(control, { target: { value } });
}

/** React 18 commits only as `act` ends, so a long wait in one piece would make each update later than it is. */
async function pass(ms) {
  for (let left = ms; left > 0; left -= 100)
    await act(() => vi.advanceTimersByTimeAsync(Math.min(left, 100)));
}

const seen = { dirty: 0, cleanAgain: 0, late: 0 };

async function holds(form, all) {
  const model = createModel();
  const command = {};
  const delay = form.isUncontrolled ? 0 : form.delay;
  const later = (work) => (delay ? setTimeout(() => (seen.late++, work()), delay) : work());
  const press = (run) => ((command.run = run), click(screen.getByTestId('command')));
  const change = (update) => press(() => model.update(update));
  const changeRows = (update) =>
    model.state.page === 0 &&
    press(() => later(() => model.update(({ rows }) => ({ rows: update(rows) }))));
  let isDirty = false;
  let isMovingRows = false;
  const onDirtyChange = (next) => {
    isDirty = next;
    if (!next) seen.cleanAgain++;
  };
  render(<App {...{ form, model, command, later, onDirtyChange }} />);

  for (const { action, at, value } of all) {
    const fields = fieldsOf(form, model.state);
    const row = screen.queryAllByTestId('row')[at];
    // A documented limit: rows that unmount before a late command reaches them show no change.
    if (/page|remount|reset/.test(action) && isMovingRows) await pass(delay + 40);
    isMovingRows = /add|remove|swap/.test(action) || (isMovingRows && vi.getTimerCount() > 0);
    if (action === 'edit')
      edit(
        screen.getAllByTestId('field')[at % fields.length].children,
        fields[at % fields.length].type,
        value,
      );
    if (action === 'editRow' && row) edit([row], 'text', value);
    if (action === 'page') change(({ page }) => ({ page: 1 - page }));
    if (action === 'remount') change(({ mount }) => ({ mount: mount + 1 }));
    if (action === 'reorder') change(({ isReversed }) => ({ isReversed: !isReversed }));
    if (action === 'add') changeRows((rows) => [model.newRow(value), ...rows]);
    if (action === 'remove') changeRows((rows) => rows.toSpliced(at, 1));
    if (action === 'swap') changeRows((rows) => rows.toReversed());
    if (action === 'wait') await pass(at * 600);
    if (action === 'reset') {
      // The app puts back the fields that show, and mounts them anew, as they may be uncontrolled.
      const saved = Object.fromEntries(fields.map(({ id }) => [id, model.saved.values[id] ?? '']));
      change(({ values, mount }) => ({ values: { ...values, ...saved }, mount: mount + 1 }));
      act(() => screen.getByTestId('form').reset());
    }
    if (action === 'save') {
      await pass(delay + 40);
      act(() => model.update(({ saves }) => ({ saves: saves + 1 })));
      model.saved = model.state;
    }
    // A late value shows within two looks.
    const wasDirty = model.isDirty();
    await pass(40);
    if (wasDirty && model.isDirty()) expect(isDirty, `unsaved after ${action}`).toBe(true);
    if (model.isDirty()) seen.dirty++;
  }
  await pass(2000);
  if (model.isDirty()) expect(isDirty, 'unsaved at the end').toBe(true);
  else if (!delay && !form.isUncontrolled)
    expect(isDirty, 'with no late update, it is exact').toBe(false);
  cleanup();
  expect(vi.getTimerCount(), 'no timer remains').toBe(0);
}

test('a FormScope is never clean while the data differs from what was saved', async () => {
  vi.useFakeTimers();
  await fc.assert(fc.asyncProperty(forms, steps, holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 150),
    includeErrorInReport: true,
  });
  expect(Math.min(...Object.values(seen)), 'the steps do edit, undo and wait').toBeGreaterThan(20);
});
