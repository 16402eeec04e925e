// Every way in which a press by the mouse can be cut short, for a responder that should end as a press does.
import { mouse } from './kit.jsx';

const send = (element, type, init) =>
  element.dispatchEvent(
    new PointerEvent(type, { bubbles: true, cancelable: true, pointerType: 'mouse', ...init }),
  );

/** Each is given the control that is held, and the `pointerdown`. A driver can play few of these for real. */
export const ENDINGS = {
  pointercancel: (control, { pointerId }) => send(control, 'pointercancel', { pointerId }),
  'a lost release': (control, { pointerId }) =>
    send(control, 'pointermove', { pointerId, buttons: 0 }),
  'a context menu': (control) => send(control, 'contextmenu', { button: 2 }),
  'a native drag': (control) => control.dispatchEvent(new Event('dragstart', { bubbles: true })),
  'the window losing focus': () => window.dispatchEvent(new Event('blur')),
  'the control being disabled': (control) => (control.disabled = true),
};

/** Holds the mouse down, and gives its `pointerdown`. */
export async function holdMouse(x, y) {
  const down = new Promise((resolve) =>
    window.addEventListener('pointerdown', resolve, { once: true, capture: true }),
  );
  await mouse.down(x, y);
  return down;
}
