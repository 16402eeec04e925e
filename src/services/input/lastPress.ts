// The element that the user last pressed with a pointer. Not every press moves focus there.
import { currentEvent, originOf } from '../../dom/events.js';
import { CLICK_DUE_MS } from './contacts.js';
import { contactsAt, inputHistory } from './history.js';
import { inputCounts } from './latestInput.js';

/** The element of the user's last stroke, if that is a pointer's and is under way or under a second old. */
export function lastPressedElement(): Element | undefined {
  const contact = inputHistory.state?.lastContact;
  if (contact) {
    const isRecent = performance.now() - contact.seenAt < CLICK_DUE_MS;
    const isLast = contact.stroke === inputCounts.strokes;
    if (isLast && (isRecent || contact.upAt === undefined)) return contact.target.deref();
  }
  // The first responder may mount in the middle of the press.
  const event = currentEvent();
  const isPress = /^(click|(pointer|mouse)(down|up))$/.test(event?.type ?? '');
  return isPress && event ? originOf(event) : undefined;
}

/** Whether a pointer has gone down, and the `mousedown` for which the browser moves focus may still come. */
export function isMouseDownDue(): boolean {
  if (/^(pointerdown|touchstart)$/.test(currentEvent()?.type ?? '')) return true;
  return contactsAt(performance.now()).some(({ stroke }) => stroke === inputCounts.strokes);
}
