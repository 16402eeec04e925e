import { useId, useState, type MouseEvent } from 'react';
import {
  focusItem,
  formatShortcut,
  Keyboard,
  VirtualFocus,
  type ShortcutMap,
} from 'react-responders';
import { Modal } from './Modal';
import './CommandPalette.css';

export interface Command {
  name: string;
  /** Its shortcut, if it has one. */
  keys?: string;
  run: () => void;
}

interface PaletteProps {
  commands: Command[];
  open: boolean;
  onClose: () => void;
}

/** On Windows and Linux, a browser keeps Ctrl+N for a new window, except in an installed app. */
const MOVES: ShortcutMap = {
  'Ctrl+N': ({ target }) => focusItem(target, 'next'),
  'Ctrl+P': ({ target }) => focusItem(target, 'previous'),
};

/** It keeps no index. VirtualFocus marks the active option, and clicks it for Enter. */
function Search({ commands, onClose }: Omit<PaletteProps, 'open'>) {
  const id = useId();
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(' ');
  const found = commands.filter(({ name }) =>
    words.every((word) => name.toLowerCase().includes(word)),
  );

  function run(command: Command, { detail: clickCount }: MouseEvent) {
    // The second click of a double click on the button that opened the palette may land on a command.
    if (clickCount > 1) return;
    onClose();
    command.run();
  }

  return (
    <VirtualFocus autoActivate>
      <Keyboard inFields shortcuts={MOVES}>
        <label className="palette-field">
          Run a command
          <input
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={found.length > 0}
            aria-controls={id}
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        </label>
      </Keyboard>
      <div
        id={id}
        role="listbox"
        aria-label="Commands"
        tabIndex={-1}
        className="palette-list"
        hidden={!found.length}
      >
        {found.map((command) => (
          <div
            key={command.name}
            role="option"
            className="palette-option"
            onClick={(event) => run(command, event)}
          >
            {command.name}
            {command.keys && <kbd aria-hidden>{formatShortcut(command.keys)}</kbd>}
          </div>
        ))}
      </div>
      {!found.length && <output className="palette-empty">No command has that name.</output>}
    </VirtualFocus>
  );
}

export function CommandPalette({ open, ...rest }: PaletteProps) {
  return (
    <Modal label="Commands" open={open} onClose={rest.onClose}>
      <Search {...rest} />
    </Modal>
  );
}
