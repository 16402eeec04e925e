import { useEffect, useRef, useState } from 'react';
import { Drag, Keyboard, Pressable, type DragGestureEvent } from 'react-responders';
import { Menu } from '../recipes/Menu';
import { MenuItem } from '../recipes/MenuList';
import { Submenu } from '../recipes/Submenu';
import { Icon } from '../support/Icon';
import { COLUMNS, type Action, type Board, type ColumnName, type Task } from './tasks';

export interface CardProps {
  task: Task;
  row: number;
  focus: Board['focus'];
  /** With one column on the screen, a card moves sideways and the page scrolls under a finger. */
  axis?: 'x';
  dispatch: (action: Action) => void;
  onOpen: (task: Task) => void;
  /** Told which column the card would land in, while it is dragged. */
  onAim: (column?: ColumnName) => void;
}

/** All cards are one size, so a drag can be counted in cards. */
const stepsOf = ({ target, diffX, diffY }: DragGestureEvent) =>
  [Math.round(diffX / target.clientWidth), Math.round(diffY / target.clientHeight)] as const;

export function TaskCard({ task, row, focus, axis, dispatch, onOpen, onAim }: CardProps) {
  const card = useRef<HTMLButtonElement>(null);
  const [offset, setOffset] = useState<string>();
  useEffect(() => {
    if (focus?.id === task.id) card.current?.focus();
  }, [focus, task.id]);

  const columnAt = (across: number) =>
    COLUMNS[Math.max(0, COLUMNS.indexOf(task.column) + across)] ?? 'Done';
  const remove = () => dispatch({ type: 'delete', task });

  function moveBy(across: number, down: number) {
    const column = columnAt(across);
    if (column !== task.column || down) dispatch({ type: 'move', task, column, row: row + down });
  }

  function carry(event: DragGestureEvent) {
    setOffset(`${event.diffX}px ${event.diffY}px`);
    onAim(columnAt(stepsOf(event)[0]));
  }

  function drop(event: DragGestureEvent) {
    setOffset(undefined);
    onAim(undefined);
    if (!event.canceled) moveBy(...stepsOf(event));
  }

  const shortcuts = {
    'Shift+Left': () => moveBy(-1, 0),
    'Shift+Right': () => moveBy(1, 0),
    'Shift+Up': () => moveBy(0, -1),
    'Shift+Down': () => moveBy(0, 1),
    'Delete, Backspace': remove,
  };

  return (
    <li className="task" data-dragging={!!offset} style={{ translate: offset }}>
      <Keyboard shortcuts={shortcuts}>
        <Drag axis={axis} keyboardStep={0} onDragMove={carry} onDragEnd={drop}>
          <Pressable onPress={() => onOpen(task)}>
            <button ref={card} type="button" className="surface task-face">
              <strong>{task.title}</strong> <span className="quiet">{task.notes}</span>{' '}
              <span className="badge" data-priority={task.priority}>
                {task.priority}
              </span>
            </button>
          </Pressable>
        </Drag>
      </Keyboard>
      <Menu label={`Actions for ${task.title}`} icon={<Icon name="more" />}>
        <MenuItem onPress={() => onOpen(task)}>Edit</MenuItem>
        <Submenu label="Move to">
          {COLUMNS.filter((column) => column !== task.column).map((column) => (
            <MenuItem key={column} onPress={() => dispatch({ type: 'move', task, column })}>
              {column}
            </MenuItem>
          ))}
        </Submenu>
        <MenuItem onPress={remove}>Delete</MenuItem>
      </Menu>
    </li>
  );
}
