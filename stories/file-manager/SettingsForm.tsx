import { useState, type SyntheticEvent } from 'react';
import { Button } from '../recipes/Button';
import { Select } from '../recipes/Select';
import { ORDERS, type Settings } from './useManager';

interface Props {
  settings: Settings;
  onSave: (settings: Settings) => void;
  onCancel: () => void;
}

export function SettingsForm({ settings, onSave, onCancel }: Props) {
  const [draft, setDraft] = useState(settings);
  const change = (part: Partial<Settings>) => setDraft({ ...draft, ...part });

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onSave(draft);
  }

  return (
    <form className="stack" onSubmit={submit}>
      <h2>Settings</h2>
      <label className="field">
        Title
        <input
          required
          value={draft.title}
          onChange={({ target }) => change({ title: target.value })}
        />
      </label>
      <Select
        label="Sort by"
        name="order"
        options={ORDERS}
        value={draft.order}
        onChange={(order) => change({ order })}
      />
      <label className="choice">
        <input
          type="checkbox"
          checked={draft.showsSizes}
          onChange={({ target }) => change({ showsSizes: target.checked })}
        />
        Show sizes
      </label>
      <div className="row end">
        <Button onPress={onCancel}>Cancel</Button>
        <Button type="submit" variant="primary">
          Save
        </Button>
      </div>
    </form>
  );
}
