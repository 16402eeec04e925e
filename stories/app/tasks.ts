// The board's data, and all that can happen to it.

export const COLUMNS = ['To do', 'Doing', 'Done'] as const;
export const PRIORITIES = ['High', 'Normal', 'Low'] as const;

export type ColumnName = (typeof COLUMNS)[number];

export interface Task {
  id: number;
  title: string;
  notes: string;
  priority: (typeof PRIORITIES)[number];
  column: ColumnName;
}

export interface Board {
  tasks: Task[];
  /** The board as Undo brings it back. */
  previous?: Board;
  /** What happened last, in words. */
  status: string;
  /** The task that should take focus. Each request is a new object. */
  focus?: { id: number };
}

export type Action =
  | { type: 'save' | 'delete'; task: Task }
  | { type: 'move'; task: Task; column: ColumnName; row?: number }
  | { type: 'sort' | 'clear' | 'undo' };

export const tasksIn = (tasks: Task[], column: ColumnName) =>
  tasks.filter((task) => task.column === column);

export function newTask(tasks: Task[]): Task {
  const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
  return { id, title: '', notes: '', priority: 'Normal', column: 'To do' };
}

const rank = (task: Task) => PRIORITIES.indexOf(task.priority);

function applyTo(tasks: Task[], action: Action): Board {
  if (!('task' in action)) {
    return action.type === 'sort'
      ? { tasks: [...tasks].sort((a, b) => rank(a) - rank(b)), status: 'Sorted by priority.' }
      : { tasks: tasks.filter((task) => task.column !== 'Done'), status: 'Cleared Done.' };
  }
  const { task } = action;
  const { id, title } = task;
  const others = tasks.filter((other) => other.id !== id);
  const index = tasks.findIndex((other) => other.id === id);
  switch (action.type) {
    case 'save':
      others.splice(index < 0 ? others.length : index, 0, task);
      return { tasks: others, status: `Saved “${title}”.`, focus: { id } };
    case 'move': {
      const { column, row = Infinity } = action;
      const next = tasksIn(others, column)[Math.max(0, row)];
      others.splice(next ? others.indexOf(next) : others.length, 0, { ...task, column });
      return { tasks: others, status: `Moved “${title}” to ${column}.`, focus: { id } };
    }
    case 'delete': {
      const row = tasksIn(tasks, task.column).indexOf(task);
      const left = tasksIn(others, task.column);
      const heir = left[row] ?? left.at(-1) ?? others[0];
      return { tasks: others, status: `Deleted “${title}”.`, focus: heir && { id: heir.id } };
    }
  }
}

export function update(board: Board, action: Action): Board {
  if (action.type !== 'undo') return { ...applyTo(board.tasks, action), previous: board };
  return board.previous ? { ...board.previous, status: 'Undone.', focus: undefined } : board;
}
