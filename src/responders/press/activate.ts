import { numberOr } from '../../dev/numbers.js';
import { isPointer, type EventData } from '../../runtime/index.js';
import type { PressContext, PressState } from './types.js';

/** As on iOS and Android. */
const DOUBLE_PRESS_MS = 300;

/** Emits, and marks the time until the handlers have run: they may click in the target, as on a file input. */
export function handle(context: PressContext, state: PressState, emit?: () => void): void {
  state.handling = (state.handling ?? 0) + 1;
  emit?.();
  context.defer(() => {
    state.handling = (state.handling ?? 1) - 1;
  });
}

/**
 * Emits a completed press as a single or a double. They exclude each other only where the Press itself
 * has `onDoublePress`, so an observer hears doubles without delaying anything.
 */
export function activate(context: PressContext, state: PressState, event: EventData): void {
  const press = (): void => handle(context, state, () => context.emit('onPress', event));
  const double = (): void => handle(context, state, () => context.emit('onDoublePress', event));
  if (!isPointer(event.pointerType)) return press();
  const { first } = state;
  const { onDoublePress, delayDoublePress } = context.props;
  const delay = numberOr(delayDoublePress, DOUBLE_PRESS_MS);
  state.first = undefined;

  if (first?.waiting) {
    first.waiting.end();
    return double();
  }
  // The pointer is done with, so another responder's ownership does not end the wait.
  const waiting = onDoublePress && context.begin({ target: event.target });
  if (waiting) {
    state.first = { at: event.timeStamp, waiting };
    waiting.onEnd(() => {
      state.first = undefined;
    });
    waiting.after(delay, () => {
      waiting.end();
      press();
    });
    // The page's own handlers for this click are still to run.
    return handle(context, state);
  }
  press();
  if (first && event.timeStamp - first.at < delay) double();
  else state.first = { at: event.timeStamp };
}
