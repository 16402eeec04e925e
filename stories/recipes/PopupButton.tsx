import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { Pressable, type PressEvent } from 'react-responders';
import './Button.css';

interface PopupButtonProps extends ComponentPropsWithoutRef<'button'> {
  onPress: () => void;
  variant?: 'plain' | 'icon';
}

const isCursor = ({ pointerType }: PressEvent) => pointerType === 'mouse' || pointerType === 'pen';

/**
 * A mouse or a pen presses it as it goes down, so that the same stroke can go on to an item. A finger may be about
 * to scroll, so it presses as it lifts. With no limit to its retention, a pointer that comes back starts nothing.
 */
export const PopupButton = forwardRef<HTMLButtonElement, PopupButtonProps>(function PopupButton(
  { onPress, variant = 'plain', ...rest },
  ref,
) {
  return (
    <Pressable
      onPressStart={(event) => isCursor(event) && onPress()}
      onPress={(event) => isCursor(event) || onPress()}
      pressRetentionOffset={Infinity}
      minHitSize={44}
    >
      <button ref={ref} type="button" className="button" data-variant={variant} {...rest} />
    </Pressable>
  );
});
