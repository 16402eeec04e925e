import { useRef, useState, type ReactNode } from 'react';
import { Keyboard } from 'react-responders';
import { Button } from './Button';
import { OpenMenu } from './MenuList';

interface MenuProps {
  label: string;
  /** What the button shows, if not the label. */
  icon?: ReactNode;
  children: ReactNode;
}

export function Menu({ label, icon, children }: MenuProps) {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const show = () => setOpen(true);
  return (
    <>
      <Keyboard shortcuts={{ 'Alt+Down': show, Down: !icon && show }}>
        <Button
          ref={trigger}
          variant={icon ? 'icon' : 'plain'}
          aria-label={label}
          aria-haspopup="menu"
          aria-expanded={open}
          onPress={show}
        >
          {icon ?? label}
        </Button>
      </Keyboard>
      {open && (
        <OpenMenu anchor={trigger} aria-label={label} onClose={() => setOpen(false)}>
          {children}
        </OpenMenu>
      )}
    </>
  );
}
