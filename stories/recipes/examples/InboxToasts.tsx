import { useState } from 'react';
import { Button } from '../Button';
import { Modal } from '../Modal';
import { Toasts, useToasts } from '../Toasts';
import '../../support/layout.css';

export function InboxToasts() {
  const { show, ...toasts } = useToasts();
  const [archived, setArchived] = useState(0);
  const [open, setOpen] = useState(false);

  function archive() {
    setArchived(archived + 1);
    const undo = () => setArchived((count) => count - 1);
    show({ text: 'Archived a message.', action: { label: 'Undo', run: undo } });
  }

  return (
    <div className="stack">
      <div className="row">
        <Button onPress={archive}>Archive</Button>
        <Button onPress={() => setOpen(true)}>Share</Button>
      </div>
      <output className="quiet">
        {archived} archived. F8 goes to a toast, and a swipe closes it.
      </output>
      <Modal label="Share" open={open} onClose={() => setOpen(false)}>
        <h2>Share</h2>
        <div className="row end">
          <Button onPress={() => show({ text: 'Sent an invitation.' })}>Invite</Button>
          <Button onPress={() => setOpen(false)}>Done</Button>
        </div>
      </Modal>
      <Toasts {...toasts} />
    </div>
  );
}
