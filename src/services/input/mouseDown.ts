// The browser moves focus for a press straight after its `mousedown`, which for a finger comes after the
// release. So a move of focus between `mousedown` and `mouseup` is that press's doing.
import { createService, HISTORY, readService, type ListenInOrder } from '../../runtime/index.js';
import type { Contact } from './contacts.js';
import { findContactForEvent, inputHistory } from './history.js';

export interface MouseDown {
  target: Element;
  /** 1 for a click, 2 for the second of a double click, and so on. */
  clickCount: number;
  /** Nothing if the pointer went down before we listened. */
  contact: Contact | undefined;
}

/** A native menu, a native drag or a disabled control can keep the `mouseup` from us. */
const ENDS = ['mouseup', 'pointerup', 'pointercancel', 'contextmenu', 'keydown'] as const;

function followMouseDowns(listen: ListenInOrder): { current?: MouseDown | undefined } {
  const state: { current?: MouseDown | undefined } = {};
  listen('mousedown', (down, target) => {
    state.current = { target, clickCount: down.detail, contact: findContactForEvent(down) };
  });
  for (const type of ENDS) {
    listen(type, () => {
      state.current = undefined;
    });
  }
  return state;
}

export const mouseDowns = /* @__PURE__ */ createService(followMouseDowns, [inputHistory], HISTORY);

/** The press that is between its `mousedown` and its `mouseup`. */
export const mouseDownUnderWay = (): MouseDown | undefined => readService(mouseDowns).current;
