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
export function Columns({ board: { tasks, shown, focus }, dispatch, onOpen }: ColumnsProps) {
  const isPhone = useIsPhone();

  /** A drop in a column goes to its nearest card. On an empty one, or on a tab, it goes to the end. */
  const takingCards = (target: ReactNode, column: ColumnName) => (
    <Droppable
      key={column}
      sortable
      accept={isTaskId}
      onDrop={({ data }) => dispatch({ type: 'move', id: data, column })}
    >
      {target}
    </Droppable>
  );

  function column(name: ColumnName) {
    const own = tasksIn(tasks, name);
    return takingCards(
      <section aria-label={name} className="column">
        <h2>
          {name} <span className="quiet">{own.length}</span>
        </h2>
        <ul>
          {own.map((task) => (
            <TaskCard key={task.id} task={task} focus={focus} dispatch={dispatch} onOpen={onOpen} />
          ))}
        </ul>
        {!own.length && <p className="quiet">Nothing here.</p>}
        {name === 'Done' && own.length > 0 && (
          <Button onPress={() => dispatch({ type: 'clear' })}>Clear Done</Button>
        )}
      </section>,
      name,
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
