import { useRef, useState, type ReactNode } from 'react';
import { Keyboard } from 'react-responders';
import { OpenMenu } from './MenuList';
import { PopupButton } from './PopupButton';

interface MenuProps {
  label: string;
  /** What the button shows, if not the label. */
  icon?: ReactNode;
  children: ReactNode;
}

/**
 * It has every key of the W3C's menu button. With an `icon` it leaves out the optional Down and Up, since it is then
 * usually in a list or a grid that moves by them.
 */
export function Menu({ label, icon, children }: MenuProps) {
  const trigger = useRef<HTMLButtonElement>(null);
  const [openAt, setOpenAt] = useState<'first' | 'last'>();
  const show = () => setOpenAt('first');
  const showAtLast = () => setOpenAt('last');
  return (
    <>
      <Keyboard shortcuts={{ 'Alt+Down': show, Down: !icon && show, Up: !icon && showAtLast }}>
        <PopupButton
          ref={trigger}
          variant={icon ? 'icon' : 'plain'}
          aria-label={label}
          aria-haspopup="menu"
          aria-expanded={!!openAt}
          onPress={show}
        >
          {icon ?? label}
        </PopupButton>
      </Keyboard>
      {openAt && (
        <OpenMenu
          anchor={trigger}
          aria-label={label}
          startAt={openAt}
          onClose={() => setOpenAt(undefined)}
        >
          {children}
        </OpenMenu>
      )}
    </>
  );
}
