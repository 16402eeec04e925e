import { isPointer } from '../../runtime/events.js';
import type { EventData } from '../../runtime/types.js';
import { amount } from '../shared/numbers.js';
import type { PressContext, PressState } from './types.js';

/** As on iOS and Android. */
const DOUBLE_PRESS_MS = 300;

/**
 * Emits a completed press as a single or a double. They exclude each other only where the Press itself
 * has `onDoublePress`, so an observer hears doubles without delaying anything.
 */
export function activate(context: PressContext, state: PressState, event: EventData): void {
  function emit(name: 'onPress' | 'onDoublePress'): void {
    state.activating = true;
    context.emit(name, event);
    context.defer(() => (state.activating = false));
  }
  const press = (): void => emit('onPress');
  if (!isPointer(event.pointerType)) return press();
  const { first } = state;
  const { onDoublePress, delayDoublePress } = context.props;
  const delay = amount(delayDoublePress, DOUBLE_PRESS_MS);
  state.first = undefined;

  if (first?.waiting) {
    first.waiting.end();
    return emit('onDoublePress');
  }
  const waiting = onDoublePress && context.begin(event);
  if (waiting) {
    state.first = { at: event.timeStamp, waiting };
    waiting.onEnd(() => (state.first = undefined));
    waiting.after(delay, () => {
      waiting.end();
      press();
    });
    return;
  }
  press();
  if (first && event.timeStamp - first.at < delay) emit('onDoublePress');
  else state.first = { at: event.timeStamp };
}
