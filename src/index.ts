export { createResponder } from './runtime/createResponder.js';
export type {
  EventData,
  Interaction,
  PointerType,
  Responder,
  ResponderContext,
  ResponderDefinition,
  ResponderEvent,
  ResponderProps,
} from './runtime/types.js';

export { Press } from './responders/press/Press.js';
export type { Offsets, PressEvent, PressProps } from './responders/press/types.js';
export { Hover, type HoverEvent, type HoverProps } from './responders/hover/Hover.js';
export { Focus, type FocusChangeEvent, type FocusProps } from './responders/focus/Focus.js';
export { FocusWithin, type FocusWithinProps } from './responders/focus/FocusWithin.js';
export { FocusScope } from './responders/scope/FocusScope.js';
export type { FocusScopeProps } from './responders/scope/props.js';
export { Drag, type DragGestureEvent, type DragProps } from './responders/gesture/Drag.js';
export { Swipe, type SwipeEvent, type SwipeProps } from './responders/gesture/Swipe.js';
export { Scroll } from './responders/scroll/Scroll.js';
export type { ScrollEvent, ScrollProps } from './responders/scroll/types.js';
export { Keyboard, type KeyboardProps } from './responders/keyboard/Keyboard.js';
export type { KeyEvent, Shortcuts } from './responders/keyboard/shortcuts.js';
export {
  InteractOutside,
  type InteractOutsideEvent,
  type InteractOutsideProps,
} from './responders/outside/InteractOutside.js';

export { useEvent } from './hooks/useEvent.js';
export { useFocus, useFocusVisible, useFocusWithin, useHover, usePress } from './hooks/states.js';
export { useDrag } from './hooks/useDrag.js';
export { useHotkeys, type HotkeyOptions } from './hooks/useHotkeys.js';
export {
  useGlobalEvent,
  type GlobalEventOptions,
  type GlobalTarget,
} from './hooks/useGlobalEvent.js';

export {
  ActiveListener,
  EventInjector,
  PassiveListener,
  type EventInjectorProps,
} from './injectors/EventInjector.js';
export { TargetedInjector, type TargetedInjectorProps } from './injectors/TargetedInjector.js';

export { ReplayScript, type ReplayScriptProps } from './server/ReplayScript.js';
