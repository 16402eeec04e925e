import { useReducer, useState } from 'react';
import { formatShortcut, useHotkeys } from 'react-responders';
import { CommandPalette } from '../recipes/CommandPalette';
import { FormModal } from '../recipes/FormModal';
import { HelpSheet } from '../recipes/HelpSheet';
import { Modal } from '../recipes/Modal';
import { Sheet } from '../recipes/Sheet';
import { Tool, Toolbar } from '../recipes/Toolbar';
import { Icon } from '../support/Icon';
import { useIsPhone } from '../support/useIsPhone';
import { Columns } from './Columns';
import { SAMPLE } from './sample';
import { TaskForm } from './TaskForm';
import { newTask, update, type Task } from './tasks';
import '../support/layout.css';
import '../support/field.css';
import './TaskBoard.css';

export function TaskBoard() {
  const isPhone = useIsPhone();
  const [board, dispatch] = useReducer(update, SAMPLE);
  const [layer, setLayer] = useState<'editor' | 'palette' | 'help'>();
  // It outlives the editor's closing, for the exit animation. Turning the phone keeps the editor as it is.
  const [editing, setEditing] = useState<{ task: Task; isSheet: boolean; key: number }>();
  const close = () => setLayer(undefined);

  function edit(task: Task) {
    setEditing({ task, isSheet: isPhone, key: (editing?.key ?? 0) + 1 });
    setLayer('editor');
  }

  function save(task: Task) {
    dispatch({ type: 'save', task });
    close();
  }

  // Each is a tool, a hotkey and a command.
  const actions = [
    { name: 'New task', keys: 'N', icon: 'plus', run: () => edit(newTask(board)) },
    { name: 'Sort by priority', keys: 'S', icon: 'sort', run: () => dispatch({ type: 'sort' }) },
    { name: 'Undo', keys: 'Mod+Z', icon: 'undo', run: () => dispatch({ type: 'undo' }) },
    { name: 'Commands', keys: 'Mod+K, /', icon: 'search', run: () => setLayer('palette') },
    { name: 'Shortcuts', keys: '?', icon: 'help', run: () => setLayer('help') },
  ] as const;
  useHotkeys(
    Object.fromEntries(
      actions.map(({ name, keys, run }) => [keys, { run, label: name, repeat: false }]),
    ),
  );

  const commands = [
    ...actions.filter(({ name }) => name !== 'Commands'),
    { name: 'Clear Done', run: () => dispatch({ type: 'clear' }) },
    ...board.tasks.map((task) => ({ name: `Open ${task.title}`, run: () => edit(task) })),
  ];
  const others = board.tasks.filter(({ id }) => id !== editing?.task.id);
  const heading = editing?.task.title ? 'Edit task' : 'New task';

  return (
    <main className="task-board">
      <header className="row apart">
        <h1>Garden</h1>
        <Toolbar label="Board">
          {actions.map(({ name, keys, icon, run }) => (
            <Tool
              key={name}
              label={name}
              hint={formatShortcut(keys)}
              aria-disabled={name === 'Undo' && !board.past.length}
              onPress={run}
            >
              <Icon name={icon} />
            </Tool>
          ))}
        </Toolbar>
      </header>
      <Columns board={board} dispatch={dispatch} onOpen={edit} />
      <output className="quiet">{board.status}</output>

      <CommandPalette commands={commands} open={layer === 'palette'} onClose={close} />
      <HelpSheet open={layer === 'help'} onClose={close} />
      {editing && (
        <FormModal
          key={editing.key}
          as={editing.isSheet ? Sheet : Modal}
          label={heading}
          open={layer === 'editor'}
          onClose={close}
        >
          {(cancel) => (
            <TaskForm
              heading={heading}
              task={editing.task}
              taken={others.map(({ title }) => title)}
              onSave={save}
              onCancel={cancel}
            />
          )}
        </FormModal>
      )}
    </main>
  );
}
