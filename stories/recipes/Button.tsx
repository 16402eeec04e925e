import { forwardRef, type ComponentProps, type ComponentPropsWithoutRef } from 'react';
import { Pressable } from 'react-responders';
import './Button.css';

export interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  onPress?: ComponentProps<typeof Pressable>['onPress'];
  /** While it is loading. Unlike a disabled button, it keeps focus. */
  pending?: boolean;
  variant?: 'plain' | 'primary' | 'icon';
}

/** So that `pressCount` also counts a double click as slow as a system allows, to its second release. */
const SLOW_DOUBLE_CLICK_MS = 650;

/** CSS styles it by `data-hovered`, `data-pressed` and `data-focus-visible`, with no render. */
export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { onPress, pending, variant = 'plain', ...rest },
  ref,
) {
  return (
    <Pressable
      onPress={onPress}
      disabled={rest.disabled}
      pending={pending}
      minHitSize={44}
      delayDoublePress={SLOW_DOUBLE_CLICK_MS}
    >
      <button
        ref={ref}
        type="button"
        className="button"
        data-variant={variant}
        data-pending={pending || undefined}
        aria-disabled={pending || undefined}
        {...rest}
      />
    </Pressable>
  );
});
