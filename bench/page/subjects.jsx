// The same styled button five ways. Each calls `onPress`, and all but the last show their states.
import { useState } from 'react';
import {
  mergeProps,
  useFocusRing,
  useHover as useAriaHover,
  usePress as useAriaPress,
} from 'react-aria';
import {
  Focus,
  Hover,
  Press,
  Pressable,
  useFocusVisible,
  useHover,
  usePress,
} from 'react-responders';

const classFor = (pressed, hovered, ring) =>
  `${pressed ? 'pressed' : ''} ${hovered ? 'hovered' : ''} ${ring ? 'ring' : ''}`;

function OnePressable({ onPress, children }) {
  return (
    <Pressable onPress={onPress}>
      <button className="button">{children}</button>
    </Pressable>
  );
}

function Hooks({ onPress, children }) {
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

/** The least that rendering three states can cost. It is right for a mouse alone. */
function Rendering({ onPress, children }) {
  const [pressed, setPressed] = useState(false);
  const [hovered, setHovered] = useState(false);
  const [ring, setRing] = useState(false);
  return (
    <button
      className={classFor(pressed, hovered, ring)}
      onClick={onPress}
      onPointerDown={() => setPressed(true)}
      onPointerUp={() => setPressed(false)}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setRing(true)}
      onBlur={() => setRing(false)}
    >
      {children}
    </button>
  );
}

function Plain({ onPress, children }) {
  return (
    <button onClick={onPress} className={classFor()}>
      {children}
    </button>
  );
}

export const subjects = {
  pressable: OnePressable,
  hooks: Hooks,
  aria: Aria,
  rendering: Rendering,
  plain: Plain,
};

export const shows = (button, state) =>
  button.classList.contains(state) ||
  button.hasAttribute(state === 'ring' ? 'data-focus-visible' : `data-${state}`);
