// Targets that are each a source too, and that show when a drag is over them.
import { combine } from '@atlaskit/pragmatic-drag-and-drop/combine';
import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { DndContext, DragOverlay, pointerWithin, useDraggable, useDroppable } from '@dnd-kit/core';
import { useEffect, useRef, useState } from 'react';
import { Draggable, Droppable } from 'react-responders';
import { counts } from './keys.js';
import { check, frame, show, times } from './tools.js';

const CELL = { width: 40, height: 20, float: 'left' };
const CSS = '[data-drop-over] { background: gold }';

let dropped;

function Ours({ id }) {
  counts.renders++;
  return (
    <Droppable onDrop={({ data }) => (dropped = `${data} on ${id}`)}>
      <Draggable data={id}>
        <div id={id} style={CELL} />
      </Draggable>
    </Droppable>
  );
}

function DndKit({ id }) {
  counts.renders++;
  const source = useDraggable({ id });
  const target = useDroppable({ id });
  const ref = (element) => (source.setNodeRef(element), target.setNodeRef(element));
  return (
    <div
      id={id}
      ref={ref}
      style={CELL}
      data-drop-over={target.isOver || undefined}
      {...source.listeners}
    />
  );
}

function Pragmatic({ id }) {
  counts.renders++;
  const ref = useRef(null);
  const [isOver, setIsOver] = useState(false);
  useEffect(
    () =>
      combine(
        draggable({ element: ref.current, getInitialData: () => ({ id }) }),
        dropTargetForElements({
          element: ref.current,
          onDragEnter: () => setIsOver(true),
          onDragLeave: () => setIsOver(false),
          onDrop({ source }) {
            setIsOver(false);
            dropped = `${source.data.id} on ${id}`;
          },
        }),
      ),
    [id],
  );
  return <div id={id} ref={ref} style={CELL} data-drop-over={isOver || undefined} />;
}

const cells = (Cell, count) => times(count, (index) => <Cell key={index} id={`cell${index}`} />);

const SUBJECTS = {
  ours: (count) => cells(Ours, count),
  'dnd-kit': (count) => (
    <DndContext
      collisionDetection={pointerWithin}
      onDragEnd={({ active, over }) => (dropped = `${active.id} on ${over?.id}`)}
    >
      {cells(DndKit, count)}
      <DragOverlay dropAnimation={null}>
        <div style={CELL} />
      </DragOverlay>
    </DndContext>
  ),
  pragmatic: (count) => cells(Pragmatic, count),
};

export const dragMeasures = {
  /** Gives the milliseconds of mounting, effects included. */
  async showTargets(name, count) {
    document.body.style.cssText = 'margin: 0; width: 760px';
    const mount = show(
      <>
        <style>{CSS}</style>
        {SUBJECTS[name](count)}
      </>,
    );
    await frame();
    await frame();
    counts.renders = 0;
    dropped = undefined;
    return mount;
  },

  /** Gives the renders since the targets were shown. */
  checkDrop(from, to) {
    const [source, target] = [from, to].map(({ x, y }) => document.elementFromPoint(x, y).id);
    check(dropped === `${source} on ${target}`, `the drop was ${dropped}`);
    return counts.renders;
  },
};
