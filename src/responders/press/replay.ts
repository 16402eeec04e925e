// Gives each Press, as it hydrates, what `<ReplayScript>` recorded for it.
import type { Listen, Find, PointerType } from '../../runtime/types.js';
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

/** The Presses of the latest commit. They replay together, in the order that the user pressed. */
const arrived = /* @__PURE__ */ new Set<PressContext>();

export function replayFor(newcomer: PressContext): void {
  if (!recorded()?.length) return;
  if (!arrived.size) {
    queueMicrotask(() => {
      const presses = new Map<PressContext, () => void>();
      remove((record, node) => {
        const hit = newcomer.find(node)[0];
        if (!hit || !arrived.has(hit.context)) return false;
        const { context, target } = hit;
        if (!presses.has(context) && (!record.key || isPressKey(record.key, node))) {
          presses.set(context, () =>
            beginHold(context, context.describe(record, target, record.by), node)?.go('pressed'),
          );
        }
        return true;
      });
      arrived.clear();
      presses.forEach((press) => newcomer.defer(press));
    });
  }
  arrived.add(newcomer);
}
