// One board, built on dnd-kit's sortable in the way that its documentation shows, and on ours.
import {
  closestCenter,
  DndContext,
  DragOverlay,
  PointerSensor,
  pointerWithin,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  rectSortingStrategy,
  SortableContext,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useVirtualizer } from '@tanstack/react-virtual';
import { forwardRef, memo, useCallback, useRef, useState } from 'react';
import { Draggable, Droppable } from 'react-responders';

/** Puts a row at the index of another, or else at the end of a column, which is given by its number. */
function moved(columns, id, to) {
  if (id === to) return columns;
  return columns.map((ids, at) => {
    const index = at === to ? ids.length : ids.indexOf(to);
    if (index < 0 && !ids.includes(id)) return ids;
    const rest = ids.filter((other) => other !== id);
    return index < 0 ? rest : rest.toSpliced(index, 0, id);
  });
}

/** Columns are 200 px wide and 40 px apart, from x = 20. Rows are 50 px high and 10 px apart, from y = 20. */
const Column = forwardRef(function Column({ at, ids, look, row }, ref) {
  const [scroller, setScroller] = useState(null);
  const virtualizer = useVirtualizer({
    enabled: !!look.isVirtual,
    count: ids.length,
    getScrollElement: () => scroller,
    estimateSize: () => 60,
    overscan: 3,
  });
  const grid = look.isGrid && { display: 'flex', flexWrap: 'wrap', alignContent: 'start' };
  const place = {
    position: 'fixed',
    left: 20 + at * 240,
    top: 20,
    width: 200,
    height: look.height ?? 480,
  };
  return (
    <div ref={ref} style={place}>
      <div
        id={`column${at}`}
        ref={setScroller}
        style={{ height: '100%', overflow: 'hidden auto', scrollbarWidth: 'none', ...grid }}
      >
        {look.isVirtual ? (
          <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
            {virtualizer.getVirtualItems().map(({ index, start }) => (
              <div key={ids[index]} style={{ position: 'absolute', top: start, width: '100%' }}>
                {row(ids[index])}
              </div>
            ))}
          </div>
        ) : (
          ids.map(row)
        )}
      </div>
    </div>
  );
});

const styleOf = (id, look) => ({
  height: look.heights?.[id] ?? look.rowHeight ?? 50,
  width: look.isGrid ? 56 : undefined,
  margin: look.isGrid ? '0 10px 10px 0' : `0 0 ${look.gap ?? 10}px`,
  background: 'lavender',
});

const OurRow = memo(function OurRow({ id, look, move, onDragEnd }) {
  return (
    <Droppable axis={look.isGrid ? 'x' : 'y'} onDropEnter={({ data }) => move(data, id)}>
      <Draggable data={id} animate={look.duration} onDragEnd={onDragEnd}>
        <div data-row={id} style={styleOf(id, look)}>
          {id}
        </div>
      </Draggable>
    </Droppable>
  );
});

export function OurBoard({ initial, look }) {
  const [columns, setColumns] = useState(initial);
  const saved = useRef(initial);
  const move = useCallback((id, to) => setColumns((all) => moved(all, id, to)), []);
  const onDragEnd = useCallback(
    ({ dropped }) => setColumns((all) => (dropped ? (saved.current = all) : saved.current)),
    [],
  );
  const row = (id) => <OurRow key={id} {...{ id, look, move, onDragEnd }} />;
  return columns.map((ids, at) => (
    <Droppable key={at} sortable onDropEnter={({ data }) => move(data, at)}>
      <Column {...{ at, ids, look, row }} />
    </Droppable>
  ));
}

const TheirRow = memo(function TheirRow({ id, look }) {
  const { setNodeRef, listeners, attributes, transform, transition, isDragging } = useSortable({
    id,
    transition: { duration: look.duration, easing: 'ease' },
  });
  const moving = { transform: CSS.Translate.toString(transform), transition };
  return (
    <div
      ref={setNodeRef}
      data-row={id}
      data-dragging={isDragging || undefined}
      style={{ ...styleOf(id, look), ...moving }}
      {...listeners}
      {...attributes}
    >
      {id}
    </div>
  );
});

function TheirColumn({ at, ids, look }) {
  const { setNodeRef } = useDroppable({
    id: `column${at}`,
    data: { at },
    disabled: ids.length > 0,
  });
  const row = (id) => <TheirRow key={id} id={id} look={look} />;
  return (
    <SortableContext
      items={ids}
      strategy={look.isGrid ? rectSortingStrategy : verticalListSortingStrategy}
    >
      <Column ref={setNodeRef} {...{ at, ids, look, row }} />
    </SortableContext>
  );
}

const ACTIVATION = { activationConstraint: { distance: 5 } };

/** On a board, the nearest centre may be in another column than the pointer. */
function findCollisions(all) {
  const under = pointerWithin(all);
  return under.length ? under : closestCenter(all);
}

export function TheirBoard({ initial, look }) {
  const [columns, setColumns] = useState(initial);
  const [dragged, setDragged] = useState();
  const sensors = useSensors(useSensor(PointerSensor, ACTIVATION));
  const move = ({ active, over }) =>
    over && setColumns(moved(columns, active.id, over.data.current.at ?? over.id));
  const isInOtherColumn = ({ active, over }) =>
    over && !columns.find((ids) => ids.includes(active.id)).includes(over.id);
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={columns.length > 1 ? findCollisions : closestCenter}
      onDragStart={({ active }) => setDragged({ id: active.id, columns })}
      onDragOver={(event) => isInOtherColumn(event) && move(event)}
      onDragEnd={(event) => (move(event), setDragged())}
      onDragCancel={() => (setColumns(dragged.columns), setDragged())}
    >
      {columns.map((ids, at) => (
        <TheirColumn key={at} {...{ at, ids, look }} />
      ))}
      <DragOverlay dropAnimation={{ duration: look.duration, easing: 'ease' }}>
        {dragged && (
          <div data-drag-preview style={{ ...styleOf(dragged.id, look), margin: 0 }}>
            {dragged.id}
          </div>
        )}
      </DragOverlay>
    </DndContext>
  );
}
