import type { ComponentProps, Ref } from 'react';
import {
  Focus,
  Hover,
  Press,
  useFocusVisible,
  useHover,
  usePress,
  type PressProps,
} from 'react-responders';

type Props = ComponentProps<'button'> & {
  onPress?: PressProps['onPress'];
  primary?: boolean;
  buttonRef?: Ref<HTMLButtonElement>;
};

export function Button({ onPress, primary, buttonRef, ...rest }: Props) {
  return (
    <Press onPress={onPress} minHitSize={44}>
      <Hover disabled={rest.disabled}>
        <Focus>
          <button
            ref={buttonRef}
            type="button"
            className={primary ? 'button primary' : 'button'}
            data-pressed={usePress()}
            data-hovered={useHover()}
            data-ring={useFocusVisible()}
            {...rest}
          />
        </Focus>
      </Hover>
    </Press>
  );
}
