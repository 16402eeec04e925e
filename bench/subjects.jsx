// The same styled button three ways. Each calls `onPress`, and shows its states in its class.
import {
  mergeProps,
  useFocusRing,
  useHover as useAriaHover,
  usePress as useAriaPress,
} from 'react-aria';
import { Focus, Hover, Press, useFocusVisible, useHover, usePress } from 'react-responders';

const classFor = (pressed, hovered, ring) =>
  `${pressed ? 'pressed' : ''} ${hovered ? 'hovered' : ''} ${ring ? 'ring' : ''}`;

function Ours({ onPress, children }) {
  const className = classFor(usePress(), useHover(), useFocusVisible());
  return (
    <Press onPress={onPress}>
      <Hover>
        <Focus>
          <button className={className}>{children}</button>
        </Focus>
      </Hover>
    </Press>
  );
}

function Aria({ onPress, children }) {
  const { pressProps, isPressed } = useAriaPress({ onPress });
  const { hoverProps, isHovered } = useAriaHover({});
  const { focusProps, isFocusVisible } = useFocusRing();
  return (
    <button
      {...mergeProps(pressProps, hoverProps, focusProps)}
      className={classFor(isPressed, isHovered, isFocusVisible)}
    >
      {children}
    </button>
  );
}

function Floor({ onPress, children }) {
  return (
    <button onClick={onPress} className={classFor()}>
      {children}
    </button>
  );
}

export const subjects = { ours: Ours, aria: Aria, floor: Floor };
