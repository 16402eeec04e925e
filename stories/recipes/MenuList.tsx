import { forwardRef, useLayoutEffect, useRef, type ComponentPropsWithoutRef } from 'react';
import {
  Dismiss,
  FocusGroup,
  focusItem,
  FocusScope,
  FocusWithin,
  HoverIntent,
  Keyboard,
  Press,
  Pressable,
  useEvent,
} from 'react-responders';
import { Popup, type PopupProps } from './Popup';
import './MenuList.css';

interface MenuListProps extends PopupProps {
  startAt?: 'first' | 'last';
}

/**
 * The arrows, Home, End and typing move among the items, which register nothing. Of the optional keys of the W3C's
 * menu, it leaves out Space on a checkbox or a radio item keeping the menu open.
 */
export function MenuList({ autoFocus = true, startAt, children, ...rest }: MenuListProps) {
  const items = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (startAt === 'last') focusItem(items.current!, 'last');
  }, [startAt]);
  return (
    <FocusScope autoFocus={autoFocus} restoreFocus={'current' in rest.anchor ? rest.anchor : true}>
      <Popup role="menu" {...rest}>
        <FocusGroup orientation="vertical" wrap typeahead paging>
          <div ref={items}>{children}</div>
        </FocusGroup>
      </Popup>
    </FocusScope>
  );
}

/** A list, and all the ways in which it closes. The press that closes it does nothing to the page. */
export function OpenMenu({ onClose, ...rest }: MenuListProps & { onClose: () => void }) {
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

/**
 * Focus follows the pointer, but not over the items that it crosses on its way to a submenu. A disabled item can
 * still be focused and read, which is what `pending` gives.
 */
export const MenuItem = forwardRef<HTMLButtonElement, MenuItemProps>(function MenuItem(
  { onPress, disabled, ...rest },
  ref,
) {
  return (
    <HoverIntent
      delay={0}
      onIntentStart={({ target }) => (target as HTMLElement).focus({ preventScroll: true })}
    >
      <Pressable acceptRelease pending={disabled} onPress={onPress}>
        <button
          ref={ref}
          type="button"
          role="menuitem"
          tabIndex={-1}
          className="menu-item"
          aria-disabled={disabled}
          {...rest}
        />
      </Pressable>
    </HoverIntent>
  );
});
