import { useState } from 'react';
import { FocusGroup } from 'react-responders';
import { Tabs } from '../recipes/Tabs';
import { TaskCard, type CardProps } from './TaskCard';
import { COLUMNS, tasksIn, type Board, type ColumnName } from './tasks';
import { useIsPhone } from '../support/useIsPhone';

interface ColumnsProps extends Pick<CardProps, 'dispatch' | 'onOpen'> {
  board: Board;
}

/** The cards are one tab stop, with the arrows between them. A phone shows one column at a time. */
export function Columns({ board: { tasks, shown, focus }, ...rest }: ColumnsProps) {
  const isPhone = useIsPhone();
  const [aim, setAim] = useState<ColumnName>();

  function column(name: ColumnName) {
    const own = tasksIn(tasks, name);
    return (
      <section key={name} aria-label={name} className="column" data-aimed={name === aim}>
        <h2>
          {name} <span className="quiet">{own.length}</span>
        </h2>
        <ul>
          {own.map((task, row) => (
            <TaskCard
              key={task.id}
              task={task}
              row={row}
              focus={focus}
              axis={isPhone ? 'x' : undefined}
              onAim={setAim}
              {...rest}
            />
          ))}
        </ul>
        {!own.length && <p className="quiet">Nothing here.</p>}
      </section>
    );
  }

  const cards = (
    <FocusGroup orientation="grid">
      <div className="columns">{(isPhone ? [shown] : COLUMNS).map(column)}</div>
    </FocusGroup>
  );
  if (!isPhone) return cards;
  return (
    <Tabs
      label="Columns"
      names={COLUMNS}
      selected={shown}
      onSelect={(column) => rest.dispatch({ type: 'show', column })}
    >
      {cards}
    </Tabs>
  );
}
