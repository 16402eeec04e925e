import { useState } from 'react';
import { Button } from '../Button';
import { Menu } from '../Menu';
import { MenuItem } from '../MenuList';
import { Modal } from '../Modal';
import '../../support/layout.css';
import '../../support/field.css';

/** One Escape, or one press outside, closes one layer: first the menu, then the modal. */
export function InviteModal() {
  const [open, setOpen] = useState(false);
  const [role, setRole] = useState('Viewer');
  const close = () => setOpen(false);
  return (
    <>
      <Button variant="primary" onPress={() => setOpen(true)}>
        Invite someone
      </Button>
      <Modal label="Invite someone" open={open} onClose={close}>
        <h2>Invite someone</h2>
        <label className="field">
          Email
          <input type="email" placeholder="name@example.com" />
        </label>
        <div className="row">
          <Menu label={`Role: ${role}`}>
            {['Viewer', 'Editor', 'Owner'].map((name) => (
              <MenuItem
                key={name}
                role="menuitemradio"
                aria-checked={name === role}
                onPress={() => setRole(name)}
              >
                {name}
              </MenuItem>
            ))}
          </Menu>
        </div>
        <div className="row end">
          <Button onPress={close}>Cancel</Button>
          <Button variant="primary" onPress={close}>
            Send
          </Button>
        </div>
      </Modal>
    </>
  );
}
