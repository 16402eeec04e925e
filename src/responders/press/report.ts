// What users see of a press: its start and its end, and then a single or a double press.
import { numberOr } from '../../dev/numbers.js';
import {
  currentDispatch,
  defer,
  hasQueuedHandlers,
  isPointer,
  timeOf,
  type Cause,
} from '../../runtime/index.js';
import { waitForInput } from '../../services/input/index.js';
import { countPress } from './count.js';
import type { PressContext, PressState } from './types.js';

/** As on iOS and Android. */
const DOUBLE_PRESS_MS = 300;

/** Call it after emitting. Until the handlers have run, a click that they make is no new press. */
function noteEmitted(state: PressState): void {
  state.lastEvent = currentDispatch.record?.event;
  if (!hasQueuedHandlers()) return;
  state.pendingHandlers++;
  defer(() => state.pendingHandlers--);
}

/** Whether handlers are answering the press now: its own, or the page's for the same native event. */
export const isBeingHandled = ({ pendingHandlers, lastEvent }: PressState): boolean =>
  pendingHandlers > 0 || !!lastEvent?.eventPhase;

export function reportStart(context: PressContext, state: PressState, cause: Cause): void {
  const { delayedEnd } = state;
  state.delayedEnd = undefined;
  delayedEnd?.end();
  if (state.shownOn) return;
  state.shownOn = cause.target;
  context.emitFrom('onPressStart', cause);
  context.emitState('onPressChange', true, cause.target);
  noteEmitted(state);
}

export function reportEnd(context: PressContext, state: PressState, cause: Cause, delay = 0): void {
  const { shownOn } = state;
  if (!shownOn || state.delayedEnd) return;
  const waiting = delay > 0 && context.begin(cause);
  if (!waiting) {
    state.shownOn = undefined;
    context.emitFrom('onPressEnd', cause);
    context.emitState('onPressChange', false, shownOn);
    return noteEmitted(state);
  }
  state.delayedEnd = waiting;
  waiting.after(delay, waiting.end);
  waiting.onEnd(() => {
    // A new press has carried it on.
    if (state.delayedEnd !== waiting) return;
    state.delayedEnd = undefined;
    reportEnd(context, state, cause);
  });
}

/**
 * Emits a completed press as a single or a double. They exclude each other only where the Press itself
 * has `onDoublePress`, so an observer hears doubles without delaying anything.
 */
export function reportPress(context: PressContext, state: PressState, cause: Cause): void {
  function emit(name: 'onPress' | 'onDoublePress', from: Cause, pressCount = 1): void {
    context.emitFrom(name, from, name === 'onPress' ? { pressCount } : undefined);
    noteEmitted(state);
  }
  if (!isPointer(cause.pointerType)) return emit('onPress', cause);
  const { firstPress } = state;
  const { onDoublePress, delayDoublePress } = context.props;
  const delay = numberOr(delayDoublePress, DOUBLE_PRESS_MS);
  const isSecond = !!firstPress && timeOf(cause) - timeOf(firstPress.cause) < delay;
  state.firstPress = undefined;

  if (firstPress?.waiting) {
    firstPress.waiting.end();
    if (isSecond) return emit('onDoublePress', cause);
    emit('onPress', firstPress.cause);
  }
  // The pointer is done with, so another responder's ownership does not end the wait.
  const waiting = onDoublePress ? context.begin({ target: cause.target }) : undefined;
  if (waiting) {
    state.firstPress = { cause, waiting };
    waiting.onEnd(() => {
      state.firstPress = undefined;
    });
    waitForInput(waiting, delay, () => {
      waiting.end();
      emit('onPress', cause);
    });
    return noteEmitted(state);
  }
  emit('onPress', cause, countPress(cause, delay));
  if (isSecond) emit('onDoublePress', cause);
  else state.firstPress = { cause };
}
