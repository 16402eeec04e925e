import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { FocusGroup, FocusScope, HoverIntent, Pressable } from 'react-responders';
import { Popup, type PopupProps } from './Popup';

/** The arrows, Home, End and typing move among the items, which register nothing. */
export function MenuList({ autoFocus = true, children, ...rest }: PopupProps) {
  return (
    <FocusScope autoFocus={autoFocus} restoreFocus={rest.anchor}>
      <Popup role="menu" className="surface menu" {...rest}>
        <FocusGroup orientation="vertical" wrap typeahead>
          {children}
        </FocusGroup>
      </Popup>
    </FocusScope>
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
    <HoverIntent delay={0} onIntentStart={({ target }) => (target as HTMLElement).focus()}>
      <Pressable onPress={onPress}>
        <button ref={ref} type="button" role="menuitem" tabIndex={-1} className="item" {...rest} />
      </Pressable>
    </HoverIntent>
  );
});
