import { useState } from 'react';
import { Draggable, Droppable } from 'react-responders';
import './SortableList.css';

const STOPS = ['Harbour', 'Lighthouse', 'Seal rocks', 'Old mine', 'Second bay'];

const isStop = (data: unknown): data is string => STOPS.includes(data as string);

/** Rows make way because the list reorders as the drag enters each. A drag that is not dropped is undone. */
export function SortableList() {
  const [names, setNames] = useState(STOPS);
  const [before, setBefore] = useState(STOPS);
  const moveTo = (name: string, index: number) =>
    setNames(names.filter((other) => other !== name).toSpliced(index, 0, name));

  return (
    <Droppable sortable accept={isStop}>
      <ol aria-label="Stops" className="sortable-list">
        {names.map((name, index) => (
          <Droppable key={name} accept={isStop} onDropEnter={({ data }) => moveTo(data, index)}>
            <Draggable
              data={name}
              handle=".sortable-grip"
              lockAxis="y"
              animate
              onDragStart={() => setBefore(names)}
              onDragEnd={({ dropped }) => dropped || setNames(before)}
            >
              <li className="sortable-row">
                <button type="button" className="sortable-grip" aria-label={`Move ${name}`} />
                {name}
              </li>
            </Draggable>
          </Droppable>
        ))}
      </ol>
    </Droppable>
  );
}
