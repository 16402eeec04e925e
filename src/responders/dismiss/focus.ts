// Dismisses for focus that moves outside, but once only for a press that also moves it.
import { currentEvent } from '../../dom/events.js';
import { focusedIn, isGuard } from '../../dom/focus.js';
import type { Listen } from '../../runtime/index.js';
import { currentContact, followsInput, strokeCount } from '../../services/input/index.js';
import { pendingPresses, placeOf, topFor } from '../../services/layers/index.js';

/** The stroke that each Dismiss is done with: the press that dismissed it, or that was down as it opened. */
const settled = /* @__PURE__ */ new WeakMap<object, number>();

export function notePress(context: object): void {
  settled.set(context, strokeCount());
}

export function noteOpening(context: object): void {
  if (currentContact() || /^(pointer|mouse)down/.test(currentEvent()?.type ?? ''))
    notePress(context);
}

export function followFocusOut(listen: Listen): void {
  // Coming back to the window focuses again what had focus. That is no move.
  let kept: WeakRef<Element> | undefined;
  listen('focusout', (_, origin) => {
    kept = focusedIn(origin.ownerDocument) === origin ? new WeakRef(origin) : undefined;
  });
  listen('focusin', (event, origin) => {
    const layer = !isGuard(origin) && kept?.deref() !== origin && topFor('focus');
    kept = undefined;
    if (!layer) return;
    const { context } = layer;
    const place = placeOf(layer, origin);
    const isPressOver = !currentContact() && (place === 'inside' || !followsInput());
    if (isPressOver) settled.delete(context);
    if (place !== 'outside') return;
    const report = (): void => {
      const isSettled = settled.get(context) === strokeCount();
      if (!isSettled && context.enabled) layer.report('focus', event, origin);
    };
    // A press outside says so itself, unless it comes to nothing.
    const press = pendingPresses.get(layer);
    if (press) press.onEnd(report);
    else report();
  });
}
