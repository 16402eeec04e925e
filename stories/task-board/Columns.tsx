import type { ReactNode } from 'react';
import { Droppable, FocusGroup } from 'react-responders';
import { Button } from '../recipes/Button';
import { Tabs } from '../recipes/Tabs';
import { useIsPhone } from '../support/useIsPhone';
import { TaskCard, type CardProps } from './TaskCard';
import { COLUMNS, isTaskId, tasksIn, type Board, type ColumnName } from './tasks';

interface ColumnsProps extends Pick<CardProps, 'dispatch' | 'onOpen'> {
  board: Board;
}

/** The cards are one tab stop, with the arrows between them. A phone shows one column at a time. */
export function Columns({ board, dispatch, onOpen }: ColumnsProps) {
  const isPhone = useIsPhone();
  const tasks = board.duringDrag ?? board.tasks;
  const { shown, focus } = board;

  /** A card that is dropped on a tab goes to the end of that column. */
  const takingCards = (tab: ReactNode, name: ColumnName) => (
    <Droppable
      accept={isTaskId}
      onDrop={({ data }) => dispatch({ type: 'move', id: data, column: name })}
    >
      {tab}
    </Droppable>
  );

  /** A drag in a column goes to its nearest card, so the column itself is entered only while it is empty. */
  function column(name: ColumnName) {
    const own = tasksIn(tasks, name);
    return (
      <Droppable
        key={name}
        sortable
        accept={isTaskId}
        onDropEnter={({ data }) => dispatch({ type: 'drag', id: data, column: name })}
      >
        <section aria-label={name} className="column">
          <h2>
            {name} <span className="quiet">{own.length}</span>
          </h2>
          <ul>
            {own.map((task) => (
              <TaskCard
                key={task.id}
                task={task}
                focus={focus}
                dispatch={dispatch}
                onOpen={onOpen}
              />
            ))}
          </ul>
          {!own.length && <p className="quiet">Nothing here.</p>}
          {name === 'Done' && own.length > 0 && (
            <Button onPress={() => dispatch({ type: 'clear' })}>Clear Done</Button>
          )}
        </section>
      </Droppable>
    );
  }

  const cards = (
    <FocusGroup orientation="grid">
      <Droppable sortable accept={() => false}>
        <div role="group" aria-label="Tasks" className="columns">
          {(isPhone ? [shown] : COLUMNS).map(column)}
        </div>
      </Droppable>
    </FocusGroup>
  );
  if (!isPhone) return cards;
  return (
    <Tabs
      label="Columns"
      names={COLUMNS}
      selected={shown}
      onSelect={(name) => dispatch({ type: 'show', column: name })}
      wrap={takingCards}
    >
      {cards}
    </Tabs>
  );
}
