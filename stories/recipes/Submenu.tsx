import { useRef, useState, type ReactNode } from 'react';
import { Dismiss, FocusWithin, HoverIntent, Keyboard } from 'react-responders';
import { MenuItem, MenuList } from './MenuList';

/**
 * A hover shows it, and leaves focus on its item. A press or the Right key also enters it. It closes as focus
 * goes to another item, and not as the pointer leaves: closing a deeper menu takes that from under the pointer.
 */
export function Submenu({ label, children }: { label: string; children: ReactNode }) {
  const item = useRef<HTMLButtonElement>(null);
  const [state, setState] = useState<'closed' | 'shown' | 'entered'>('closed');
  const show = () => setState((old) => (old === 'closed' ? 'shown' : old));
  const enter = () => setState('entered');
  const close = () => setState('closed');
  const open = state !== 'closed';

  return (
    <HoverIntent delay={150} onIntentStart={show}>
      <FocusWithin onFocusWithinChange={(within) => within || close()}>
        <Keyboard shortcuts={{ Right: enter }}>
          <MenuItem ref={item} aria-haspopup="menu" aria-expanded={open} onPress={enter}>
            {label}
          </MenuItem>
        </Keyboard>
        {open && (
          <Dismiss key={state} outside={false} onDismiss={close}>
            <Keyboard shortcuts={{ Left: close }}>
              <MenuList
                anchor={item}
                placement="right-start"
                aria-label={label}
                autoFocus={state === 'entered'}
              >
                {children}
              </MenuList>
            </Keyboard>
          </Dismiss>
        )}
      </FocusWithin>
    </HoverIntent>
  );
}
