// Tests of drag and drop, as users write them: with the testing kit or user-event, and no stub.
import { cleanup, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { Draggable, Droppable } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { heard, render, say, warnings } from './helpers.jsx';
import { drag, dropFiles } from 'react-responders/testing';

function Board() {
  return (
    <>
      <Draggable data="task" onDragEnd={({ dropped }) => say('end')(dropped)}>
        <p tabIndex={0}>Task</p>
      </Draggable>
      {['Doing', 'Done'].map((name) => (
        <Droppable
          key={name}
          positions={['before', 'on', 'after']}
          onDrop={({ data, position }) => say(`${data} ${position} ${name}`)()}
        >
          <section>{name}</section>
        </Droppable>
      ))}
    </>
  );
}

test.each(['mouse', 'touch', 'pen'])(
  'drag carries to each position, by %s',
  async (pointerType) => {
    render(<Board />);
    for (const position of ['before', 'on', 'after', undefined]) {
      await drag(screen.getByText('Task'), { to: screen.getByText('Done'), position, pointerType });
      expect(heard()).toEqual([`task ${position ?? 'on'} Done`, 'end true']);
    }
    await drag(screen.getByText('Task'), { to: document.body, pointerType });
    expect(heard()).toEqual(['end false']);
  },
);

test('a drag by keys works with user-event', async () => {
  render(<Board />);
  await userEvent.tab();
  await userEvent.keyboard(' {Tab}{Tab}{ArrowDown}{Enter}');
  expect(heard()).toEqual(['task after Done', 'end true']);
});

test('dropFiles gives a zone the files that it takes', async () => {
  const onDrop = vi.fn();
  render(
    <Droppable files="image/*" onDrop={onDrop}>
      <p>Zone</p>
    </Droppable>,
  );
  const picture = new File([''], 'lake.png', { type: 'image/png' });
  const notes = new File([''], 'notes.txt', { type: 'text/plain' });
  await dropFiles(screen.getByText('Zone'), [notes]);
  await dropFiles(screen.getByText('Zone'), [picture, notes]);
  expect(onDrop.mock.calls.map(([{ files }]) => files.map(({ name }) => name))).toEqual([
    ['lake.png'],
  ]);
  expect(screen.getByText('Zone').hasAttribute('data-drop-over')).toBe(false);
});

test('the kit says what is wrong with its arguments', async () => {
  render(<Board />);
  const task = screen.getByText('Task');
  await expect(drag(task, { to: screen.getByText('Done'), position: 'under' })).rejects.toThrow(
    'Use before or on or after',
  );
  await expect(drag(task, { to: 'Done' })).rejects.toThrow('"Done" is not an element');
  await expect(dropFiles(task, ['a.png'])).rejects.toThrow('Pass an array of File objects');
  expect(heard()).toEqual([]);
});

test.each([
  [{ positions: ['inside'] }, 'Pass an array with some of'],
  [{ axis: 'z' }, 'Pass "x" or "y"'],
  [{ accept: 'image/*' }, 'use files for file types'],
  [{ files: ['.png'] }, 'a list such as'],
  [{ folders: true }, 'Pass files too'],
  [{ sortable: 'y' }, 'Pass true or false'],
])('a Droppable with %j gets a warning that names the remedy', (props, remedy) => {
  render(<Droppable {...props} />);
  expect(warnings()).toEqual([expect.stringContaining(remedy)]);
});

test('a liftKey that is no key gets a warning', () => {
  render(<Draggable liftKey="Spcae" />);
  expect(warnings()).toEqual([expect.stringContaining('one key, such as "Space"')]);
});

test.each([
  ['unfinished', ' '],
  ['finished', ' {ArrowDown} '],
])(
  'a drag by keys that one test leaves %s takes no focus and no key from the next',
  async (_, strokes) => {
    render(<Board />);
    await userEvent.keyboard(`{Tab}${strokes}`);
    cleanup();
    render(<Board />);
    expect([document.activeElement, document.querySelector('[data-dragging]')]).toEqual([
      document.body,
      null,
    ]);
    await userEvent.tab();
    expect(document.activeElement).toBe(screen.getByText('Task'));
  },
);

function List({ makesWay }) {
  const [names, setNames] = useState(['One', 'Two', 'Three']);
  const move =
    (name) =>
    ({ data, position }) => {
      const rest = names.filter((other) => other !== data);
      const index = makesWay
        ? names.indexOf(name)
        : rest.indexOf(name) + Number(position === 'after');
      setNames(rest.toSpliced(index, 0, data));
    };
  const propsFor = (name) =>
    makesWay ? { onDropEnter: move(name) } : { positions: ['before', 'after'], onDrop: move(name) };
  return (
    <Droppable sortable>
      <ol>
        {names.map((name) => (
          <Droppable key={name} {...propsFor(name)}>
            <Draggable
              data={name}
              handle="button"
              lockAxis="y"
              animate
              onDragEnd={({ dropped }) => say('end')(dropped)}
            >
              <li>
                <button aria-label={`Move ${name}`} />
                {name}
              </li>
            </Draggable>
          </Droppable>
        ))}
      </ol>
    </Droppable>
  );
}

const shownOrder = () => screen.getByRole('list').textContent;

test.each(['mouse', 'touch'])('drag sorts a list by its handles, by %s', async (pointerType) => {
  render(<List />);
  await drag(screen.getByLabelText('Move One'), {
    to: screen.getByText('Three'),
    position: 'before',
    pointerType,
  });
  expect(shownOrder()).toBe('TwoOneThree');
  await drag(screen.getByText('Two'), { to: screen.getByRole('list'), pointerType });
  expect([shownOrder(), heard()]).toEqual(['OneThreeTwo', ['end true', 'end true']]);
  expect(document.querySelector('[data-drag-preview]')).toBe(null);
});

test.each([false, true])(
  'keys and the kit sort a list, where rows making way is %s',
  async (makesWay) => {
    render(<List makesWay={makesWay} />);
    await userEvent.keyboard('{Tab} {ArrowDown}{ArrowDown}{ArrowUp} ');
    expect([shownOrder(), document.activeElement]).toEqual([
      'TwoOneThree',
      screen.getByLabelText('Move One'),
    ]);
    await drag(screen.getByText('Two'), { to: screen.getByText('Three') });
    expect([shownOrder(), heard()]).toEqual(['OneThreeTwo', ['end true', 'end true']]);
  },
);

test('dropFiles takes folders', async () => {
  const zone = (folders) => (
    <Droppable
      files="image/*"
      folders={folders}
      onDrop={({ files }) => say(files.map((file) => file.webkitRelativePath).join())()}
      onDropReject={({ rejected }) =>
        say(rejected.map(({ name, reason }) => `${name} ${reason}`).join())()
      }
    >
      <p>Zone</p>
    </Droppable>
  );
  const picture = (name) => new File([''], name, { type: 'image/png' });
  const trip = {
    name: 'trip',
    files: [picture('a.png'), { name: 'day', files: [picture('b.png'), new File([''], 'c.txt')] }],
  };
  const { rerender } = render(zone(false));
  await dropFiles(screen.getByText('Zone'), [trip]);
  expect(heard()).toEqual(['trip folder']);
  rerender(zone(true));
  await dropFiles(screen.getByText('Zone'), [trip, { name: 'empty', files: [] }]);
  expect(heard()).toEqual(['trip/a.png,trip/day/b.png', 'c.txt type,empty folder']);
});

test.each([
  [{ handle: '[[' }, 'Pass a CSS selector'],
  [{ handle: { current: null } }, 'Pass a CSS selector'],
  [{ lockAxis: 'vertical' }, 'Pass "x" or "y"'],
  [{ animate: 'fast' }, 'Pass a number'],
  [{ hint: true }, 'Pass some text'],
])('a Draggable with %j gets a warning that names the remedy', (props, remedy) => {
  render(<Draggable {...props} />);
  expect(warnings()).toEqual([expect.stringContaining(remedy)]);
});
