// A board to sort. Columns are 200 px wide and 40 px apart, from x = 20. Rows are 50 px high and 10 px apart, from y = 20.
import { memo, useCallback, useRef, useState } from 'react';
import { Draggable, Droppable } from 'react-responders';
import { $, Box, focusedId, keys, log, wait } from './kit.jsx';

export const SIDES = ['before', 'after'];

/** With no position, a row takes the index of the one that it is put on. With no row, it goes to the end. */
export function moved(columns, id, column, beside, position) {
  if (id === beside) return columns;
  return columns.map((ids, at) => {
    const rest = ids.filter((other) => other !== id);
    if (at !== column) return rest;
    const index =
      position === 'on' ? ids.indexOf(beside) : rest.indexOf(beside) + Number(position === 'after');
    return rest.toSpliced(beside !== undefined ? index : rest.length, 0, id);
  });
}

const Row = memo(function Row({ id, column, move, onDragEnd, options }) {
  const { makesWay, positions = makesWay ? ['on'] : SIDES, axis, heights, rowStyle } = options;
  const { grip, rowProps, draggable } = options;
  const onPlace = ({ data, position }) => move(data, column, id, position);
  const handlers = makesWay ? { onDropEnter: onPlace, onDropMove: onPlace } : { onDrop: onPlace };
  return (
    <Droppable positions={positions} axis={axis} {...handlers} {...rowProps?.[id]}>
      <Draggable data={id} handle={grip && '[data-grip]'} onDragEnd={onDragEnd} {...draggable}>
        <li
          id={id}
          tabIndex={grip ? undefined : 0}
          style={{ height: heights?.[id] ?? 50, marginBottom: 10, ...rowStyle }}
        >
          {grip && <button id={`grip-${id}`} data-grip style={{ width: 40, height: 40 }} />}
          {id}
        </li>
      </Draggable>
    </Droppable>
  );
});

/** `initial` has one string for each column, or a list of ids. Its other props are read once, so rows never render for them. */
export function Board({ initial, sortable = true, columnStyle, keyOf = (id) => id, ...rest }) {
  const [columns, setColumns] = useState(() => initial.map((ids) => [...ids]));
  const [options] = useState(rest);
  const saved = useRef(columns);
  const move = useCallback(
    (id, column, beside, position) => {
      log.push(beside ? `${id} ${position} ${beside}` : `${id} to ${column}`);
      const commit = options.commit ?? ((work) => work());
      commit(() => setColumns((all) => moved(all, id, column, beside, position)));
    },
    [options],
  );
  const onDragEnd = useCallback(
    ({ dropped }) => {
      log.push(`end ${dropped}`);
      if (options.makesWay) setColumns((all) => (dropped ? (saved.current = all) : saved.current));
    },
    [options],
  );
  return (
    <Droppable sortable={sortable} accept={() => false}>
      <Box at={[0, 0, 760, 520]}>
        {columns.map((ids, column) => (
          <Droppable
            key={column}
            sortable={sortable}
            accept={() => sortable}
            {...{ [options.makesWay ? 'onDropEnter' : 'onDrop']: ({ data }) => move(data, column) }}
          >
            <Box
              as="ol"
              id={`column${column}`}
              at={[20 + column * 240, 20, 200, 480]}
              style={{ listStyle: 'none', ...columnStyle }}
            >
              {ids.map((id, index) => (
                <Row key={keyOf(id, index)} {...{ id, column, move, onDragEnd, options }} />
              ))}
            </Box>
          </Droppable>
        ))}
      </Box>
    </Droppable>
  );
}

export const order = () =>
  [...document.querySelectorAll('ol')].map((list) =>
    [...list.querySelectorAll('li')].map(({ id }) => id).join(''),
  );

export const topOf = (id) => Math.round($(id).getBoundingClientRect().top);

/** Focuses an element and presses Space. */
export async function lift(id) {
  $(id).focus();
  await keys.press(' ');
}

/** Presses each key, and gives what `read` says after each. */
export async function readAfterEach(strokes, read = focusedId) {
  const seen = [];
  for (const stroke of strokes.split(' ')) {
    await keys.press(stroke.replace(/^(Up|Down|Left|Right)$/, 'Arrow$1'));
    await wait(20);
    seen.push(read());
  }
  return seen;
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
