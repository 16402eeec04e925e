// The source of a drag by keys asks for focus. This is apart from the service, so that Draggable does not carry that.
import { focusedIn, focusWithoutScrolling } from '../../dom/focus.js';
import { createSignal } from '../../runtime/index.js';
import type { FocusTarget } from './types.js';

/** The focus service subscribes while a group or a scope is mounted, and then decides by its rules. */
export const dragSourceOffered = /* @__PURE__ */ createSignal<Element>();

/** Gives the source focus, unless the app has moved that elsewhere. */
export function offerFocusToDragSource(source: Element): void {
  if (dragSourceOffered.hasSubscribers()) dragSourceOffered.emit(source);
  else if (!focusedIn(source.ownerDocument)) focusWithoutScrolling(source);
}

/** Emits just before a group or a scope gives focus to something in place of an element that has gone. */
export const beforeFocusIsReplaced = /* @__PURE__ */ createSignal<FocusTarget>();
