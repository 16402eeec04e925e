// The events that Chromium sends for a key or a screen reader. A test compares them with a recording.
import { isNativelyDisabled } from '../dom/elements.js';
import { focusableAround, send } from './dispatch.js';
import type { Contact } from './pointers.js';
import { act } from './time.js';

/** The click of a key, a screen reader or `element.click()`. */
export async function clickAlone(element: Element): Promise<void> {
  if (!isNativelyDisabled(element))
    await send(element, 'click', { pointerType: '', pointerId: -1, detail: 0 });
}

function reachByKeyboard(element: Element): HTMLElement {
  const control = focusableAround(element);
  if (control) return control;
  throw new Error(
    `A keyboard cannot reach this <${element.localName}>. Give it tabIndex={0}, or use a <button>.`,
  );
}

/** Focuses the control and presses the key that activates it: Space for a checkbox or radio, else Enter. */
export async function keyDown(element: Element): Promise<Pick<Contact, 'release'>> {
  const control = reachByKeyboard(element);
  const bySpace = control.matches('[type=checkbox],[type=radio],[role=checkbox],[role=radio]');
  const key = bySpace
    ? { key: ' ', code: 'Space', keyCode: 32 }
    : { key: 'Enter', code: 'Enter', keyCode: 13 };
  const focused = (): Element => {
    const root = control.getRootNode() as Partial<Document>;
    return root.activeElement ?? control.ownerDocument.activeElement ?? control.ownerDocument.body;
  };
  await act(() => control.focus());
  if (isNativelyDisabled(control)) return { release: async () => {} };
  const allowed = await send(control, 'keydown', key);
  if (allowed && control.matches('a[href]')) await clickAlone(control);
  else if (allowed && (await send(focused(), 'keypress', { ...key, charCode: key.keyCode }))) {
    if (focused().matches('button,summary,[type=button],[type=submit],[type=reset]') && !bySpace)
      await clickAlone(focused());
  }
  return {
    async release() {
      const stayed = focused() === control;
      if (
        (await send(focused(), 'keyup', key)) &&
        bySpace &&
        stayed &&
        control.localName === 'input'
      )
        await clickAlone(control);
    },
  };
}

/** Focuses the control and presses Shift+F10. The browser asks for a menu unless the key is prevented. */
export async function pressMenuKey(element: Element): Promise<void> {
  const control = reachByKeyboard(element);
  const key = { key: 'F10', code: 'F10', keyCode: 121, shiftKey: true };
  await act(() => control.focus());
  if (await send(control, 'keydown', key)) await send(control, 'contextmenu', { button: -1 });
  await send(control.ownerDocument.activeElement ?? control, 'keyup', key);
}
