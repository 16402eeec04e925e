import { startTransition, useEffect, useState } from 'react';
import { Draggable, Droppable, FormScope } from 'react-responders';
import {
  $,
  centre,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { tapOn } from '../../../scenes.jsx';

const START = ['Ada', 'Bo', 'Cy'];
const CHANGES = {
  add: [...START, ''],
  remove: ['Bo', 'Cy'],
  swap: ['Bo', 'Ada', 'Cy'],
  back: START,
};

const keyedRow = (name, at) => (
  <input key={name} id={name} name={`guests.${at}`} defaultValue={name} />
);
const ROWS = {
  'rows with keys': keyedRow,
  'rows without keys': (name, at) => (
    <input key={at} name="guest" value={name} onChange={() => {}} />
  ),
  'hidden inputs': (name) => <input key={name} type="hidden" name="guest" value={name} />,
  'checkboxes without keys': (name, at) => (
    <input key={at} type="checkbox" checked={name === 'Ada'} onChange={() => {}} />
  ),
};

const button = (id, onClick) => (
  <button key={id} id={id} type="button" onClick={onClick}>
    {id}
  </button>
);

function Guests({ row = keyedRow, later = (work) => work(), inner, children, ...outer }) {
  const [names, setNames] = useState(START);
  const [isShown, setShown] = useState(true);
  return (
    <>
      <FormScope onDirtyChange={say('dirty')} {...outer}>
        <form onSubmit={(event) => event.preventDefault()}>
          {Object.entries(CHANGES).map(([id, next]) =>
            button(id, () => later(() => setNames(next))),
          )}
          {button('tab', () => setShown(!isShown))}
          <button id="save">Save</button>
          {isShown && (
            <FormScope rows {...inner}>
              {names.map(row)}
              {children}
            </FormScope>
          )}
        </form>
      </FormScope>
      {button('outside', () => setNames(CHANGES.remove))}
    </>
  );
}

for (const [name, row] of Object.entries(ROWS)) {
  test(`FormScope rows: adding, removing and reordering are edits, and putting back is clean: ${name}`, async () => {
    await render(<Guests row={row} inner={{ onDirtyChange: say('rows') }} />);
    for (const id of ['add', 'remove', 'swap']) {
      await tapOn(id);
      await expectLog('rows true', 'dirty true');
      $('back').focus();
      await keys.press('Enter');
      await expectLog('rows false', 'dirty false');
    }
  });
}

test('FormScope rows: without the prop, or by a click outside every scope, a removed row is no edit', async () => {
  await render(<Guests />);
  await tapOn('outside');
  await render(<Guests key="plain" inner={{ rows: false }} />);
  await tapOn('remove');
  await expectLog();
});

for (const [how, later] of [
  ['a transition', startTransition],
  ['a timer', (work) => setTimeout(work, 250)],
]) {
  test(`FormScope rows: a row that is removed through ${how} is an edit`, async () => {
    await render(<Guests later={later} />);
    await tapOn('remove');
    await expectLog('dirty true');
  });
}

test('FormScope rows: rows that load are the baseline, also just after the click that showed them', async () => {
  function Loaded() {
    const [names, setNames] = useState([]);
    useEffect(() => void setTimeout(() => setNames(START), 30), []);
    return names.map((name) => <input key={name} name="late" defaultValue={name} />);
  }
  await render(
    <Guests>
      <Loaded />
    </Guests>,
  );
  await expectLog();
  await tapOn('tab');
  await tapOn('tab');
  await wait(100);
  await expectLog();
});

test('FormScope rows: values are compared as one list, wherever they were typed', async () => {
  await render(<Guests onEdit={({ field }) => log.push(field.id)} />);
  $('Ada').focus();
  await keys.press('End', 'x');
  await expectLog('Ada', 'dirty true');
  await tapOn('swap');
  $('Ada').focus();
  await keys.press('End', 'Backspace');
  await expectLog('Bo', 'Ada');
  await tapOn('back');
  await expectLog('Ada', 'dirty false');
  await tapOn('remove');
  await expectLog('Ada', 'dirty true');
});

test('FormScope rows: a key in a field that removes its row is an edit', async () => {
  await render(
    <FormScope rows onDirtyChange={say('dirty')}>
      <State initial={true}>
        {(has, set) => has && <input id="a" onKeyDown={() => set(false)} />}
      </State>
    </FormScope>,
  );
  $('a').focus();
  await keys.press('Backspace');
  await expectLog('dirty true');
});

test('FormScope rows: changed rows that unmount stay dirty, and come back with their baseline', async () => {
  await render(<Guests />);
  for (const id of ['remove', 'tab', 'tab']) await tapOn(id);
  await expectLog('dirty true');
  await tapOn('back');
  await expectLog('dirty false');
});

test('FormScope rows: baselineKey takes the rows of the last submit', async () => {
  await render(<Guests baselineKey={0} />);
  for (const id of ['remove', 'save', 'swap']) await tapOn(id);
  await render(<Guests baselineKey={1} />);
  await expectLog('dirty true');
  await tapOn('remove');
  await expectLog('dirty false');
});

test('FormScope rows: each scope has its own exclude', async () => {
  await render(
    <Guests exclude={['#Ada']} inner={{ exclude: ['#filter'], onDirtyChange: say('rows') }}>
      <input id="filter" />
    </Guests>,
  );
  await tapOn('remove');
  await expectLog('rows true');
  await tapOn('back');
  $('filter').focus();
  await keys.press('x');
  await expectLog('rows false', 'dirty true');
});

test('FormScope rows: a list in a list tells each scope once', async () => {
  const inner = (names, set) => (
    <FormScope rows onDirtyChange={say('inner')}>
      {names.map((name) => (
        <input key={name} defaultValue={name} />
      ))}
      {button('toggle', () => set(names.length ? [] : ['Di']))}
    </FormScope>
  );
  await render(
    <Guests onEdit={say('edit')}>
      <State initial={[]}>{inner}</State>
    </Guests>,
  );
  const sorted = (...wanted) => (log.sort(), expectLog(...wanted));
  for (const isDirty of [true, false]) {
    await tapOn('toggle');
    await sorted(`dirty ${isDirty}`, 'edit', `inner ${isDirty}`);
  }
});

test('FormScope rows: a scope that is reused for other rows with the same values stays dirty', async () => {
  const view = (name, set) => (
    <FormScope rows onDirtyChange={say('dirty')}>
      <input key={name} id="a" name={`${name}.0`} />
      {button('next', () => set('cars'))}
    </FormScope>
  );
  await render(<State initial="guests">{view}</State>);
  $('a').focus();
  await keys.press('x');
  await tapOn('next');
  await expectLog('dirty true');
});

const DROPS = {
  'a mouse': () => mouse.drag(centre($('source')), centre($('list'))),
  keys: () => ($('source').focus(), keys.press(' ', 'ArrowDown', 'Enter')),
};

for (const [device, drop] of Object.entries(DROPS)) {
  test(`FormScope rows: a row that is dropped in from outside by ${device} is an edit`, async () => {
    const view = (names, set) => (
      <>
        <Draggable data="Di">
          <div id="source" tabIndex={0}>
            Di
          </div>
        </Draggable>
        <FormScope rows onDirtyChange={say('dirty')}>
          <Droppable onDrop={({ data }) => set([...names, data])}>
            <div id="list" style={{ height: 100, marginTop: 50 }}>
              {names.map(keyedRow)}
            </div>
          </Droppable>
        </FormScope>
      </>
    );
    await render(<State initial={[]}>{view}</State>);
    await drop();
    await expectLog('dirty true');
  });
}

test('FormScope rows: a choice that unmounts the rows is an edit', async () => {
  const view = (isShown, set) =>
    isShown && (
      <FormScope rows>
        <input id="a" type="checkbox" checked={false} onChange={() => set(false)} />
      </FormScope>
    );
  await render(
    <FormScope onDirtyChange={say('dirty')}>
      <State initial={true}>{view}</State>
    </FormScope>,
  );
  await tapOn('a');
  await expectLog('dirty true');
});
