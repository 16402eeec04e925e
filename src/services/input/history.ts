// Keeps the record of what the user did: contacts, keys and clicks. It hears each event before any
// responder does.
import { currentEvent } from '../../dom/events.js';
import {
  createService,
  HISTORY,
  readService,
  type ListenInOrder,
  type Service,
} from '../../runtime/index.js';
import { noteClick, noteKey, type ClickCauses } from './clickSource.js';
import { addContact, contactBehind, currentAt, releaseContact, type Contact } from './contacts.js';
import { followGlide, mayGlideAfter } from './glide.js';
import { createLatestInput, inputCounts } from './latestInput.js';

const contactsByDown = /* @__PURE__ */ new WeakMap<Event, Contact>();

/** The contact that a `pointerdown` began. Nothing for one that a script made up for a key. */
export const contactOf = (down: PointerEvent): Contact | undefined => contactsByDown.get(down);

/** The same, but only for a mouse's main button, a finger or a pen. */
export function primaryContactOf(down: PointerEvent): Contact | undefined {
  const contact = contactOf(down);
  return contact?.isPrimaryButton && contact.device !== 'virtual' ? contact : undefined;
}

interface History extends ClickCauses {
  /** The latest pointer. It stays here after its click. */
  lastContact?: Contact;
  /** Whether the last key event was a release. */
  isKeyUp?: boolean;
}

function keepHistory(listen: ListenInOrder): History {
  const history: History = { contacts: new Set(), latest: createLatestInput() };
  const { contacts, latest } = history;
  let endGlide: ReturnType<typeof followGlide> | undefined;
  // The first responder may mount in the middle of the event that shows it.
  const opening = currentEvent();
  if (opening && /^(pointer|mouse|key|click)/.test(opening.type)) latest.note(opening);

  listen('pointerdown', (down, origin) => {
    if (isSimulatedForKey(down)) return;
    const isOnGlide = !!endGlide?.(down, origin);
    history.lastContact = addContact(contacts, down, origin, {
      stroke: ++inputCounts.strokes,
      isOnGlide,
    });
    contactsByDown.set(down, history.lastContact);
    history.clickingKey = endGlide = undefined;
    latest.note(down);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    listen(type, (end) => {
      const contact = !isSimulatedForKey(end) && releaseContact(contacts, end);
      const mayGlide = contact && contact.device === 'touch' && mayGlideAfter(end, contact.from);
      if (mayGlide) endGlide ??= followGlide(listen);
      if (type === 'pointerup') latest.note(end);
    });
  }
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    listen(type, (event, origin) => {
      if (type === 'keydown') inputCounts.strokes++;
      history.isKeyUp = type === 'keyup';
      noteKey(history, event, origin);
      latest.note(event);
    });
  }
  listen('click', (click, origin) => {
    noteClick(history, click, origin);
    latest.note(click);
  });
  return history;
}

export const inputHistory: Service<History> = /* @__PURE__ */ createService(
  keepHistory,
  [],
  HISTORY,
);

/** The contacts that were down at a time, or whose click could still come then. Oldest first. */
export const contactsAt = (time: number): Contact[] =>
  currentAt(readService(inputHistory).contacts, time);

/** The pointer that is down now. Of several, the latest. */
export const heldContact = (): Contact | undefined =>
  [...readService(inputHistory).contacts].findLast(({ upAt }) => upAt === undefined);

/** The contact that a `mousedown` or a `click` comes from. */
export const findContactForEvent = (event: MouseEvent): Contact | undefined =>
  contactBehind(readService(inputHistory).contacts, event);

/** The input event that is on its way through the page, if any is. */
export const inputUnderWay = (): Event | undefined => readService(inputHistory).latest.underWay();

/** Whether input is under way, or came just now. */
export const followsInput = (): boolean => readService(inputHistory).latest.isRecent();

/** Whether a script made up a pointer event while a key was being handled, as animation libraries do. */
export const isSimulatedForKey = (event: PointerEvent): boolean =>
  !event.isTrusted && !!inputUnderWay()?.type.startsWith('key');
