// Single events, and what a browser does by default after them.
import { isFocusableKind, isNativelyDisabled } from '../dom/elements.js';
import { ancestry } from '../dom/flat.js';
import { act, stamp } from './time.js';

export interface Point {
  x: number;
  y: number;
}

type Fields = Record<string, unknown>;

const STAYS_ON_TARGET = /enter$|leave$/;
const NOT_CANCELABLE = /enter$|leave$|capture$|pointercancel/;

function interfaceFor(type: string): string {
  if (type.startsWith('key')) return 'KeyboardEvent';
  if (type === 'wheel') return 'WheelEvent';
  if (type.startsWith('touch')) return 'UIEvent';
  return /pointer|^(aux)?click|contextmenu/.test(type) ? 'PointerEvent' : 'MouseEvent';
}

/** Sends an event inside `act`. Resolves to false if it was cancelled. */
export async function send(target: Element, type: string, fields: Fields = {}): Promise<boolean> {
  const view = target.ownerDocument.defaultView as unknown as Record<
    string,
    typeof Event | undefined
  >;
  // Older versions of jsdom have no PointerEvent.
  const Interface = view[interfaceFor(type)] ?? view.MouseEvent!;
  const bubbles = !STAYS_ON_TARGET.test(type);
  const event = new Interface(type, {
    bubbles,
    composed: bubbles,
    cancelable: !NOT_CANCELABLE.test(type),
    ...fields,
  });
  for (const [name, value] of Object.entries(fields)) {
    if ((event as unknown as Fields)[name] !== value) Object.defineProperty(event, name, { value });
  }
  stamp(event);
  await act(() => {
    target.dispatchEvent(event);
  });
  return !event.defaultPrevented;
}

/** Sends the out, leave, over and enter events of a move between two elements. */
export async function cross(
  family: 'pointer' | 'mouse',
  from: Element | undefined,
  to: Element | undefined,
  fields: Fields,
): Promise<void> {
  if (from === to) return;
  const left = ancestry(from);
  const entered = ancestry(to);
  const leaving = { ...fields, relatedTarget: to ?? null };
  const entering = { ...fields, relatedTarget: from ?? null };
  if (from) await send(from, `${family}out`, leaving);
  for (const element of left)
    if (!entered.includes(element)) await send(element, `${family}leave`, leaving);
  if (to) await send(to, `${family}over`, entering);
  for (const element of entered.reverse())
    if (!left.includes(element)) await send(element, `${family}enter`, entering);
}

export const focusableAround = (element: Element): HTMLElement | undefined =>
  ancestry(element).find(isFocusableKind) as HTMLElement | undefined;

/** Sends `mousedown`, and moves focus unless it is cancelled. */
export async function mouseDown(element: Element, fields: Fields): Promise<void> {
  // A browser sends no mouse button events to a disabled control.
  if (isNativelyDisabled(element) || !(await send(element, 'mousedown', fields))) return;
  const focusable = focusableAround(element);
  await act(() =>
    focusable
      ? focusable.focus()
      : (element.ownerDocument.activeElement as HTMLElement | null)?.blur(),
  );
}

export const coordinates = ({ x, y }: Point): Fields => ({
  clientX: x,
  clientY: y,
  pageX: x + scrollX,
  pageY: y + scrollY,
  screenX: x,
  screenY: y,
});

export function centreOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
