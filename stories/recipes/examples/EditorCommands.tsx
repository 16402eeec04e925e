import { useState } from 'react';
import { useHotkeys } from 'react-responders';
import { Button } from '../Button';
import { CommandPalette } from '../CommandPalette';
import '../../support/layout.css';

const NAMES = ['New file', 'Open recent', 'Rename', 'Split editor', 'Toggle sidebar'];

export function EditorCommands() {
  const [open, setOpen] = useState(false);
  const [ran, setRan] = useState('');
  useHotkeys({ 'Mod+K': () => setOpen(true) });
  return (
    <div className="row">
      <Button onPress={() => setOpen(true)}>Commands</Button>
      <output className="quiet">{ran ? `Ran “${ran}”` : 'Or press Ctrl+K, or ⌘K on a Mac'}</output>
      <CommandPalette
        commands={NAMES.map((name) => ({ name, run: () => setRan(name) }))}
        open={open}
        onClose={() => setOpen(false)}
      />
    </div>
  );
}
