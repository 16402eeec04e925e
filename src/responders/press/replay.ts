// Gives each Press, as it hydrates, what `<ReplayScript>` recorded for it.
import { ancestry, encloses } from '../../dom/flat.js';
import { defer, type Listen, type PointerType } from '../../runtime/index.js';
import { contactsAt } from '../../services/input/index.js';
import { pressAtOnce } from './activePress.js';
import { isPressKey } from './keys.js';
import { isLeftToControl } from './native.js';
import type { FindPresses, FoundPress, PressContext } from './types.js';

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
function remove(take: (record: Recorded, node: Element) => boolean): void {
  const records = recorded();
  const left = records?.filter((record) => {
    const node = record.node.deref();
    return node && record.until > performance.now() && !take(record, node);
  });
  records?.splice(0, records.length, ...left!);
}

export const isAnyRecorded = (): boolean => !!recorded()?.length;

/** React may have made a Press for server HTML, and then abandoned that render. */
function hydratedAround(node: Element, find: FindPresses): FoundPress | undefined {
  const [hit] = find(node);
  return hit && hit.context.instance.container && hit;
}

/** The script cannot tell what has hydrated. What a Press was there for is not to be replayed. */
export function forgetLivePresses(listen: Listen, find: FindPresses): void {
  for (const type of ['click', 'keyup'] as const) {
    listen(type, (_, origin) => {
      if (isAnyRecorded()) remove((_, node) => node === origin && !!hydratedAround(node, find));
    });
  }
}

/** Content in a Suspense boundary hydrates after the Press around it, and nothing tells us when. */
const RETRY_MS = 50;

/** The Presses that have just hydrated, or whose pressed content is yet to, and when each did. */
const arrived = /* @__PURE__ */ new Map<PressContext, number>();
let isScheduled = false;
let retry: ReturnType<typeof setTimeout> | undefined;

/** Replays for all of them together, in the order that the user pressed. */
function replay(): void {
  const [any] = arrived.keys();
  const find: FindPresses = (node) => any?.find(node) ?? [];
  const presses = new Map<PressContext, () => void>();
  const waiting = new Set<PressContext>();
  isScheduled = false;
  clearTimeout(retry);
  remove((record, node) => {
    // The nearest Press, also across a boundary that has not hydrated.
    const context = ancestry(node).flatMap(find)[0]?.context;
    if (!context || !(record.timeStamp! <= arrived.get(context)!)) return false;
    const target = find(node)[0]?.target;
    if (!target) {
      waiting.add(context);
      return false;
    }
    const isPress = !record.key || isPressKey(record.key, node);
    if (presses.has(context) || !isPress || isLeftToControl(context, target, node)) return true;
    presses.set(context, () => {
      // It may be an impatient second click that made React hydrate. That one then adds nothing.
      for (const contact of contactsAt(performance.now())) {
        if (encloses(target, contact.target.deref())) contact.isSeenByPress = true;
      }
      pressAtOnce(context, { event: record, target, pointerType: record.by }, node);
    });
    return true;
  });
  for (const context of arrived.keys()) if (!waiting.has(context)) arrived.delete(context);
  if (waiting.size) retry = setTimeout(replay, RETRY_MS);
  presses.forEach((press) => defer(press));
}

export function replayFor(newcomer: PressContext): void {
  arrived.set(newcomer, performance.now());
  if (!isScheduled) queueMicrotask(replay);
  isScheduled = true;
}
