// A press that is held still.
import { timeOf, type Cause } from '../../runtime/index.js';
import { waitForInput } from '../../services/input/index.js';
import type { ActivePress, PressContext } from './types.js';

const isListenedFor = (context: PressContext): boolean =>
  context.isHeard('onLongPress') ||
  context.isHeard('onLongPressChange') ||
  !!context.props.onLongPressShouldCancelPress;

function startLongPress(press: ActivePress): void {
  press.longPress = 'on';
  press.context.emitFrom('onLongPress', press.latest, { timeStamp: performance.now() });
  press.context.emit('onLongPressChange', true);
}

/** Sets the timer, once, if anybody listens. A handler may also be added during the press. */
export function timeLongPress(press: ActivePress, elapsed = 0): void {
  const { longPress, cancelLongPressTimer, context, interaction, longPressDelay } = press;
  if (longPress !== 'possible' || cancelLongPressTimer || !isListenedFor(context)) return;
  const delay = longPressDelay - elapsed;
  press.cancelLongPressTimer = waitForInput(interaction, delay, () => startLongPress(press));
}

/** On a busy page a release can come before the timer, though the time stamps show a long press. */
export function catchUpLongPress(press: ActivePress, release: Cause): void {
  const isLong = timeOf(release) - timeOf(press.start) >= press.longPressDelay;
  if (!isLong || press.longPress !== 'possible' || !press.cancelLongPressTimer) return;
  press.cancelLongPressTimer();
  startLongPress(press);
}

export function ruleOutLongPress(press: ActivePress): void {
  if (press.longPress !== 'possible') return;
  press.longPress = 'ruled out';
  press.cancelLongPressTimer?.();
}

export function endLongPress(press: ActivePress): void {
  if (press.longPress !== 'on') return;
  press.longPress = 'over';
  press.context.emit('onLongPressChange', false);
}
