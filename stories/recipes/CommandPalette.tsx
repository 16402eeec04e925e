import { useId, useState } from 'react';
import { Hover, Keyboard, Press, useHotkeys, type KeyEvent } from 'react-responders';
import { Button } from './Button';
import { Modal } from './Modal';

const COMMANDS = ['New file', 'Open recent', 'Rename', 'Split editor', 'Toggle sidebar'];

function Search({ run }: { run: (command: string) => void }) {
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = COMMANDS.filter((command) => command.toLowerCase().includes(query.toLowerCase()));
  const chosen = found[active];

  // Arrow keys move the caret, so in a field they are no shortcuts. `onKeyDown` hears them all the same.
  function onKeyDown({ key }: KeyEvent) {
    const by = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    if (by && found.length) setActive((active + by + found.length) % found.length);
  }

  return (
    <Keyboard onKeyDown={onKeyDown} shortcuts={{ Enter: () => chosen && run(chosen) }}>
      <label className="field">
        Run a command
        <input
          role="combobox"
          aria-expanded={!!chosen}
          aria-controls={id}
          aria-activedescendant={chosen && id + active}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(0);
          }}
        />
      </label>
      <div id={id} role="listbox" aria-label="Commands" hidden={!chosen}>
        {found.map((command, index) => (
          <Press key={command} onPress={() => run(command)} preventFocusOnPress>
            <Hover onHoverMove={() => setActive(index)}>
              <div
                id={id + index}
                role="option"
                tabIndex={-1}
                aria-selected={index === active}
                className="item"
              >
                {command}
              </div>
            </Hover>
          </Press>
        ))}
      </div>
      {!chosen && <p className="quiet">No command has that name.</p>}
    </Keyboard>
  );
}

export function CommandPalette() {
  const [open, setOpen] = useState(false);
  const [ran, setRan] = useState('');
  useHotkeys({ 'Mod+K': () => setOpen(true) });
  return (
    <div className="row">
      <Button onPress={() => setOpen(true)}>Commands</Button>
      <output className="quiet">{ran ? `Ran “${ran}”` : 'Or press Ctrl+K, or ⌘K on a Mac'}</output>
      {open && (
        <Modal label="Commands" close={() => setOpen(false)}>
          <Search
            run={(command) => {
              setRan(command);
              setOpen(false);
            }}
          />
        </Modal>
      )}
    </div>
  );
}
