import { useId, useState } from 'react';
import { Keyboard, Pressable } from 'react-responders';
import { Modal } from './Modal';

export interface Command {
  name: string;
  hint?: string;
  run: () => void;
}

interface PaletteProps {
  commands: Command[];
  open: boolean;
  onClose: () => void;
}

const reveal = (option: Element | null) => option?.scrollIntoView({ block: 'nearest' });

/** A combobox: focus stays in the field, and `inFields` gives the list its keys from there. */
function Search({ commands, onClose }: Omit<PaletteProps, 'open'>) {
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = commands.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  const chosen = found[active];
  const step = (by: number) => () =>
    chosen && setActive((active + by + found.length) % found.length);

  function run(command: Command) {
    onClose();
    command.run();
  }

  return (
    <>
      <Keyboard
        inFields
        shortcuts={{ Down: step(1), Up: step(-1), Enter: () => chosen && run(chosen) }}
      >
        <label className="field">
          Run a command
          <input
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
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
      </Keyboard>
      <div
        id={id}
        role="listbox"
        aria-label="Commands"
        tabIndex={-1}
        className="options"
        hidden={!chosen}
      >
        {found.map((command, index) => (
          <Pressable
            key={index}
            preventFocusOnPress
            onPress={() => run(command)}
            onHoverMove={() => setActive(index)}
          >
            <div
              ref={index === active ? reveal : undefined}
              id={id + index}
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              className="item"
            >
              {command.name}
              {command.hint && <kbd aria-hidden>{command.hint}</kbd>}
            </div>
          </Pressable>
        ))}
      </div>
      {!chosen && <output className="quiet">No command has that name.</output>}
    </>
  );
}

export function CommandPalette({ open, ...rest }: PaletteProps) {
  return (
    <Modal label="Commands" open={open} onClose={rest.onClose}>
      <Search {...rest} />
    </Modal>
  );
}
