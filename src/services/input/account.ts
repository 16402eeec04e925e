// The account of input: what the user did last, and so what each click belongs to. It hears every event
// before any responder does, and they all ask it.
import { isClickedByKey, labelledBy } from '../../dom/elements.js';
import { currentEvent } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { ACCOUNT, createService, type Listen, type PointerType } from '../../runtime/index.js';
import { deviceOf } from './devices.js';

/**
 * How long to wait for the browser's click after a release. iOS takes about 32 ms. No click comes after
 * a long hold, with several fingers down, or if the element under the mouse was replaced.
 */
export const CLICK_WAIT_MS = 80;

/** A click later than this is not that of the pointer, the key or the label before it. */
const CLICK_OWED_MS = 1000;

/** What comes this soon after input is the page's or the browser's answer to it, and not new input. */
const ANSWER_MS = 100;

/** A finger that comes up further than this from where it went down has made no tap. */
const TAP_PX = 10;

/** A pointer, from going down until its click. */
export interface Contact {
  device: PointerType;
  /** The element that it counts as being on. A Press's slop may move it. */
  on: WeakRef<Element>;
  from: { x: number; y: number };
  upAt?: number;
  /** Whether it landed on a scroller that was still gliding. The browser then only stops the glide. */
  stopsGlide: boolean;
  /** Whether a Press was there to take it or to refuse it. */
  isAnswered?: boolean;
  /** Whether a gesture of ours has moved with it. */
  isDragged?: boolean;
}

export type ClickSource =
  | { by: 'pointer'; contact: Contact }
  /** The browser's click for Enter or Space. Enter in a field clicks another element than `origin`. */
  | { by: 'key'; origin: Element }
  /** The click that a label passes on to its control. */
  | { by: 'label'; label: Element }
  /** A script's, while other input is being handled. */
  | { by: 'handler' }
  /** A screen reader's, or a script's on its own. */
  | { by: 'nothing' };

// Nothing here may keep an element alive.
let latest: { event: WeakRef<Event>; at: number } | undefined;
let contact: Contact | undefined;
/** The key event that the browser may be about to click for. */
let clickingKey: { origin: WeakRef<Element>; at: number } | undefined;
let keyDown: WeakRef<Event> | undefined;
let glide: { scroller?: WeakRef<Element>; at: number; stop(): void } | undefined;
const labelClicks = /* @__PURE__ */ new WeakMap<Element, [click: Event, label: Element]>();
const sources = /* @__PURE__ */ new WeakMap<Event, ClickSource>();
const contacts = /* @__PURE__ */ new WeakMap<Event, Contact>();
/** Clicks with no input before them, as a screen reader makes. */
const lone = /* @__PURE__ */ new WeakSet<Event>();

let strokes = 0;

/** A number that changes with each pointer or key that goes down. */
export const strokeCount = (): number => strokes;

/** The input event that is on its way through the page, if any is. */
export function inputUnderWay(): Event | undefined {
  const event = latest?.event.deref();
  return event?.eventPhase ? event : undefined;
}

/** It goes by our own clock, since each frame counts its events' times from its own start. */
export const followsInput = (): boolean => !!latest && performance.now() - latest.at < ANSWER_MS;

/** The pointer that is down, or whose click is still to come. */
export const currentContact = (): Contact | undefined => contact;

/** Nothing for a pointer event that a script made up while a key was being handled. */
export const contactOf = (down: PointerEvent): Contact | undefined => contacts.get(down);

export const isSimulatedForKey = (event: PointerEvent): boolean =>
  !event.isTrusted && !!inputUnderWay()?.type.startsWith('key');

/** The contact of a primary button, a finger or a pen. */
export function primaryContactOf(down: PointerEvent): Contact | undefined {
  const found = contacts.get(down);
  return down.button || found?.device === 'virtual' ? undefined : found;
}

export const sourceOf = (click: Event): ClickSource => sources.get(click) ?? { by: 'nothing' };

/** An event that a handler makes is part of the one being handled. */
function note(event: Event): void {
  if (!inputUnderWay()) latest = { event: new WeakRef(event), at: performance.now() };
}

function classify(click: MouseEvent, origin: Element): ClickSource {
  const isOwed = (since = click.timeStamp): boolean => click.timeStamp - since < CLICK_OWED_MS;
  const [first, label] = labelClicks.get(origin) ?? [];
  if (label && !first?.defaultPrevented && isOwed(first?.timeStamp)) return { by: 'label', label };
  if (contact && click.detail && isOwed(contact.upAt)) return { by: 'pointer', contact };
  // Firefox clicks for a key while that key's event is still under way.
  const isScripted = !click.isTrusted && (inputUnderWay() || keyDown?.deref()?.defaultPrevented);
  const keyOrigin = !isScripted && isOwed(clickingKey?.at) && clickingKey?.origin.deref();
  if (keyOrigin) return { by: 'key', origin: keyOrigin };
  const isForRelease = contact?.upAt && contact.device !== 'virtual' && followsInput();
  return { by: inputUnderWay() || isForRelease ? 'handler' : 'nothing' };
}

function noteClick(click: MouseEvent, origin: Element): void {
  const source = classify(click, origin);
  const control = labelledBy(origin);
  sources.set(click, source);
  labelClicks.delete(origin);
  if (control && !encloses(control, origin)) labelClicks.set(control, [click, origin]);
  if (click.detail) contact = undefined;
  if (source.by !== 'handler') clickingKey = undefined;
}

function noteKey(event: Event, origin: Element): void {
  const { type, key, timeStamp } = event as KeyboardEvent;
  const clicks = type === 'keyup' ? key === ' ' && isClickedByKey(key, origin) : key === 'Enter';
  clickingKey = clicks ? { origin: new WeakRef(origin), at: timeStamp } : undefined;
  if (type !== 'keydown') return;
  keyDown = new WeakRef(event);
  strokes++;
}

function notePointerDown(down: PointerEvent, origin: Element): void {
  const device = deviceOf(down);
  const scroller = glide && down.timeStamp - glide.at < ANSWER_MS && glide.scroller?.deref();
  const stopsGlide = device === 'touch' && !!scroller && encloses(scroller, origin);
  const from = { x: down.clientX, y: down.clientY };
  contact = { device, on: new WeakRef(origin), from, stopsGlide };
  contacts.set(down, contact);
  strokes++;
  clickingKey = undefined;
  glide?.stop();
  glide = undefined;
}

const isFlick = ({ clientX, clientY }: PointerEvent, { device, from }: Contact): boolean =>
  device === 'touch' && Math.hypot(clientX - from.x, clientY - from.y) > TAP_PX;

/**
 * Scrolling after a finger has left may be a glide. The browser cancels a finger that it scrolls with, but
 * in Chromium a flick can be over before its scroll begins, and then ends with `pointerup`.
 */
function followGlide(listen: Listen): void {
  glide ??= {
    at: -Infinity,
    stop: listen('scroll', ({ timeStamp }, scroller) => {
      if (glide) glide = { ...glide, scroller: new WeakRef(scroller), at: timeStamp };
    }),
  };
}

function keepAccount(listen: Listen): () => void {
  // The first responder may mount in the middle of the stroke that shows it.
  const opening = currentEvent();
  if (opening && /^(pointer|mouse|key|click)/.test(opening.type)) note(opening);

  listen('pointerdown', (down, origin) => {
    if (isSimulatedForKey(down)) return;
    notePointerDown(down, origin);
    note(down);
  });
  listen('pointerup', (up) => {
    if (contact && !isSimulatedForKey(up)) {
      contact.upAt = up.timeStamp;
      if (isFlick(up, contact)) followGlide(listen);
    }
    note(up);
  });
  listen('pointercancel', (cancel) => {
    if (contact) contact.upAt = cancel.timeStamp;
    if (cancel.pointerType === 'touch') followGlide(listen);
  });
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    listen(type, (event, origin) => {
      noteKey(event, origin);
      note(event);
    });
  }
  listen('click', (click, origin) => {
    noteClick(click, origin);
    if (sourceOf(click).by === 'nothing' && !followsInput()) lone.add(click);
    note(click);
  });
  return () => {
    latest = contact = clickingKey = keyDown = glide = undefined;
  };
}

export const standsAlone = (click: Event): boolean => lone.has(click);

/** Whoever asks the account needs this service. */
export const account = /* @__PURE__ */ createService(keepAccount, [], ACCOUNT);
