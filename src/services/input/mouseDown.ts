// The browser moves focus for a press straight after its `mousedown`, which for a finger comes after the
// release. So a move of focus between `mousedown` and `mouseup` is that press's doing.
import { createService, HISTORY, type ListenInOrder, type OnStop } from '../../runtime/index.js';
import { findContactForEvent, type Contact } from './contacts.js';
import { inputHistory } from './history.js';

export interface MouseDown {
  target: Element;
  /** 1 for a click, 2 for the second of a double click, and so on. */
  clickCount: number;
  /** Nothing if the pointer went down before we listened. */
  contact: Contact | undefined;
}

let current: MouseDown | undefined;

/** The press that is between its `mousedown` and its `mouseup`. It needs the service `mouseDowns`. */
export const mouseDownUnderWay = (): MouseDown | undefined => current;

/** A native menu, a native drag or a disabled control can keep the `mouseup` from us. */
const ENDS = ['mouseup', 'pointerup', 'pointercancel', 'contextmenu', 'keydown'] as const;

function followMouseDowns(listen: ListenInOrder, onStop: OnStop): void {
  const forget = (): void => {
    current = undefined;
  };
  listen('mousedown', (down, target) => {
    current = { target, clickCount: down.detail, contact: findContactForEvent(down) };
  });
  for (const type of ENDS) listen(type, forget);
  onStop(forget);
}

export const mouseDowns = /* @__PURE__ */ createService(followMouseDowns, [inputHistory], HISTORY);
