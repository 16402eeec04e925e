// Gives each Press, as it hydrates, what `<ReplayScript>` recorded for it.
import type { Listen, Find, PointerType } from '../../runtime/types.js';
import { answerPointerOn } from './clicks.js';
import { beginHold } from './hold.js';
import { isPressKey } from './keys.js';
import type { PressContext, PressProps, PressState } from './types.js';

/** The plain fields of a `click` or `keyup`, and what the script adds. */
interface Recorded extends Partial<PointerEvent> {
  key?: string;
  node: WeakRef<Element>;
  by: PointerType;
  until: number;
}

const recorded = (): Recorded[] | undefined =>
  (window as { __earlyPresses?: Recorded[] }).__earlyPresses;

/** Removes the records that `take` is true for. The script goes on adding to the same array. */
function remove(take: (record: Recorded, node: Element) => unknown): void {
  const records = recorded();
  const left = records?.filter((record) => {
    const node = record.node.deref();
    return node && record.until > performance.now() && !take(record, node);
  });
  records?.splice(0, records.length, ...left!);
}

/** The script cannot tell what has hydrated. What a Press was there for is not to be replayed. */
export function forgetLivePresses(listen: Listen, find: Find<PressProps, PressState>): void {
  for (const type of ['click', 'keyup'] as const) {
    listen(type, (_, origin) => remove((_, node) => node === origin && find(node)[0]));
  }
}

/** Content in a Suspense boundary hydrates after the Press around it, and nothing tells us when. */
const RETRY_MS = 50;

/** The Presses that have just hydrated, or whose pressed content is yet to, and when each did. */
const arrived = /* @__PURE__ */ new Map<PressContext, number>();
let isScheduled = false;
let retry: ReturnType<typeof setTimeout> | undefined;

/** The nearest Press around a node, also across a boundary that has not hydrated. */
function nearestTo(
  node: Element | null,
  find: Find<PressProps, PressState>,
): PressContext | undefined {
  return node ? (find(node)[0]?.context ?? nearestTo(node.parentElement, find)) : undefined;
}

/** Replays for all of them together, in the order that the user pressed. */
function replay(): void {
  const [any] = arrived.keys();
  const find = (node: Node) => any!.find(node);
  const presses = new Map<PressContext, () => void>();
  const waiting = new Set<PressContext>();
  isScheduled = false;
  clearTimeout(retry);
  remove((record, node) => {
    const context = nearestTo(node, find);
    if (!context || !(record.timeStamp! <= arrived.get(context)!)) return false;
    const target = find(node)[0]?.target;
    if (!target) return void waiting.add(context);
    if (presses.has(context) || (record.key && !isPressKey(record.key, node))) return true;
    return presses.set(context, () => {
      // It may be an impatient second click that made React hydrate.
      answerPointerOn(target);
      beginHold(context, context.describe(record, target, record.by), node)?.go('pressed');
    });
  });
  for (const context of arrived.keys()) if (!waiting.has(context)) arrived.delete(context);
  if (waiting.size) retry = setTimeout(replay, RETRY_MS);
  presses.forEach((press, context) => context.defer(press));
}

export function replayFor(newcomer: PressContext): void {
  if (!recorded()?.length) return;
  arrived.set(newcomer, performance.now());
  if (!isScheduled) queueMicrotask(replay);
  isScheduled = true;
}
