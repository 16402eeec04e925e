import { useEffect, useRef } from 'react';
import { Draggable, Droppable, Keyboard, Pressable, type DropEvent } from 'react-responders';
import { Menu } from '../recipes/Menu';
import { MenuArea } from '../recipes/MenuArea';
import { MenuItem } from '../recipes/MenuList';
import { Submenu } from '../recipes/Submenu';
import { Icon } from '../support/Icon';
import { COLUMNS, isTaskId, type Action, type Board, type Task } from './tasks';

export interface CardProps {
  task: Task;
  focus: Board['focus'];
  dispatch: (action: Action) => void;
  onOpen: (task: Task) => void;
}

export function TaskCard({ task, focus, dispatch, onOpen }: CardProps) {
  const { id } = task;
  const card = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (focus?.id === id) card.current?.focus();
  }, [focus, id]);

  const remove = () => dispatch({ type: 'delete', id });
  const makeWay = ({ data, position }: DropEvent<number>) =>
    dispatch({ type: 'drag', id: data, column: task.column, beside: { id, position } });
  const nudge = (label: string, across: number, down: number) => ({
    label,
    group: 'Card',
    run: () => dispatch({ type: 'nudge', id, across, down }),
  });
  const shortcuts = {
    'Shift+Left': nudge('Move left', -1, 0),
    'Shift+Right': nudge('Move right', 1, 0),
    'Shift+Up': nudge('Move up', 0, -1),
    'Shift+Down': nudge('Move down', 0, 1),
    'Delete, Backspace': { label: 'Delete', group: 'Card', run: remove, repeat: false },
  };

  const label = `Actions for ${task.title}`;
  const items = (
    <>
      <MenuItem onPress={() => onOpen(task)}>Edit</MenuItem>
      <Submenu label="Move to">
        {COLUMNS.filter((column) => column !== task.column).map((column) => (
          <MenuItem key={column} onPress={() => dispatch({ type: 'move', id, column })}>
            {column}
          </MenuItem>
        ))}
      </Submenu>
      <MenuItem onPress={remove}>Delete</MenuItem>
    </>
  );

  return (
    <Droppable
      accept={isTaskId}
      positions={['before', 'after']}
      onDropEnter={makeWay}
      onDropMove={makeWay}
    >
      <li className="task">
        <MenuArea label={label} items={items}>
          <Keyboard shortcuts={shortcuts}>
            <Draggable
              data={id}
              animate
              onDragEnd={({ dropped }) => dispatch({ type: 'release', id, dropped })}
            >
              <Pressable onPress={() => onOpen(task)}>
                <button ref={card} type="button" className="surface task-face">
                  <strong>{task.title}</strong> <span className="quiet">{task.notes}</span>{' '}
                  <span className="badge" data-priority={task.priority}>
                    {task.priority}
                  </span>
                </button>
              </Pressable>
            </Draggable>
          </Keyboard>
        </MenuArea>
        <Menu label={label} icon={<Icon name="more" />}>
          {items}
        </Menu>
      </li>
    </Droppable>
  );
}
