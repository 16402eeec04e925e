import { useReducer, useState } from 'react';
import { useHotkeys } from 'react-responders';
import { CommandPalette } from '../recipes/CommandPalette';
import { Modal } from '../recipes/Modal';
import { Sheet } from '../recipes/Sheet';
import { Tool, Toolbar } from '../recipes/Toolbar';
import { Icon } from '../support/Icon';
import { Columns } from './Columns';
import { SAMPLE } from './sample';
import { TaskForm } from './TaskForm';
import { newTask, update, type Task } from './tasks';
import { useIsPhone } from '../support/useIsPhone';

export function TaskBoard() {
  const isPhone = useIsPhone();
  const [board, dispatch] = useReducer(update, SAMPLE);
  const [layer, setLayer] = useState<'editor' | 'palette'>();
  // It outlives the editor's closing, for the exit animation. Each `key` is a fresh form.
  const [editing, setEditing] = useState<{ task: Task; key: number; isSheet: boolean }>();
  // Turning the phone keeps the editor that is open, and what has been typed into it.
  const Editor = editing?.isSheet ? Sheet : Modal;
  const close = () => setLayer(undefined);

  function edit(task: Task) {
    setEditing({ task, key: (editing?.key ?? 0) + 1, isSheet: isPhone });
    setLayer('editor');
  }

  function save(task: Task) {
    dispatch({ type: 'save', task });
    close();
  }

  // Each is a tool, a hotkey and a command.
  const actions = [
    { name: 'New task', hint: 'N', icon: 'plus', run: () => edit(newTask(board.tasks)) },
    { name: 'Sort by priority', hint: 'S', icon: 'sort', run: () => dispatch({ type: 'sort' }) },
    { name: 'Clear Done', hint: 'C', icon: 'trash', run: () => dispatch({ type: 'clear' }) },
    { name: 'Undo', hint: 'Z', icon: 'undo', run: () => dispatch({ type: 'undo' }) },
  ] as const;
  useHotkeys({
    ...Object.fromEntries(actions.map(({ hint, run }) => [hint, run])),
    'Mod+K, /': () => setLayer('palette'),
  });

  const openers = board.tasks.map((task) => ({
    name: `Open ${task.title}`,
    run: () => edit(task),
  }));
  const others = board.tasks.filter(({ id }) => id !== editing?.task.id);
  const heading = editing?.task.title ? 'Edit task' : 'New task';

  return (
    <main className="task-board">
      <header className="row apart">
        <h1>Garden</h1>
        <Toolbar label="Board">
          {actions.map(({ name, hint, icon, run }) => (
            <Tool
              key={name}
              label={name}
              hint={hint}
              aria-disabled={name === 'Undo' && !board.past.length}
              onPress={run}
            >
              <Icon name={icon} />
            </Tool>
          ))}
          <Tool label="Commands" hint="/" onPress={() => setLayer('palette')}>
            <Icon name="search" />
          </Tool>
        </Toolbar>
      </header>
      <Columns board={board} dispatch={dispatch} onOpen={edit} />
      <output className="quiet">{board.status}</output>

      <CommandPalette
        commands={[...actions, ...openers]}
        open={layer === 'palette'}
        onClose={close}
      />
      <Editor label={heading} open={layer === 'editor'} onClose={close}>
        {editing && (
          <TaskForm
            key={editing.key}
            heading={heading}
            task={editing.task}
            taken={others.map(({ title }) => title)}
            onSave={save}
            onCancel={close}
          />
        )}
      </Editor>
    </main>
  );
}
