import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import {
  Dismiss,
  FocusGroup,
  FocusScope,
  FocusWithin,
  HoverIntent,
  Keyboard,
  Press,
  Pressable,
  useEvent,
} from 'react-responders';
import { Popup, type PopupProps } from './Popup';

/** The arrows, Home, End and typing move among the items, which register nothing. */
export function MenuList({ autoFocus = true, children, ...rest }: PopupProps) {
  return (
    <FocusScope autoFocus={autoFocus} restoreFocus={'current' in rest.anchor ? rest.anchor : true}>
      <Popup role="menu" className="surface menu" {...rest}>
        <FocusGroup orientation="vertical" wrap={rest.role !== 'listbox'} typeahead paging>
          {children}
        </FocusGroup>
      </Popup>
    </FocusScope>
  );
}

/** A list, and all the ways in which it closes. The press that closes it does nothing to the page. */
export function OpenMenu({ onClose, ...rest }: PopupProps & { onClose: () => void }) {
  // Any item closes the menu, however deep its submenu, and none of them needs to know.
  useEvent(Press, {
    onPress({ target }) {
      if (!target.hasAttribute('aria-haspopup')) onClose();
    },
  });
  return (
    <Dismiss blockOutside scroll back onDismiss={onClose}>
      {/* Focus leaves by Tab, or for a modal that a hotkey opens. */}
      <FocusWithin onFocusWithinChange={(within) => within || onClose()}>
        <Keyboard shortcuts={{ 'Shift+Tab': onClose }}>
          <MenuList {...rest} />
        </Keyboard>
      </FocusWithin>
    </Dismiss>
  );
}

interface MenuItemProps extends ComponentPropsWithoutRef<'button'> {
  onPress: () => void;
}

/** Focus follows the pointer, but not over the items that it crosses on its way to a submenu. */
export const MenuItem = forwardRef<HTMLButtonElement, MenuItemProps>(function MenuItem(
  { onPress, ...rest },
  ref,
) {
  return (
    <HoverIntent
      delay={0}
      onIntentStart={({ target }) => (target as HTMLElement).focus({ preventScroll: true })}
    >
      <Pressable onPress={onPress}>
        <button ref={ref} type="button" role="menuitem" tabIndex={-1} className="item" {...rest} />
      </Pressable>
    </HoverIntent>
  );
});
