import { useState, type SyntheticEvent } from 'react';
import { Button } from '../Button';
import { FormModal } from '../FormModal';
import '../../support/layout.css';
import '../../support/field.css';

export function ProfileModal() {
  const [open, setOpen] = useState(false);
  const [saved, setSaved] = useState({ name: 'Coast walkers', times: 0 });

  function save(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    setSaved({
      name: String(new FormData(event.currentTarget).get('name')),
      times: saved.times + 1,
    });
    setOpen(false);
  }

  return (
    <div className="row">
      <Button variant="primary" onPress={() => setOpen(true)}>
        Edit the group
      </Button>
      <output className="quiet">{`${saved.name}. Saves: ${saved.times}`}</output>
      <FormModal label="Edit the group" open={open} onClose={() => setOpen(false)}>
        {(cancel) => (
          <form className="stack" onSubmit={save}>
            <h2>Edit the group</h2>
            <label className="field">
              Name
              <input name="name" defaultValue={saved.name} />
            </label>
            <p className="quiet">Change the name, and then press Escape.</p>
            <div className="row end">
              <Button onPress={cancel}>Cancel</Button>
              <Button type="submit" variant="primary">
                Save
              </Button>
            </div>
          </form>
        )}
      </FormModal>
    </div>
  );
}
