// The states of one press, whatever the device. Every way out of them goes through `onEnd` below.
import type { EventData } from '../../runtime/types.js';
import { controlOf } from '../shared/labels.js';
import { amount } from '../shared/numbers.js';
import { createToggle } from '../shared/toggle.js';
import { activate, handle } from './activate.js';
import { checkReachable } from './checks.js';
import { confine } from './native.js';
import type { Hold, Phase, PressContext, PressState } from './types.js';

/** As on iOS and Android. */
export const LONG_PRESS_MS = 500;

const isNativelyDisabled = (element: Element): boolean =>
  !!(controlOf(element) ?? element).closest(':disabled:not(fieldset)');

function show(
  context: PressContext,
  state: PressState,
  on: boolean,
  event: EventData,
  delay?: number,
): void {
  const interaction = on && !state.toggle && context.begin(event);
  if (interaction) {
    state.toggle = createToggle(interaction, (started, cause) => {
      state.started = started;
      handle(context, state, () => {
        context.emit(started ? 'onPressStart' : 'onPressEnd', cause);
        context.emit('onPressChange', started);
      });
    });
    interaction.onEnd(() => (state.toggle = undefined));
  }
  state.toggle?.(on, event, amount(delay));
}

/** Begins a hold in the phase `inside`, unless one is under way or the control is disabled. */
export function beginHold(
  context: PressContext,
  start: EventData,
  origin: Element,
): Hold | undefined {
  const state = (context.state ??= {});
  const isUsable = (): boolean => !isNativelyDisabled(origin) && !isNativelyDisabled(start.target);
  const interaction = !state.hold && context.begin(start);
  if (!interaction) return undefined;
  if (!isUsable()) return void interaction.end('disabled');
  if (process.env.NODE_ENV !== 'production') checkReachable(context, start.target);
  let latest = start;
  let longPress: 'not yet' | 'on' | 'over' = 'not yet';

  function endLongPress(): void {
    if (longPress !== 'on') return;
    longPress = 'over';
    context.emit('onLongPressChange', false);
  }

  function go(phase: Phase, event = latest): void {
    latest = event;
    if (phase === hold.phase) return;
    hold.phase = phase;
    hold.cancelLongPress();
    switch (phase) {
      case 'inside':
        return show(context, state, true, event, context.props.delayPressStart);
      case 'outside':
        show(context, state, false, event, context.props.delayPressEnd);
        return endLongPress();
      case 'awaiting click':
        return show(context, state, true, event);
      case 'pressed':
        show(context, state, true, event);
        return hold.interaction.end();
    }
  }

  show(context, state, true, start, context.props.delayPressStart);
  const untilStart = state.started ? 0 : amount(context.props.delayPressStart);
  const hold: Hold = {
    interaction,
    phase: 'inside',
    go,
    cancelLongPress: interaction.after(
      untilStart + amount(context.props.delayLongPress, LONG_PRESS_MS),
      () => {
        longPress = 'on';
        context.emit('onLongPress', latest);
        context.emit('onLongPressChange', true);
      },
    ),
  };

  const stopConfining = confine(context, start.target);
  interaction.watch(start.target, isUsable);
  interaction.onEnd(() => {
    const pressed = hold.phase === 'pressed' || hold.endsAsPress;
    const { delayPressEnd, onLongPressShouldCancelPress } = context.props;
    state.hold = undefined;
    stopConfining?.();
    if (hold.phase !== 'outside') show(context, state, false, latest, pressed ? delayPressEnd : 0);
    endLongPress();
    if (pressed && !(longPress === 'over' && onLongPressShouldCancelPress?.()))
      activate(context, state, latest);
  });
  return (state.hold = hold);
}
