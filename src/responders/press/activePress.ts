// The phases of one press, whatever the device. It is one interaction, so every way out goes through `finish`.
import { numberOr } from '../../dev/numbers.js';
import { isInert } from '../../dom/topLayer.js';
import { describe, modifiersOf, shareListeners, type Cause } from '../../runtime/index.js';
import { keepWhileEnabled, LONG_PRESS_MS } from '../../services/input/index.js';
import { checkReachable } from './checks.js';
import { catchUpLongPress, endLongPress, ruleOutLongPress, timeLongPress } from './longPress.js';
import { stopEventsAt } from './native.js';
import { reportEnd, reportPress, reportStart } from './report.js';
import type { ActivePress, PressContext, PressPhase } from './types.js';

const activePresses = /* @__PURE__ */ new Set<ActivePress>();

/** A press has the modifiers that were held when it ended. */
function noteModifiers(press: ActivePress, key: KeyboardEvent): void {
  if (!/^(Shift|Control|Alt|Meta)$/.test(key.key) || press.phase === 'awaiting click') return;
  const { event, target, pointerType } = press.latest;
  const changed = { ...describe(event, target, pointerType), ...modifiersOf(key) };
  press.latest = { event: changed, target, pointerType };
}

export const modifierListeners = /* @__PURE__ */ shareListeners(activePresses, {
  keydown: noteModifiers,
  keyup: noteModifiers,
});

function showAfterStartDelay(press: ActivePress): void {
  const { context, state, interaction } = press;
  const delay = state.shownOn ? 0 : numberOr(context.props.delayPressStart);
  const show = (): void => reportStart(context, state, press.latest);
  if (delay) press.cancelStartDelay = interaction.after(delay, show);
  else show();
}

/** Once a key has clicked the control, only the Press's own `disabled` withdraws the press. */
const isComplete = ({ phase, context }: ActivePress): boolean =>
  phase === 'pressed' ||
  phase === 'key is clicking' ||
  (phase === 'clicked by key' && !context.props.disabled);

function finish(press: ActivePress): void {
  const { context, state, latest } = press;
  const { delayPressEnd, onLongPressShouldCancelPress } = context.props;
  const isPressed = isComplete(press);
  activePresses.delete(press);
  state.active = undefined;
  reportEnd(context, state, latest, isPressed ? numberOr(delayPressEnd) : 0);
  endLongPress(press);
  if (!isPressed) return;
  if (press.longPress === 'over' && onLongPressShouldCancelPress?.()) {
    press.longPress = 'cancels press';
  } else reportPress(context, state, latest);
}

/** Begins a press in the phase `inside`, unless one is under way or the control is disabled or pending. */
export function beginPress(
  context: PressContext,
  start: Cause,
  origin: Element,
): ActivePress | undefined {
  const { target } = start;
  const state = (context.state ??= {
    active: undefined,
    shownOn: undefined,
    delayedEnd: undefined,
    lastEvent: undefined,
    pendingHandlers: 0,
    firstPress: undefined,
  });
  // A key's `keyup` may never come, so new input takes over from it.
  if (state.active?.start.pointerType === 'keyboard') state.active.interaction.end('canceled');
  const interaction = !state.active && context.begin(start);
  if (!interaction || !keepWhileEnabled(interaction, origin, target)) return undefined;
  if (context.props.pending) {
    interaction.end('pending');
    return undefined;
  }
  if (process.env.NODE_ENV !== 'production') checkReachable(context, target);

  const { delayPressStart, delayLongPress } = context.props;
  const startDelay = state.shownOn ? 0 : numberOr(delayPressStart);
  const press: ActivePress = {
    context,
    state,
    interaction,
    start,
    beganAt: performance.now(),
    longPressDelay: startDelay + numberOr(delayLongPress, LONG_PRESS_MS),
    phase: 'inside',
    latest: start,
    longPress: 'possible',
    cancelLongPressTimer: undefined,
    cancelStartDelay: undefined,
    onClick: undefined,
  };
  state.active = press;
  activePresses.add(press);
  interaction.onEnd(() => finish(press));
  showAfterStartDelay(press);
  timeLongPress(press);
  if (context.props.stopPropagation) interaction.onEnd(stopEventsAt(target));
  return press;
}

export function setPhase(press: ActivePress, phase: PressPhase, cause = press.latest): void {
  const { context, state, interaction, start } = press;
  press.latest = cause;
  if (phase === press.phase || state.active !== press) return;
  // The browser clicks nothing that has become inert. A script's click is its own affair.
  if (phase === 'pressed' && start.pointerType !== 'virtual' && isInert(start.target)) {
    return interaction.end('inert');
  }
  press.phase = phase;
  if (phase === 'key is clicking' || phase === 'clicked by key') return;
  press.cancelStartDelay?.();
  if (phase === 'awaiting click' || phase === 'pressed') catchUpLongPress(press, cause);
  ruleOutLongPress(press);
  switch (phase) {
    case 'inside':
      return showAfterStartDelay(press);
    case 'outside':
      reportEnd(context, state, cause, numberOr(context.props.delayPressEnd));
      return endLongPress(press);
    case 'awaiting click':
      return reportStart(context, state, cause);
    case 'pressed':
      reportStart(context, state, cause);
      return interaction.end();
  }
}

/** A whole press at once: for a screen reader's click, or one that was recorded before hydration. */
export function pressAtOnce(context: PressContext, cause: Cause, origin: Element): void {
  const press = beginPress(context, cause, origin);
  if (press) setPhase(press, 'pressed');
}

/** Completes a press with its click. A long press that cancels the press cancels the click's effect too. */
export function completeWithClick(press: ActivePress, click: Event, cause?: Cause): void {
  setPhase(press, 'pressed', cause);
  if (press.longPress === 'cancels press') click.preventDefault();
}

/**
 * Clicks an element where the browser will not, once the page has had the release. That completes the press. With
 * no count in `detail`, the click passes the guard that stops the browser's own.
 */
export function clickAndComplete(press: ActivePress, element: Element, detail = 0): void {
  if (press.state.active !== press) return;
  const { event, pointerType } = press.latest;
  const fields = describe(event, element, pointerType) as MouseEventInit;
  const init = { ...fields, bubbles: true, cancelable: true, composed: true, detail };
  element.dispatchEvent(new MouseEvent('click', init));
  setPhase(press, 'pressed');
}
