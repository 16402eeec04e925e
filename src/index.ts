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
export { FocusScope, type FocusScopeProps } from './responders/scope/FocusScope.js';

export { useEvent } from './hooks/useEvent.js';
export { useFocus, useFocusVisible, useFocusWithin, useHover, usePress } from './hooks/states.js';
