import { useId, useRef, useState, type SyntheticEvent } from 'react';
import { Keyboard } from 'react-responders';
import { Button } from '../recipes/Button';
import { PRIORITIES, type Task } from './tasks';
import './TaskForm.css';

interface FormProps {
  heading: string;
  task: Task;
  /** The titles of the other tasks. */
  taken: string[];
  onSave: (task: Task) => void;
  onCancel: () => void;
}

function problemWith(title: string, taken: string[]) {
  if (!title) return 'Give the task a title.';
  return taken.includes(title) ? 'Another task has that title.' : undefined;
}

export function TaskForm({ heading, task, taken, onSave, onCancel }: FormProps) {
  const id = useId();
  const titleField = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState(task);
  const [checked, setChecked] = useState(false);
  const title = draft.title.trim();
  const problem = problemWith(title, taken);

  function save() {
    setChecked(true);
    if (problem) titleField.current?.focus();
    else onSave({ ...draft, title });
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    save();
  }

  return (
    <Keyboard inFields shortcuts={{ 'Mod+Enter': save }}>
      <form className="task-form" onSubmit={submit}>
        <h2>{heading}</h2>
        <div>
          <label className="field">
            Title
            <input
              ref={titleField}
              autoFocus
              autoComplete="off"
              aria-required
              aria-invalid={checked && !!problem}
              aria-describedby={id}
              value={draft.title}
              onChange={(event) => setDraft({ ...draft, title: event.target.value })}
              onBlur={() => setChecked(true)}
            />
          </label>
          <p id={id} role="alert" className="problem">
            {checked && problem}
          </p>
        </div>
        <label className="field">
          Notes
          <textarea
            rows={2}
            value={draft.notes}
            onChange={(event) => setDraft({ ...draft, notes: event.target.value })}
          />
        </label>
        <fieldset className="row">
          <legend className="quiet">Priority</legend>
          {PRIORITIES.map((priority) => (
            <label key={priority} className="choice">
              <input
                type="radio"
                name={id}
                checked={priority === draft.priority}
                onChange={() => setDraft({ ...draft, priority })}
              />
              {priority}
            </label>
          ))}
        </fieldset>
        <div className="row end">
          <Button onPress={onCancel}>Cancel</Button>
          <Button type="submit" variant="primary">
            Save
          </Button>
        </div>
      </form>
    </Keyboard>
  );
}
