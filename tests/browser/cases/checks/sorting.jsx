// Generated drags, by mouse and by keys, on a board whose app reorders, remounts, filters and commits late.
import fc from 'fast-check';
import { startTransition, useEffect, useRef, useState } from 'react';
import { Draggable, Droppable, FocusGroup } from 'react-responders';
import { $, Box, centre, isEqual, keys, mouse, render, test, wait } from '../../kit.jsx';
import { leftBehind } from '../../dragAndDrop.jsx';
import { RUNS, SEED } from '../../seed.js';
import { moved, nextFrame, order, SIDES } from '../../sorting.jsx';

const FIRST = [[...'abcd'], [...'xy'], []];

const apps = fc.record({
  commits: fc.constantFrom('at once', 'in a transition', 'in a timer'),
  keys: fc.constantFrom('by id', 'by index', 'by id and index'),
  animate: fc.constantFrom(false, 60),
  hasGroup: fc.boolean(),
});

const drags = fc.record({
  row: fc.nat(5),
  steps: fc.array(
    fc.record({
      key: fc.constantFrom(
        ...'ArrowDown ArrowDown ArrowUp ArrowRight ArrowRight ArrowLeft Tab End Home'.split(' '),
      ),
      x: fc.integer({ min: 10, max: 730 }),
      y: fc.integer({ min: 10, max: 330 }),
      change: fc.constantFrom('', '', '', 'remount', 'filter', 'reverse'),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  isCanceled: fc.constantFrom(false, false, true),
});

/** `board` is how the case reaches into the app: for its state, and to change the page. */
function App({ app, makesWay, board }) {
  const [view, setView] = useState({ columns: FIRST, generation: 0, hidden: '' });
  const saved = useRef(FIRST);
  const { columns, generation, hidden } = view;
  useEffect(() => {
    Object.assign(board, { view, setView, saved });
  }, [board, view]);

  function update(change) {
    const work = () =>
      setView((old) => ({ ...old, done: (old.done ?? 0) + 1, columns: change(old.columns) }));
    board.asked++;
    if (app.commits === 'in a timer') setTimeout(work, 30);
    else if (app.commits === 'in a transition') startTransition(work);
    else work();
  }
  const placing = (column, id) => ({
    [makesWay ? 'onDropEnter' : 'onDrop']: ({ data, position }) =>
      update((all) => moved(all, data, column, id, position)),
  });
  function onDragEnd({ dropped }) {
    board.ends.push(dropped);
    update((all) => (dropped ? (saved.current = all) : saved.current));
  }
  const keyOf = (id, index) =>
    ({ 'by id': id, 'by index': index, 'by id and index': id + index })[app.keys];

  return (
    <FocusGroup disabled={!app.hasGroup}>
      <Droppable sortable accept={() => false}>
        <Box at={[0, 0, 740, 440]}>
          {columns.map((ids, column) => (
            <Droppable key={column} sortable {...placing(column)}>
              <Box as="ol" id={`column${column}`} at={[20 + column * 240, 20, 200, 400]}>
                {ids.map(
                  (id, index) =>
                    id !== hidden && (
                      <Droppable
                        key={`${generation} ${keyOf(id, index)}`}
                        positions={makesWay ? ['on'] : SIDES}
                        {...placing(column, id)}
                      >
                        <Draggable data={id} animate={app.animate} onDragEnd={onDragEnd}>
                          <li
                            id={id}
                            tabIndex={0}
                            style={{ height: id === 'b' ? 90 : 40, marginBottom: 10 }}
                          >
                            {id}
                          </li>
                        </Draggable>
                      </Droppable>
                    ),
                )}
              </Box>
            </Droppable>
          ))}
        </Box>
      </Droppable>
    </FocusGroup>
  );
}

async function until(read, wanted, what) {
  const deadline = performance.now() + 4000;
  while (!isEqual(read(), wanted) && performance.now() < deadline) await wait(5);
  if (!isEqual(read(), wanted))
    throw new Error(`${what}: ${JSON.stringify(read())}, not ${JSON.stringify(wanted)}`);
}

/** The board as it would be after a drop at the place that shows. */
function shownOutcome(columns, id, makesWay) {
  const target = document.querySelector('[data-drop-over]');
  if (!target || makesWay) return columns;
  const column = Number(target.closest('ol').id.at(-1));
  return moved(
    columns,
    id,
    column,
    target.matches('li') ? target.id : undefined,
    target.dataset.dropOver,
  );
}

let played = 0;

async function play(app, all, { byKeys, makesWay, seen }) {
  const board = { asked: 0, ends: [] };
  const committed = async () => {
    await until(() => board.view.done ?? 0, board.asked, 'commits');
    await nextFrame();
  };
  const change = async (part) => {
    board.setView((old) => ({ ...old, ...part }));
    await until(
      () => Object.keys(part).every((name) => board.view[name] === part[name]),
      true,
      'the change',
    );
  };
  await render(<App key={played++} {...{ app, makesWay, board }} />);
  for (const { row, steps, isCanceled } of all) {
    const id = 'abcdxy'[row];
    await until(() => document.getAnimations().length, 0, 'slides');
    if (byKeys) {
      $(id).focus();
      await keys.press(' ');
    } else {
      const [x, y] = centre($(id));
      await mouse.down(x, y);
      await mouse.move(x + 8, y);
    }
    for (const step of steps) {
      const { generation, hidden, columns } = board.view;
      if (step.change === 'remount') await change({ generation: generation + 1 });
      if (step.change === 'filter') await change({ hidden: hidden ? '' : 'bcdxya'[row] });
      // Another user sorts the columns that the dragged row is not in. That is saved at once.
      if (step.change === 'reverse' && columns === board.saved.current) {
        board.saved.current = columns.map((ids) => (ids.includes(id) ? ids : ids.toReversed()));
        await change({ columns: board.saved.current });
      }
      await (byKeys ? keys.press(step.key) : mouse.move(step.x, step.y));
      await committed();
      await until(
        () => [...document.querySelectorAll('[data-dragging]')].map((at) => at.id),
        [id],
        'dragged',
      );
    }
    const first = board.saved.current;
    const shown = shownOutcome(board.view.columns, id, makesWay);
    if (isCanceled || byKeys) await keys.press(isCanceled ? 'Escape' : ' ');
    if (!byKeys) await mouse.up();
    await committed();
    await until(() => board.ends.length, 1, 'ends');
    const wanted = isCanceled ? first : shown;
    seen[isCanceled ? 'cancels' : isEqual(wanted, first) ? 'stays' : 'moves']++;
    board.ends.length = 0;
    if (byKeys) await until(() => document.activeElement.id, id, 'focus');
    await change({ hidden: '' });
    await until(
      order,
      wanted.map((ids) => ids.join('')),
      isCanceled ? 'after a cancel' : 'after a drop',
    );
    await until(() => [...order().join('')].sort().join(''), 'abcdxy', 'each item once');
    await until(() => [leftBehind(), document.getAnimations().length], [0, 0], 'left behind');
  }
}

for (const byKeys of [false, true]) {
  for (const makesWay of [false, true]) {
    test(
      `Generated sorting by ${byKeys ? 'keys' : 'mouse'}, with ${makesWay ? 'rows that make way' : 'a line'}`,
      ['minutes'],
      async () => {
        const seen = { cancels: 0, stays: 0, moves: 0 };
        const property = fc.asyncProperty(
          apps,
          fc.array(drags, { minLength: 2, maxLength: 3 }),
          (app, all) => play(app, all, { byKeys, makesWay, seen }),
        );
        await fc.assert(property, {
          seed: SEED,
          numRuns: RUNS ?? 10,
          endOnFailure: true,
          includeErrorInReport: true,
        });
        if (!seen.cancels || !seen.moves)
          throw new Error(`The drags did too little: ${JSON.stringify(seen)}`);
      },
    );
  }
}
