// Keeps the record of what the user did: contacts, keys and clicks. It hears each event before any
// responder does.
import { currentEvent } from '../../dom/events.js';
import { createService, HISTORY, type ListenInOrder, type OnStop } from '../../runtime/index.js';
import { forgetKey, noteClick, noteKey } from './clickSource.js';
import { addContact, clearContacts, releaseContact, type Contact } from './contacts.js';
import { followGlide, forgetGlide, mayGlideAfter } from './glide.js';
import { forgetInput, inputCounts, isSimulatedForKey, noteInput } from './latestInput.js';

const contactsByDown = /* @__PURE__ */ new WeakMap<Event, Contact>();

/** The contact that a `pointerdown` began. Nothing for one that a script made up for a key. */
export const contactOf = (down: PointerEvent): Contact | undefined => contactsByDown.get(down);

/** The same, but only for a mouse's main button, a finger or a pen. */
export function primaryContactOf(down: PointerEvent): Contact | undefined {
  const contact = contactOf(down);
  return contact?.isPrimaryButton && contact.device !== 'virtual' ? contact : undefined;
}

interface History {
  /** It stays after its click. */
  lastContact?: Contact;
  /** Whether the last key event was a release. */
  isKeyUp?: boolean;
}

function notePointerDown(history: History, down: PointerEvent, origin: Element): void {
  if (isSimulatedForKey(down)) return;
  inputCounts.strokes++;
  const contact = addContact(down, origin, inputCounts.strokes);
  contactsByDown.set(down, contact);
  history.lastContact = contact;
  forgetKey();
  forgetGlide();
  noteInput(down);
}

function notePointerEnd(end: PointerEvent): void {
  const contact = !isSimulatedForKey(end) && releaseContact(end);
  if (contact && contact.device === 'touch' && mayGlideAfter(end, contact.from)) followGlide();
  if (end.type === 'pointerup') noteInput(end);
}

function keepHistory(listenForAll: ListenInOrder, onStop: OnStop): History {
  const history: History = {};
  // The first responder may mount in the middle of the event that shows it.
  const opening = currentEvent();
  if (opening && /^(pointer|mouse|key|click)/.test(opening.type)) noteInput(opening);

  listenForAll('pointerdown', (down, origin) => notePointerDown(history, down, origin));
  listenForAll('pointerup', notePointerEnd);
  listenForAll('pointercancel', notePointerEnd);
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    listenForAll(type, (event, origin) => {
      if (type === 'keydown') inputCounts.strokes++;
      history.isKeyUp = type === 'keyup';
      noteKey(event, origin);
      noteInput(event);
    });
  }
  listenForAll('click', (click, origin) => {
    noteClick(click, origin);
    noteInput(click);
  });
  onStop(() => {
    clearContacts();
    forgetInput();
    forgetKey();
    forgetGlide();
  });
  return history;
}

/** Whoever asks about contacts, clicks or the latest input needs this service. */
export const inputHistory = /* @__PURE__ */ createService(keepHistory, [], HISTORY);
