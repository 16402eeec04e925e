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
  /** The order that shows while a card is dragged. It counts only once the card is dropped. */
  duringDrag?: Task[];
  /** The column that a phone shows. */
  shown: ColumnName;
  /** What happened last, in words. */
  status: string;
  /** The task that should take focus. Each request is a new object. */
  focus?: { id: number };
  /** What Undo goes back to, newest first: the tasks, and the one that then changed. */
  past: { tasks: Task[]; id?: number }[];
}

interface Move {
  id: number;
  column: ColumnName;
  beside?: { id: number; position: string };
}

type Edit =
  | { type: 'save'; task: Task }
  | { type: 'delete'; id: number }
  | ({ type: 'move' } & Move)
  | { type: 'arrange'; id: number; tasks: Task[] }
  | { type: 'nudge'; id: number; across: number; down: number }
  | { type: 'sort' }
  | { type: 'clear' };

export type Action =
  | Edit
  | ({ type: 'drag' } & Move)
  | { type: 'release'; id: number; dropped: boolean }
  | { type: 'undo' }
  | { type: 'show'; column: ColumnName };

/** The new tasks, the news in words, and the id of the task to focus. */
type Outcome = [tasks: Task[], status: string, id?: number];

export const isTaskId = (data: unknown): data is number => typeof data === 'number';

export const tasksIn = (tasks: Task[], column: ColumnName) =>
  tasks.filter((task) => task.column === column);

export function newTask({ tasks }: Board): Task {
  const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
  return { id, title: '', notes: '', priority: 'Normal', column: 'To do' };
}

const rank = (task: Task) => PRIORITIES.indexOf(task.priority);

const movedTo = (task: Task, column: ColumnName) => `Moved “${task.title}” to ${column}.`;

function move(tasks: Task[], task: Task, column: ColumnName, row: number): Outcome {
  const others = tasks.filter((other) => other !== task);
  const next = tasksIn(others, column)[Math.max(0, row)];
  others.splice(next ? others.indexOf(next) : others.length, 0, { ...task, column });
  return [others, movedTo(task, column), task.id];
}

function outcomeOf(edit: Edit, tasks: Task[]): Outcome {
  if (edit.type === 'sort')
    return [tasks.toSorted((a, b) => rank(a) - rank(b)), 'Sorted by priority.'];
  if (edit.type === 'clear')
    return [tasks.filter(({ column }) => column !== 'Done'), 'Cleared Done.'];
  if (edit.type === 'save') {
    const index = tasks.findIndex(({ id }) => id === edit.task.id);
    const saved = index < 0 ? [...tasks, edit.task] : tasks.with(index, edit.task);
    return [saved, `Saved “${edit.task.title}”.`, edit.task.id];
  }
  const task = tasks.find(({ id }) => id === edit.id);
  if (!task) return [tasks, ''];
  const others = tasks.filter((other) => other !== task);
  const row = tasksIn(tasks, task.column).indexOf(task);
  switch (edit.type) {
    case 'delete': {
      // With none left in its column, FocusGroup finds where focus goes.
      const left = tasksIn(others, task.column);
      return [others, `Deleted “${task.title}”.`, (left[row] ?? left.at(-1))?.id];
    }
    case 'arrange': {
      const { column } = edit.tasks.find(({ id }) => id === task.id)!;
      return [edit.tasks, movedTo(task, column), task.id];
    }
    case 'nudge':
      return move(
        tasks,
        task,
        COLUMNS[COLUMNS.indexOf(task.column) + edit.across] ?? task.column,
        row + edit.down,
      );
    case 'move': {
      const { column, beside } = edit;
      if (!beside) return move(tasks, task, column, Infinity);
      const at = tasksIn(others, column).findIndex(({ id }) => id === beside.id);
      return move(tasks, task, column, at < 0 ? row : at + Number(beside.position === 'after'));
    }
  }
}

function arriveAt([tasks, status, id]: Outcome, { shown }: Board, past: Board['past']): Board {
  const task = tasks.find((other) => other.id === id);
  return { tasks, status, past, shown: task?.column ?? shown, focus: task && { id: task.id } };
}

const lookOf = (tasks: Task[]) => JSON.stringify(COLUMNS.map((column) => tasksIn(tasks, column)));

export function update(board: Board, action: Action): Board {
  const { tasks, past, duringDrag } = board;
  if (action.type === 'drag') {
    const [moved] = outcomeOf({ ...action, type: 'move' }, duringDrag ?? tasks);
    return { ...board, duringDrag: moved, focus: undefined };
  }
  if (action.type === 'release') {
    if (!action.dropped || !duringDrag) return { ...board, duringDrag: undefined };
    return update(board, { type: 'arrange', id: action.id, tasks: duringDrag });
  }
  if (action.type === 'show') return { ...board, shown: action.column, focus: undefined };
  if (action.type === 'undo') {
    const [last, ...rest] = past;
    return last ? arriveAt([last.tasks, 'Undone.', last.id], board, rest) : board;
  }
  const outcome = outcomeOf(action, tasks);
  if (lookOf(outcome[0]) === lookOf(tasks))
    return { ...board, duringDrag: undefined, status: 'Nothing changed.' };
  const id = 'id' in action ? action.id : outcome[2];
  const next = arriveAt(outcome, board, [{ tasks, id }, ...past]);
  // A phone shows the column that was cleared.
  return action.type === 'clear' ? { ...next, shown: 'Done' } : next;
}
