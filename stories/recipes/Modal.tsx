import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { FocusScope, InteractOutside, Keyboard } from 'react-responders';
import { Button } from './Button';
import { Menu, MenuItem } from './Menu';

export function Modal({
  label,
  close,
  children,
}: {
  label: string;
  close: () => void;
  children: ReactNode;
}) {
  return createPortal(
    <div className="backdrop">
      <InteractOutside onInteractOutside={close}>
        <FocusScope contain autoFocus restoreFocus>
          <Keyboard shortcuts={{ Escape: close }}>
            <div role="dialog" aria-modal aria-label={label} className="dialog stack">
              {children}
            </div>
          </Keyboard>
        </FocusScope>
      </InteractOutside>
    </div>,
    document.body,
  );
}

/** One Escape, or one press outside, closes one layer: first the popover, then the modal. */
export function InviteModal() {
  const [open, setOpen] = useState(false);
  const [role, setRole] = useState('Viewer');
  const close = () => setOpen(false);
  return (
    <>
      <Button primary onPress={() => setOpen(true)}>
        Invite someone
      </Button>
      {open && (
        <Modal label="Invite someone" close={close}>
          <h2>Invite someone</h2>
          <label className="field">
            Email
            <input type="email" placeholder="name@example.com" />
          </label>
          <Menu label={`Role: ${role}`}>
            {['Viewer', 'Editor', 'Owner'].map((name) => (
              <MenuItem key={name} onSelect={() => setRole(name)}>
                {name}
              </MenuItem>
            ))}
          </Menu>
          <div className="row end">
            <Button onPress={close}>Cancel</Button>
            <Button primary onPress={close}>
              Send
            </Button>
          </div>
        </Modal>
      )}
    </>
  );
}
