// Events are recognised in the capture phase, where no `stopPropagation` can hide them. Handlers wait
// here until the page's own listeners have run: React renders between listeners, and would drop the
// `onClick` of an element that one of our handlers had removed.
import { canBlockScrolling } from '../../dom/events.js';

const queue: (() => void)[] = [];
let openBatches = 0;
let delivering = false;

/** The event that is passing through the page now, and the last node that it will reach. */
let passing: { event: Event; end: EventTarget | undefined } | undefined;

/** Whether the code that is running was called by one of our handlers. */
export const isDelivering = (): boolean => delivering;

export const hasQueuedHandlers = (): boolean => queue.length > 0;

/** Runs `work` as the listener of an event of its own, so React gives its updates discrete priority. */
export function runAsListener(work: () => void): void {
  const relay = document.createTextNode('');
  relay.addEventListener('click', work);
  relay.dispatchEvent(new Event('click'));
}

/** Reports an error as uncaught, without stopping the work that comes after it. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') return reportError(error);
  runAsListener(() => {
    throw error;
  });
}

export function runAndReport(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportUncaught(error);
  }
}

function drain(): void {
  passing = undefined;
  openBatches++;
  delivering = true;
  for (const work of queue) runAndReport(work);
  queue.length = 0;
  delivering = false;
  openBatches--;
}

/**
 * React takes an update's priority from `window.event`, which is unset in a timer and inside a shadow
 * root. There, a stand-in event makes the updates discrete.
 */
function deliver(): void {
  const { event } = window;
  if (event && event.type !== 'message') drain();
  else runAsListener(drain);
}

/** A native listener. It calls the waiting handlers if the event will go no further than this node. */
export function deliverIfLast(event: Event): void {
  if (event !== passing?.event || openBatches) return;
  if (event.cancelBubble || event.currentTarget === passing.end) deliver();
}

let channel: MessageChannel | undefined;

/** Catches an event that was stopped at a node where we do not listen. */
function deliverWhenOver(): void {
  if (!passing) return;
  if (!passing.event.eventPhase) return deliver();
  // The browser runs microtasks between the listeners of its own events, so wait for a task.
  channel ??= new MessageChannel();
  channel.port1.onmessage = () => passing && deliver();
  channel.port2.postMessage(0);
}

/** How many nodes from an event's origin get a listener, where one is needed. */
const NEAR_NODES = 3;

/** Lets an event pass through the page, and delivers after it. */
export function deliverAfter(event: Event, path: EventTarget[]): void {
  const { type, bubbles, isTrusted } = event;
  passing = { event, end: path.at(bubbles ? -1 : 0) };
  queueMicrotask(deliverWhenOver);
  // An event that does not bubble ends at its origin. A script that clicks or types expects the effect
  // when its call returns, even if the event is stopped. These listeners stay, for the next such event.
  if (bubbles && (isTrusted || !/^(click|key)/.test(type))) return;
  for (const node of path.slice(0, bubbles ? NEAR_NODES : 1)) {
    node.addEventListener(type, deliverIfLast, { passive: canBlockScrolling(type) });
  }
}

/** Runs `work`, and tells whether it left handlers to call that no event or outer batch will call. */
export function collect(work: () => void): boolean {
  openBatches++;
  runAndReport(work);
  openBatches--;
  return !openBatches && queue.length > 0 && !passing?.event.eventPhase;
}

/** Runs `work`, and then calls all the handlers that it queued. */
export function batch(work: () => void): void {
  if (collect(work)) deliver();
}

/** Queues a call to the user's code. */
export function defer(work: () => void): void {
  if (openBatches) queue.push(work);
  else batch(() => queue.push(work));
}

/** Queues a handler, which is read when it is called. It may be off, as in `onPress={ready && save}`. */
export function queueHandler(latest: () => object | undefined, name: string, value: unknown): void {
  const read = (): unknown => Reflect.get(latest() ?? {}, name);
  if (!read()) return;
  defer(() => {
    const handler = read() as false | ((value: unknown) => void) | undefined;
    if (handler) handler(value);
  });
}
