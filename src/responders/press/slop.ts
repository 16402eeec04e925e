// Finds the Press whose `hitSlop` or `minHitSize` takes a touch that landed beside it.
import { reactsToTouch } from '../../dom/elements.js';
import { ancestry, elementAt, encloses } from '../../dom/flat.js';
import { covers, hasBox } from '../../dom/visibility.js';
import {
  outerElementsOf,
  respondersAbove,
  type Kind,
  type ResponderInstance,
} from '../../runtime/index.js';
import { touchArea } from './area.js';
import { isLeftToControl } from './native.js';
import type { Landing, PressProps, PressState } from './types.js';

/** Each enabled Press with slop, and its element if it has exactly one. */
const widened = /* @__PURE__ */ new Map<ResponderInstance, Element | undefined>();

// Measuring every target in a long list would make each touch slow, so skip those known to be off screen.
const offScreen = /* @__PURE__ */ new WeakSet<Element>();
let observer: IntersectionObserver | undefined;

function noteVisibility(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) offScreen.delete(target);
    else offScreen.add(target);
  }
}

/** Keeps the register up to date with a commit. */
export function registerSlop(instance: ResponderInstance): void {
  const isWidened =
    instance.enabled && (instance.committed.hitSlop || instance.committed.minHitSize);
  if (!isWidened && !widened.size) return;
  const before = widened.get(instance);
  const targets = isWidened ? outerElementsOf(instance) : [];
  const only = targets.length === 1 ? targets[0] : undefined;
  if (isWidened) widened.set(instance, only);
  else widened.delete(instance);
  if (only === before) return;
  if (before) {
    observer?.unobserve(before);
    offScreen.delete(before);
  }
  if (!only || !window.IntersectionObserver) return;
  observer ??= new IntersectionObserver(noteVisibility);
  observer.observe(only);
}

/** Whether the touch is on a control of its own, rather than on something that merely holds the target. */
function isOnOtherControl(origin: Element, target: Element): boolean {
  const responders = respondersAbove(origin, (kind) => kind.takesPointer);
  const isTarget = (at: Element): boolean => responders.some((found) => found.target === at);
  return ancestry(origin).some(
    (at) => !encloses(at, target) && (isTarget(at) || reactsToTouch(at)),
  );
}

const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export function findBySlop(
  { clientX: x, clientY: y }: PointerEvent,
  origin: Element,
  kind: Kind<PressProps, PressState>,
): Landing | undefined {
  let nearest: Landing | undefined;
  let least = Infinity;
  widened.forEach((only, instance) => {
    if (only && offScreen.has(only) && only.isConnected && only.ownerDocument === document) return;
    const context = instance.contextFor(kind);
    for (const target of context.targets()) {
      const rect = target.getBoundingClientRect();
      const { left, right, top, bottom } = rect;
      if (!hasBox(rect) || !covers(touchArea(rect, context.props), x, y)) continue;
      const distance = Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
      if (distance >= least || target.ownerDocument !== origin.ownerDocument) continue;
      if (encloses(target, origin) || isOnOtherControl(origin, target)) continue;
      // Ask the browser whether the near part can be hit: far enough in to clear a round corner.
      const inset = Math.min(rect.width, rect.height) / 4;
      const near = elementAt(
        target,
        clamp(x, left + inset, right - inset),
        clamp(y, top + inset, bottom - inset),
      );
      if (!near || !encloses(target, near)) continue;
      // Of two around one element, the inner one has it.
      if (context.find(target)[0]?.context !== context) continue;
      // Slop widens the target, and not a control or another Press that lies at its edge.
      const isOwn =
        context.find(near)[0]?.context === context && !isLeftToControl(context, target, near);
      nearest = { context, target, grabbed: isOwn ? near : target, isOnSlop: true };
      least = distance;
    }
  });
  return nearest;
}
