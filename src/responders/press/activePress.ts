// The states of one press, whatever the device. Every way out of them goes through `onEnd` below.
import { numberOr } from '../../dev/numbers.js';
import { isNativelyDisabled, subjectOf } from '../../dom/elements.js';
import { isInert } from '../../dom/topLayer.js';
import { watchElement } from '../../dom/watch.js';
import { createToggle, emitState, modifiersOf, type EventData } from '../../runtime/index.js';
import { activate, handle } from './activate.js';
import { checkReachable } from './checks.js';
import { confine } from './native.js';
import type { ActivePress, Phase, PressContext, PressState } from './types.js';

/** As on iOS and Android. */
export const LONG_PRESS_MS = 500;

function show(
  context: PressContext,
  state: PressState,
  on: boolean,
  event: EventData,
  delay?: number,
): void {
  const interaction = on && !state.toggle && context.begin(event);
  if (interaction) {
    // With an end delay, a press on another of its targets may carry it on.
    let shownOn = event.target;
    const report = (started: boolean, cause: EventData): void => {
      state.started = started;
      if (started) shownOn = cause.target;
      handle(context, state, () => {
        context.emit(started ? 'onPressStart' : 'onPressEnd', cause);
        emitState(context, 'onPressChange', started, shownOn);
      });
    };
    state.toggle = createToggle(interaction, report, interaction.end);
    interaction.onEnd(() => {
      state.toggle = undefined;
    });
  }
  state.toggle?.(on, event, numberOr(delay));
}

/** Begins a hold in the phase `inside`, unless one is under way or the control is disabled. */
export function beginPress(
  context: PressContext,
  start: EventData,
  origin: Element,
): ActivePress | undefined {
  const { target, pointerType } = start;
  const state = (context.state ??= {});
  const subjects = [...new Set([origin, target])].map(subjectOf);
  const isUsable = (): boolean => !subjects.some(isNativelyDisabled);
  // A key's `keyup` may never come, so new input takes over from it.
  if (state.hold?.byKey) state.hold.interaction.end('canceled');
  const interaction = !state.hold && context.begin(start);
  if (!interaction) return undefined;
  if (!isUsable()) {
    interaction.end('disabled');
    return undefined;
  }
  if (process.env.NODE_ENV !== 'production') checkReachable(context, target);
  let latest = start;
  let longPress: 'not yet' | 'on' | 'over' = 'not yet';

  function startLongPress(): void {
    longPress = 'on';
    context.emit('onLongPress', { ...latest, timeStamp: performance.now() });
    context.emit('onLongPressChange', true);
  }

  function endLongPress(): void {
    if (longPress !== 'on') return;
    longPress = 'over';
    context.emit('onLongPressChange', false);
  }

  function go(phase: Phase, event = latest): void {
    latest = event;
    if (phase === hold.phase) return;
    // The browser clicks nothing that has become inert. A script's click is its own affair.
    if (phase === 'pressed' && pointerType !== 'virtual' && isInert(target)) {
      return hold.interaction.end('inert');
    }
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
  const untilStart = state.started ? 0 : numberOr(context.props.delayPressStart);
  const untilLong = untilStart + numberOr(context.props.delayLongPress, LONG_PRESS_MS);
  const hold: ActivePress = {
    interaction,
    byKey: pointerType === 'keyboard',
    phase: 'inside',
    go,
    cancelLongPress: interaction.after(untilLong, startLongPress),
  };

  const stopConfining = confine(context, target);
  for (const type of ['keydown', 'keyup'] as const) {
    interaction.listen(type, (event) => {
      const isModifier = /^(Shift|Control|Alt|Meta)$/.test(event.key);
      if (isModifier && hold.phase !== 'awaiting click')
        latest = { ...latest, ...modifiersOf(event) };
    });
  }
  const checkUsable = (): void => {
    if (!isUsable()) interaction.end('target lost');
  };
  for (const subject of subjects) interaction.onEnd(watchElement(subject, checkUsable));
  interaction.onEnd(() => {
    const pressed = hold.phase === 'pressed' || hold.isOwed?.();
    const { delayPressEnd, onLongPressShouldCancelPress } = context.props;
    state.hold = undefined;
    stopConfining?.();
    if (hold.phase !== 'outside') show(context, state, false, latest, pressed ? delayPressEnd : 0);
    endLongPress();
    if (!pressed) return;
    hold.isRefused = longPress === 'over' && onLongPressShouldCancelPress?.();
    if (!hold.isRefused) activate(context, state, latest);
  });
  state.hold = hold;
  return hold;
}

/** Completes a hold with its click. A long press that cancels the press cancels the click's effect too. */
export function pressForClick(hold: ActivePress, click: Event, event?: EventData): void {
  hold.go('pressed', event);
  if (hold.isRefused) click.preventDefault();
}
