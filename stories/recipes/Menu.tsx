import { useRef, useState, type ReactNode } from 'react';
import { Dismiss, Keyboard, Press, useEvent } from 'react-responders';
import { Button } from './Button';
import { MenuList } from './MenuList';

interface MenuProps {
  label: string;
  /** What the button shows, if not the label. */
  icon?: ReactNode;
  children: ReactNode;
}

export function Menu({ label, icon, children }: MenuProps) {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);

  // Any item closes the menu, however deep its submenu, and none of them needs to know.
  useEvent(Press, {
    onPress({ target }) {
      if (!target.hasAttribute('aria-haspopup')) close();
    },
  });

  return (
    <>
      <Keyboard shortcuts={{ Down: () => setOpen(true) }}>
        <Button
          ref={trigger}
          variant={icon ? 'icon' : 'plain'}
          aria-label={label}
          aria-haspopup="menu"
          aria-expanded={open}
          onPress={() => setOpen(!open)}
        >
          {icon ?? label}
        </Button>
      </Keyboard>
      {open && (
        <Dismiss focusOutside exclude={[trigger]} onDismiss={close}>
          <Keyboard shortcuts={{ 'Shift+Tab': close }}>
            <MenuList anchor={trigger} aria-label={label}>
              {children}
            </MenuList>
          </Keyboard>
        </Dismiss>
      )}
    </>
  );
}
