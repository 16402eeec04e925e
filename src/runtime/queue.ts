// Events are recognised in the capture phase, where no `stopPropagation` can hide them. Handlers wait
// here until the page's own listeners have run: React renders between listeners, and would drop the
// `onClick` of an element that one of our handlers had removed.
import { canBlockScrolling } from './events.js';
import { taps } from './taps.js';
import { isReactListeningOn } from './tree.js';

const queue: (() => void)[] = [];
let busy = 0;
let awaited: Event | undefined;

/** Runs `work` as the listener of an event of its own. */
function runAsListener(work: () => void): void {
  const relay = new Text();
  relay.addEventListener('click', work);
  relay.dispatchEvent(new Event('click'));
}

/** Runs `work`, and reports what it throws so that the work after it still runs. */
export function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (globalThis.reportError as unknown) return reportError(error);
    runAsListener(() => {
      throw error;
    });
  }
}

function drain(): void {
  busy++;
  for (const work of queue) attempt(work);
  queue.length = 0;
  busy--;
}

/**
 * React takes an update's priority from `window.event`, which is unset in a timer and inside a shadow
 * root. There, a stand-in event makes the updates discrete.
 */
const deliver = (): void => (window.event ? drain() : runAsListener(drain));

/** How many nodes from an event's origin are watched for a listener that stops it. */
const NEAR_NODES = 3;

/**
 * Delivers the queue at the last node that the event reaches, after the listeners already there. To
 * listen along the whole path would cost more than all the rest of a press, so this watches only where
 * events are usually stopped: near the origin, and where React listens. A timer covers the others.
 */
function deliverAfter(event: Event): void {
  const path = event.composedPath();
  const passive = canBlockScrolling(event.type);
  const last = event.bubbles ? path.at(-1) : path[0];
  const ends = path.filter(
    (node, index) => index < NEAR_NODES || node === last || isReactListeningOn(node),
  );
  const check = (seen: Event): unknown =>
    seen === event && (event.cancelBubble || event.currentTarget === last) && finish();
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const node of ends) node[method](event.type, check, { passive } as EventListenerOptions);
  };
  function finish(): void {
    clearTimeout(timer);
    each('removeEventListener');
    awaited = undefined;
    deliver();
  }
  const timer = setTimeout(finish);
  each('addEventListener');
  awaited = event;
}

/** Runs `work`, then delivers all that it queued: at once, or when `event` has been through the page. */
export function batch(work: () => void, event?: Event): void {
  const { cause } = taps;
  taps.cause = event ?? cause;
  busy++;
  attempt(work);
  taps.cause = cause;
  if (--busy || !queue.length || awaited?.eventPhase) return;
  if (event && !event.cancelBubble) deliverAfter(event);
  else deliver();
}

/** Queues a call to the user's code. */
export const defer = (work: () => void): void => batch(() => queue.push(work));

/** Queues a handler, which is read when it is called. It may be off, as in `onPress={ready && save}`. */
export function queueHandler(latest: () => object | undefined, name: string, value: unknown): void {
  const read = () =>
    (latest() as Record<string, false | ((value: unknown) => void)> | undefined)?.[name] ||
    undefined;
  // Moves come in floods, and seldom have a handler.
  if (read() || !name.endsWith('Move')) defer(() => read()?.(value));
}
