import { useRef, useState, type ReactNode } from 'react';
import {
  FocusScope,
  Hover,
  InteractOutside,
  Keyboard,
  Press,
  useEvent,
  type KeyEvent,
} from 'react-responders';
import { Button } from './Button';

export function MenuItem({ onSelect, children }: { onSelect: () => void; children: ReactNode }) {
  return (
    <Press onPress={onSelect}>
      {/* A move, not a start: a list that scrolls under a still mouse should not take focus. */}
      <Hover onHoverMove={({ target }) => (target as HTMLElement).focus()}>
        <button type="button" role="menuitem" className="item" tabIndex={-1}>
          {children}
        </button>
      </Hover>
    </Press>
  );
}

const step = (by: number) => (event: KeyEvent) => {
  const items = [...event.target.querySelectorAll<HTMLElement>('[role=menuitem]')];
  items.at((items.findIndex((item) => item.matches(':focus')) + by) % items.length)?.focus();
};

function Items({
  label,
  close,
  children,
}: {
  label: string;
  close: () => void;
  children: ReactNode;
}) {
  // Any item closes the menu, and none of them needs to know.
  useEvent(Press, { onPress: close });
  return (
    <Keyboard
      shortcuts={{ Down: step(1), Up: step(-1), Escape: close, Tab: close, 'Shift+Tab': close }}
    >
      <div role="menu" aria-label={label} className="popover">
        <FocusScope autoFocus restoreFocus>
          {children}
        </FocusScope>
      </div>
    </Keyboard>
  );
}

export function Menu({ label, children }: { label: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const close = () => setOpen(false);
  return (
    <div className="anchor">
      <Button
        buttonRef={trigger}
        aria-haspopup="menu"
        aria-expanded={open}
        onPress={() => setOpen(!open)}
      >
        {label}
      </Button>
      {open && (
        <InteractOutside onInteractOutside={close} exclude={[trigger]}>
          <Items label={label} close={close}>
            {children}
          </Items>
        </InteractOutside>
      )}
    </div>
  );
}

export function EditMenu() {
  const [chosen, setChosen] = useState('Nothing');
  return (
    <div className="row">
      <Menu label="Edit">
        {['Cut', 'Copy', 'Paste'].map((action) => (
          <MenuItem key={action} onSelect={() => setChosen(action)}>
            {action}
          </MenuItem>
        ))}
      </Menu>
      <output className="quiet">{chosen} chosen</output>
    </div>
  );
}
