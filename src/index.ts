export { createResponder } from './responders/custom/createResponder.js';
export { claimKey } from './services/keys/index.js';
export type {
  EventData,
  Exclusions,
  Interaction,
  PointerType,
  Responder,
  ResponderContext,
  ResponderDefinition,
  ResponderEvent,
  ResponderProps,
} from './runtime/index.js';

export { Press } from './responders/press/Press.js';
export type { Offsets, PressEvent, PressProps } from './responders/press/types.js';
export { Pressable, type PressableProps } from './responders/pressable/Pressable.js';
export { Hover } from './responders/hover/Hover.js';
export type { HoverEvent, HoverProps } from './responders/hover/types.js';
export { HoverIntent } from './responders/hover-intent/HoverIntent.js';
export type { HoverIntentEvent, HoverIntentProps } from './responders/hover-intent/types.js';
export { Focus } from './responders/focus/Focus.js';
export type { FocusChangeEvent, FocusProps } from './responders/focus/types.js';
export { FocusWithin, type FocusWithinProps } from './responders/focus-within/FocusWithin.js';
export { FocusScope } from './responders/focus-scope/FocusScope.js';
export type { ElementRef, FocusScopeProps } from './responders/focus-scope/types.js';
export { FocusGroup } from './responders/focus-group/FocusGroup.js';
export type { FocusGroupProps, FocusMoveEvent } from './responders/focus-group/types.js';
export { VirtualFocus } from './responders/virtual-focus/VirtualFocus.js';
export type { ActiveChangeEvent, VirtualFocusProps } from './responders/virtual-focus/types.js';
export { focusItem, type RevealEvent } from './services/items/index.js';
export { Dismiss } from './responders/dismiss/Dismiss.js';
export type { DismissEvent, DismissProps } from './responders/dismiss/types.js';
export { ModalScope, type ModalScopeProps } from './responders/modal-scope/ModalScope.js';
export { Drag } from './responders/drag/Drag.js';
export type { DragGestureEvent, DragProps } from './responders/drag/types.js';
export { Draggable } from './responders/draggable/Draggable.js';
export type {
  DragAnnouncement,
  DraggableEndEvent,
  DraggableEvent,
  DraggableProps,
} from './responders/draggable/types.js';
export { Droppable } from './responders/droppable/Droppable.js';
export type {
  DropEvent,
  DroppableProps,
  DropPosition,
  DropRejectEvent,
} from './services/drops/index.js';
export { Swipe, type SwipeEvent, type SwipeProps } from './responders/swipe/Swipe.js';
export { Pinch } from './responders/pinch/Pinch.js';
export type { PinchEvent, PinchProps } from './responders/pinch/types.js';
export { Scroll } from './responders/scroll/Scroll.js';
export type { ScrollEvent, ScrollProps } from './responders/scroll/types.js';
export { Keyboard, type KeyboardProps } from './responders/keyboard/Keyboard.js';
export { formatShortcut } from './services/keys/index.js';
export type {
  FormatShortcutOptions,
  KeyEvent,
  Shortcut,
  ShortcutInfo,
  ShortcutMap,
  Shortcuts,
} from './services/keys/index.js';
export { FormScope } from './responders/form-scope/FormScope.js';
export type { EditEvent, FormScopeProps } from './responders/form-scope/types.js';
export { ContextMenu } from './responders/context-menu/ContextMenu.js';
export type { ContextMenuEvent, ContextMenuProps } from './responders/context-menu/types.js';
export {
  InteractOutside,
  type InteractOutsideEvent,
  type InteractOutsideProps,
} from './responders/interact-outside/InteractOutside.js';

export { useEvent } from './hooks/useEvent.js';
export {
  useDrag,
  useDropOver,
  useFocus,
  useFocusVisible,
  useFocusWithin,
  useFormDirty,
  useHover,
  useHoverIntent,
  usePinch,
  usePress,
} from './hooks/states.js';
export { useShortcuts } from './hooks/shortcuts/useShortcuts.js';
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
