// Finds the cause of each click.
import { isClickedByKey, labelledBy } from '../../dom/elements.js';
import { encloses, matches } from '../../dom/flat.js';
import { CLICK_DUE_MS, contactBehind, type Contact } from './contacts.js';
import type { LatestInput } from './latestInput.js';

export type ClickSource =
  | { by: 'pointer'; contact: Contact }
  /** The browser's click for Enter or Space. Enter in a field clicks another element than `origin`. */
  | { by: 'key'; origin: Element }
  /** The click that a label passes on to its control. */
  | { by: 'label'; label: Element }
  /** A script's, while other input is being handled. */
  | { by: 'handler' }
  /** A screen reader's or a script's. It `isAlone` if no other input came just before it. */
  | { by: 'nothing'; isAlone?: boolean };

/** The input so far, as far as it can explain a click. */
export interface ClickCauses {
  readonly contacts: Set<Contact>;
  readonly latest: LatestInput;
  /** The key event that the browser may be about to click for. */
  clickingKey?: { origin: WeakRef<Element>; at: number; isKeyDown: boolean } | undefined;
  lastKeyDown?: WeakRef<Event>;
}

/** By control: the click on its label that the browser is about to pass on. */
const labelClicks = /* @__PURE__ */ new WeakMap<Element, [click: Event, label: Element]>();
const sources = /* @__PURE__ */ new WeakMap<Event, ClickSource>();

export const sourceOf = (click: Event): ClickSource => sources.get(click) ?? { by: 'nothing' };

/** The element on which a key went down or came up, if the browser makes this click for that key. */
function keyOriginOf(
  { clickingKey, lastKeyDown, latest }: ClickCauses,
  click: MouseEvent,
): Element | undefined {
  if (!clickingKey || click.timeStamp - clickingKey.at >= CLICK_DUE_MS) return undefined;
  // Firefox clicks for a key while that key's event is still under way, but its click is trusted.
  const isByHandler = latest.underWay() || lastKeyDown?.deref()?.defaultPrevented;
  if (!click.isTrusted && isByHandler) return undefined;
  // Enter clicks after its `keypress`. Only a link may be clicked before it, by a click with pointer id -1.
  const isTooEarly = clickingKey.isKeyDown && (click as PointerEvent).pointerId !== -1;
  return isTooEarly && !click.isTrusted ? undefined : clickingKey.origin.deref();
}

function findSource(causes: ClickCauses, click: MouseEvent, origin: Element): ClickSource {
  const { contacts, latest } = causes;
  const [first, label] = labelClicks.get(origin) ?? [];
  if (
    first &&
    label &&
    !first.defaultPrevented &&
    click.timeStamp - first.timeStamp < CLICK_DUE_MS
  ) {
    return { by: 'label', label };
  }
  const contact = contactBehind(contacts, click);
  if (contact && click.detail) return { by: 'pointer', contact };
  const keyOrigin = keyOriginOf(causes, click);
  if (keyOrigin) return { by: 'key', origin: keyOrigin };
  const isForRelease = contact?.upAt && contact.device !== 'virtual' && latest.isRecent();
  if (latest.underWay() || isForRelease) return { by: 'handler' };
  return { by: 'nothing', isAlone: !latest.isRecent() };
}

export function noteClick(causes: ClickCauses, click: MouseEvent, origin: Element): void {
  const source = findSource(causes, click, origin);
  const control = labelledBy(origin);
  sources.set(click, source);
  labelClicks.delete(origin);
  if (control && !encloses(control, origin)) labelClicks.set(control, [click, origin]);
  if (source.by === 'pointer') causes.contacts.delete(source.contact);
  if (source.by !== 'handler') causes.clickingKey = undefined;
}

/** Whether the browser may click after a key event: the element itself, or for a field its form's button. */
function mayClick({ type, key }: KeyboardEvent, origin: Element): boolean {
  if (type === 'keyup') return key === ' ' && isClickedByKey(key, origin);
  return key === 'Enter' && (isClickedByKey(key, origin) || matches(origin, 'input,select'));
}

export function noteKey(causes: ClickCauses, event: KeyboardEvent, origin: Element): void {
  const isKeyDown = event.type === 'keydown';
  if (isKeyDown) causes.lastKeyDown = new WeakRef(event);
  causes.clickingKey = mayClick(event, origin)
    ? { origin: new WeakRef(origin), at: event.timeStamp, isKeyDown }
    : undefined;
}
