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
  /** The column that a phone shows. */
  shown: ColumnName;
  /** What happened last, in words. */
  status: string;
  /** The task that should take focus. Each request is a new object. */
  focus?: { id: number };
  /** What Undo goes back to, newest first: the tasks, and the one that then changed. */
  past: { tasks: Task[]; id?: number }[];
}

type Edit =
  | { type: 'save' | 'delete'; task: Task }
  | { type: 'move'; task: Task; column: ColumnName; row?: number }
  | { type: 'sort' | 'clear' };

export type Action = Edit | { type: 'undo' } | { type: 'show'; column: ColumnName };

/** The new tasks, the news in words, and the id of the task to focus. */
type Outcome = [tasks: Task[], status: string, id?: number];

export const tasksIn = (tasks: Task[], column: ColumnName) =>
  tasks.filter((task) => task.column === column);

export function newTask(tasks: Task[]): Task {
  const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
  return { id, title: '', notes: '', priority: 'Normal', column: 'To do' };
}

const rank = (task: Task) => PRIORITIES.indexOf(task.priority);

function outcomeOf(edit: Edit, tasks: Task[]): Outcome {
  if (!('task' in edit)) {
    return edit.type === 'sort'
      ? [[...tasks].sort((a, b) => rank(a) - rank(b)), 'Sorted by priority.']
      : [tasks.filter((task) => task.column !== 'Done'), 'Cleared Done.'];
  }
  const { task } = edit;
  const others = tasks.filter(({ id }) => id !== task.id);
  switch (edit.type) {
    case 'save': {
      const index = tasks.findIndex(({ id }) => id === task.id);
      others.splice(index < 0 ? others.length : index, 0, task);
      return [others, `Saved “${task.title}”.`, task.id];
    }
    case 'move': {
      const { column, row = Infinity } = edit;
      const next = tasksIn(others, column)[Math.max(0, row)];
      others.splice(next ? others.indexOf(next) : others.length, 0, { ...task, column });
      return [others, `Moved “${task.title}” to ${column}.`, task.id];
    }
    case 'delete': {
      const left = tasksIn(others, task.column);
      const heir = left[tasksIn(tasks, task.column).indexOf(task)] ?? left.at(-1) ?? others[0];
      return [others, `Deleted “${task.title}”.`, heir?.id];
    }
  }
}

function arriveAt([tasks, status, id]: Outcome, { shown }: Board, past: Board['past']): Board {
  const task = tasks.find((other) => other.id === id);
  return { tasks, status, past, shown: task?.column ?? shown, focus: task && { id: task.id } };
}

export function update(board: Board, action: Action): Board {
  const { tasks, past } = board;
  if (action.type === 'show') return { ...board, shown: action.column, focus: undefined };
  if (action.type === 'undo') {
    const [last, ...rest] = past;
    return last ? arriveAt([last.tasks, 'Undone.', last.id], board, rest) : board;
  }
  const id = 'task' in action ? action.task.id : undefined;
  return arriveAt(outcomeOf(action, tasks), board, [{ tasks, id }, ...past]);
}
