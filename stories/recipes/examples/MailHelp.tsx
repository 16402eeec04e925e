import { useState } from 'react';
import { Keyboard, useHotkeys } from 'react-responders';
import { Button } from '../Button';
import { HelpSheet } from '../HelpSheet';
import '../../support/layout.css';

export function MailHelp() {
  const [open, setOpen] = useState(false);
  const [status, setStatus] = useState('Press ? here, and again with the message focused.');
  const action = (label: string, group?: string) => ({ label, group, run: () => setStatus(label) });
  useHotkeys({
    '?': { run: () => setOpen(true), label: 'Show shortcuts', repeat: false },
    c: action('Compose'),
    'g i': action('Go to the inbox'),
    r: action('Refresh'),
  });
  return (
    <div className="stack">
      {/* Its R shadows the page's, and the sheet knows. */}
      <Keyboard
        shortcuts={{ r: action('Reply', 'Message'), 'Shift+Delete': action('Delete', 'Message') }}
      >
        <article tabIndex={0} aria-label="Message" className="surface card">
          <h2>Saturday’s walk</h2>
          <p className="quiet">We start at the harbour at nine.</p>
        </article>
      </Keyboard>
      <div className="row">
        <Button onPress={() => setOpen(true)}>Shortcuts</Button>
        <output className="quiet">{status}</output>
      </div>
      <HelpSheet open={open} onClose={() => setOpen(false)} />
    </div>
  );
}
