// Events are recognised in the capture phase, where no `stopPropagation` can hide them. Handlers wait
// here until the page's own listeners have run: React renders between listeners, and would drop the
// `onClick` of an element that one of our handlers had removed.
import { canBlockScrolling } from '../../dom/events.js';
import { tracing } from '../tracing.js';

const queue: (() => void)[] = [];
let busy = 0;
let delivering = false;
let batches = 0;

/** The event that is having its turn in the page, and the last node that it will reach. */
let turn: { event: Event; end: EventTarget | undefined } | undefined;

/** Whether the code that is running was called by one of our handlers. */
export const isDelivering = (): boolean => delivering;

/** A number that stays the same while one event is recognised. React commits nothing meanwhile. */
export const batchId = (): number => (busy && !delivering ? batches : NaN);

/** Runs `work` as the listener of an event of its own. */
function runAsListener(work: () => void): void {
  const relay = document.createTextNode('');
  relay.addEventListener('click', work);
  relay.dispatchEvent(new Event('click'));
}

/** Runs `work`, and reports what it throws so that the work after it still runs. */
export function runAndReport(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (typeof reportError === 'function') return reportError(error);
    runAsListener(() => {
      throw error;
    });
  }
}

function drain(): void {
  turn = undefined;
  busy++;
  delivering = true;
  for (const work of queue) runAndReport(work);
  queue.length = 0;
  delivering = false;
  busy--;
}

/**
 * React takes an update's priority from `window.event`, which is unset in a timer and inside a shadow
 * root. There, a stand-in event makes the updates discrete.
 */
function deliver(): void {
  if (window.event && window.event.type !== 'message') drain();
  else runAsListener(drain);
}

/** Stands on windows and where React listens. It delivers if the event will go no further. */
export function notePassing(event: Event): void {
  if (event !== turn?.event || busy) return;
  if (event.cancelBubble || event.currentTarget === turn.end) deliver();
}

let channel: MessageChannel | undefined;

/** Catches an event that was stopped where no listener of ours stands. */
function deliverWhenOver(): void {
  if (!turn) return;
  if (!turn.event.eventPhase) return deliver();
  // The browser runs microtasks between the listeners of its own events, so wait for a task.
  channel ??= new MessageChannel();
  channel.port1.onmessage = deliverWhenOver;
  channel.port2.postMessage(0);
}

/** How many nodes from an event's origin get a listener, where one is needed. */
const NEAR_NODES = 3;

function awaitTurn(event: Event): void {
  const { type, bubbles, isTrusted } = event;
  const path = event.composedPath();
  turn = { event, end: path.at(bubbles ? -1 : 0) };
  queueMicrotask(deliverWhenOver);
  // An event that does not bubble ends at its origin. A script that clicks or types expects the effect
  // when its call returns, even if the event is stopped. These listeners stay, for the next such event.
  if (bubbles && (isTrusted || !/^(click|key)/.test(type))) return;
  for (const node of path.slice(0, bubbles ? NEAR_NODES : 1)) {
    node.addEventListener(type, notePassing, { passive: canBlockScrolling(type) });
  }
}

/** Runs `work`, then delivers all that it queued: at once, or when `event` has been through the page. */
export function batch(work: () => void, event?: Event): void {
  const { cause } = tracing;
  tracing.cause = event ?? cause;
  if (!busy) batches++;
  busy++;
  runAndReport(work);
  tracing.cause = cause;
  busy--;
  if (busy || !queue.length || turn?.event.eventPhase) return;
  if (event && !event.cancelBubble) awaitTurn(event);
  else deliver();
}

/** Queues a call to the user's code. */
export function defer(work: () => void): void {
  if (busy) queue.push(work);
  else batch(() => queue.push(work));
}

/** Queues a handler, which is read when it is called. It may be off, as in `onPress={ready && save}`. */
export function queueHandler(latest: () => object | undefined, name: string, value: unknown): void {
  const read = (): unknown => Reflect.get(latest() ?? {}, name);
  // Most events have no handler, and then nothing need wait for the page.
  if (!read()) return;
  defer(() => {
    const handler = read() as false | ((value: unknown) => void) | undefined;
    if (handler) handler(value);
  });
}
