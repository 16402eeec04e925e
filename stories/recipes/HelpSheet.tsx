import { formatShortcut, useHotkeys, useShortcuts } from 'react-responders';
import { Button } from './Button';
import { Modal } from './Modal';
import './HelpSheet.css';

/** Inside a modal, `useShortcuts` lists what would fire where the user was before. */
function Shortcuts({ onClose }: { onClose: () => void }) {
  const shortcuts = useShortcuts();
  const groups = new Set(shortcuts.map(({ group }) => group));
  useHotkeys({ '?': { run: onClose, repeat: false } });
  return [...groups].map((name) => (
    <section key={name ?? ''} className="help-group">
      <h3>{name ?? 'General'}</h3>
      <dl>
        {shortcuts
          .filter(({ group }) => group === name)
          .map(({ keys, label }) => (
            <div key={keys}>
              <dt>{label}</dt>
              <dd>
                <kbd>{formatShortcut(keys)}</kbd>
              </dd>
            </div>
          ))}
      </dl>
    </section>
  ));
}

/** There is no list to keep: give a shortcut a `label`, and it shows here. */
export function HelpSheet({ open, onClose }: { open: boolean; onClose: () => void }) {
  return (
    <Modal label="Shortcuts" open={open} onClose={onClose}>
      <div className="help-heading">
        <h2>Shortcuts</h2>
        <Button onPress={onClose}>Close</Button>
      </div>
      {open && <Shortcuts onClose={onClose} />}
    </Modal>
  );
}
