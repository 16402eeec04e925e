// The pointers that are down, and those whose click is still to come. On a busy page two taps arrive as
// down, up, down, up, click, click, so there may be several. Time stamps and pointer ids tell them apart.
import type { PointerType } from '../../runtime/index.js';
import { deviceOf } from './devices.js';

/** A click later than this does not belong to the pointer, the key or the label before it. */
export const CLICK_DUE_MS = 1000;

/** One pointer, from going down until its click. */
export interface Contact {
  readonly pointerId: number;
  readonly device: PointerType;
  /** Whether it is a finger, a pen's tip or a mouse's main button. */
  readonly isPrimaryButton: boolean;
  /** Its number among all the `pointerdown` and `keydown` events so far. */
  readonly stroke: number;
  readonly from: { x: number; y: number };
  readonly downAt: number;
  upAt: number | undefined;
  /** When we heard it go down or come up, by our own clock. Each frame counts its events' times from its own start. */
  seenAt: number;
  /** The element that it counts as being on. A Press with `hitSlop` changes it for a near miss. */
  target: WeakRef<Element>;
  /** Whether it landed on a scroller that was still gliding. The browser then only stops the glide. */
  readonly stopsMomentumScroll: boolean;
  /** Whether a Press was there to take it or to refuse it. */
  isSeenByPress: boolean;
  /** Whether a gesture of ours has moved with it. */
  isDragged: boolean;
}

const isCurrentAt = ({ upAt }: Contact, time: number): boolean =>
  upAt === undefined || time - upAt < CLICK_DUE_MS;

/** `contacts` is oldest first, here and below. */
export function addContact(
  contacts: Set<Contact>,
  down: PointerEvent,
  origin: Element,
  { stroke, isOnGlide }: { stroke: number; isOnGlide: boolean },
): Contact {
  const { pointerId, timeStamp, isPrimary } = down;
  const device = deviceOf(down);
  // Only a finger's click can come after the next `pointerdown`. An earlier contact that still seems to be down
  // has lost its release if it is of this same pointer, or if this one is primary, which means the first down.
  const isReplaced = (old: Contact): boolean =>
    old.upAt === undefined
      ? old.pointerId === pointerId || (isPrimary && old.device === device)
      : old.device !== 'touch';
  const contact: Contact = {
    pointerId,
    device,
    // jsdom 20 makes pointer events with no `button`.
    isPrimaryButton: !down.button,
    stroke,
    from: { x: down.clientX, y: down.clientY },
    downAt: timeStamp,
    upAt: undefined,
    seenAt: performance.now(),
    target: new WeakRef(origin),
    stopsMomentumScroll: device === 'touch' && isOnGlide,
    isSeenByPress: false,
    isDragged: false,
  };
  for (const old of contacts) {
    if (!isCurrentAt(old, timeStamp) || isReplaced(old)) contacts.delete(old);
  }
  contacts.add(contact);
  return contact;
}

/** Notes a `pointerup` or a `pointercancel`. No click follows a secondary button, so its contact is over. */
export function releaseContact(
  contacts: Set<Contact>,
  { pointerId, timeStamp }: PointerEvent,
): Contact | undefined {
  const contact = [...contacts].findLast((one) => one.pointerId === pointerId);
  if (!contact) return undefined;
  contact.upAt ??= timeStamp;
  contact.seenAt = performance.now();
  if (!contact.isPrimaryButton) contacts.delete(contact);
  return contact;
}

/** The contacts that were down at a time, or whose click could still come then. Oldest first. */
export const currentAt = (contacts: Set<Contact>, time: number): Contact[] =>
  [...contacts].filter((contact) => isCurrentAt(contact, time));

/** The contact that a `mousedown` or a `click` comes from. Not every browser gives these a pointer id. */
export function contactBehind(contacts: Set<Contact>, event: MouseEvent): Contact | undefined {
  const { pointerId, timeStamp } = event as Partial<PointerEvent> & MouseEvent;
  const current = currentAt(contacts, timeStamp);
  const samePointer = current.filter((contact) => contact.pointerId === pointerId);
  const possible = samePointer.length ? samePointer : current;
  return possible.findLast(({ downAt }) => downAt <= timeStamp) ?? possible.at(-1);
}
