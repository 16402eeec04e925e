// One small component for each hook. Its props are the hook's arguments, so the tables come from the types.
import { useEffect, useRef, type ReactNode } from 'react';
import {
  Press,
  useEvent,
  useGlobalEvent,
  useHotkeys,
  type GlobalEventOptions,
  type HotkeyOptions,
  type PressProps,
  type ResponderProps,
} from 'react-responders';

/** Hears what the responders of one kind below the calling component emit. It makes no target. */
export function UseEvent({
  children,
  ...handlers
}: Pick<PressProps, 'onPress' | 'onLongPress' | 'onPressChange' | 'children'>) {
  useEvent(Press, handlers);
  return children;
}

interface StateProps extends ResponderProps {
  /** The hook. It takes no arguments, and returns a boolean. */
  useValue: () => boolean;
  /** Told of each new value. */
  onChange: (value: boolean) => void;
}

/** Each state hook is true while any responder of its kind below is in that state. */
export function UseState({ useValue, onChange, children }: StateProps): ReactNode {
  const value = useValue();
  const told = useRef(value);
  useEffect(() => {
    if (told.current !== value) onChange((told.current = value));
  });
  return (
    <>
      {children}
      <output className="quiet">{`${useValue.name}() is ${value}`}</output>
    </>
  );
}

interface HotkeysProps extends HotkeyOptions {
  /** A key combination, as people write it. */
  combination: string;
  /** Its handler. */
  handler: (event: unknown) => void;
}

/** Declares shortcuts for the whole page. Keys that type are silent in a field. */
export function UseHotkeys({ combination, handler, disabled }: HotkeysProps) {
  useHotkeys({ [combination]: handler }, { disabled });
  return (
    <>
      <p>
        Press <kbd>{combination}</kbd> anywhere.
      </p>
      <label className="field">
        Then try it in here
        <input />
      </label>
    </>
  );
}

interface GlobalEventProps extends GlobalEventOptions {
  /** Also an EventTarget or a ref. */
  target: 'window' | 'document';
  /** Any event's name, your own too. */
  type: 'pointerdown' | 'keydown' | 'resize' | 'visibilitychange';
  /** It gets the native event. A new one does not subscribe again. */
  handler: (event: Event) => void;
}

/** Listens to a native event while the component is mounted. */
export function UseGlobalEvent({ target, type, handler, ...options }: GlobalEventProps) {
  useGlobalEvent(target, type, handler, options);
  return <div className="surface pad">{`Listening for ${type} on the ${target}`}</div>;
}
