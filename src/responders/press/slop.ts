// Finds the Press whose `hitSlop` or `minHitSize` takes a touch that landed beside it.
import { elementAt, encloses, parentOf } from '../shared/elements.js';
import { covers, hasBox, touchArea } from './area.js';
import type { PressContext, PressHit } from './types.js';

const CONTROL =
  'a[href],button,input,select,textarea,label,summary,video,audio,[tabindex]:not([tabindex="-1"]),' +
  '[contenteditable],[role=button],[role=link],[role=option],[role][tabindex]';

/** Each enabled Press with slop, and its element if it has exactly one. */
const widened = /* @__PURE__ */ new Map<PressContext, Element | undefined>();

// Measuring every target in a long list would make each touch slow, so skip those known to be off screen.
const offScreen = /* @__PURE__ */ new WeakSet<Element>();
let observer: IntersectionObserver | undefined;

function noteVisibility(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries)
    offScreen[isIntersecting ? 'delete' : 'add'](target);
}

/** Keeps the register up to date with a commit. */
export function registerSlop(context: PressContext): void {
  const isWidened = context.enabled && (context.props.hitSlop || context.props.minHitSize);
  if (!isWidened && !widened.size) return;
  const before = widened.get(context);
  const targets = isWidened ? context.targets() : [];
  const only = targets.length === 1 ? targets[0] : undefined;
  if (isWidened) widened.set(context, only);
  else widened.delete(context);
  if (only === before) return;
  if (before) {
    observer?.unobserve(before);
    offScreen.delete(before);
  }
  if (only && window.IntersectionObserver)
    (observer ??= new IntersectionObserver(noteVisibility)).observe(only);
}

/** Whether the touch is on a control of its own, rather than on something that merely holds the target. */
function isOnOtherControl(
  origin: Element,
  target: Element,
  touched: PressHit | undefined,
): boolean {
  for (let at: Element | undefined = origin; at && !encloses(at, target); at = parentOf(at)) {
    // React sets `onclick` on an element that has an `onClick`.
    if (at === touched?.target || at.matches(CONTROL) || (at as HTMLElement).onclick) return true;
  }
  return false;
}

const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export function findBySlop(
  touch: PointerEvent,
  origin: Element,
  touched: PressHit | undefined,
): PressHit | undefined {
  const { clientX: x, clientY: y } = touch;
  let nearest: PressHit | undefined;
  let least = Infinity;
  widened.forEach((only, context) => {
    if (only && offScreen.has(only) && only.isConnected) return;
    for (const target of context.targets()) {
      const rect = target.getBoundingClientRect();
      const { left, right, top, bottom } = rect;
      if (!hasBox(rect) || !covers(touchArea(rect, context.props), touch)) continue;
      const distance = Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
      if (distance >= least || target.ownerDocument !== origin.ownerDocument) continue;
      if (encloses(target, origin) || isOnOtherControl(origin, target, touched)) continue;
      // Ask the browser whether the near part can be hit: far enough in to clear a round corner.
      const inset = Math.min(rect.width, rect.height) / 4;
      const hit = elementAt(
        target,
        clamp(x, left + inset, right - inset),
        clamp(y, top + inset, bottom - inset),
      );
      if (!hit || !encloses(target, hit)) continue;
      // Of two around one element, the inner one has it.
      if (context.find(target)[0]?.context !== context) continue;
      nearest = { context, target };
      least = distance;
    }
  });
  return nearest;
}
