// `delayTouch`: a finger must rest before it can drag. One that moves sooner is left to scroll.
import { numberOr } from '../../dev/numbers.js';
import { distanceBetween } from '../../dom/events.js';
import { preventTouchCallout } from '../../dom/touchCallout.js';
import { HISTORY, listen, propOrDefault, type Context } from '../../runtime/index.js';
import { RESTING_DRIFT_PX, waitForInput } from '../input/index.js';
import type { Contender, TrackedPointer } from './trackedPointer.js';
import type { TrackedProps } from './types.js';

/** A finger on a handle is meant to drag, so there it waits only if it is told to. */
export const restDelayOf = (context: Pick<Context<TrackedProps>, 'props' | 'instance'>): number =>
  numberOr(context.props.handle ? context.props.delayTouch : propOrDefault(context, 'delayTouch'));

/** Makes a contender wait for its finger to rest, if its responder asks for that. */
export function requireRest(pointer: TrackedPointer, contender: Contender): void {
  const { context, interaction, target } = contender;
  const delay = restDelayOf(context);
  if (!delay || pointer.contact.device !== 'touch') return;
  contender.phase = 'resting';
  contender.restDelay = delay;
  waitForInput(interaction, delay, () => makeReady(pointer, contender));
  interaction.onEnd(preventTouchCallout(target));
  // Android opens its menu for a finger that rests. A Press must see that it is prevented, so this goes first.
  interaction.onEnd(listen('contextmenu', (event) => event.preventDefault(), { order: HISTORY }));
}

function makeReady(pointer: TrackedPointer, contender: Contender): void {
  if (contender.phase !== 'resting') return;
  const { context, target, interaction } = contender;
  contender.phase = 'ready';
  pointer.preventsTouchScroll = true;
  context.showState('onDragReadyChange', true, target);
  interaction.onEnd(() => endReadiness(contender));
}

export function endReadiness({ context, target, restDelay }: Contender): void {
  if (restDelay) context.showState('onDragReadyChange', false, target);
}

/** On a busy page a move can come before the timer, so its time stamp decides. */
export function followRest(pointer: TrackedPointer, contender: Contender): void {
  const { from, latest } = pointer;
  if (contender.phase !== 'resting') return;
  if (latest.timeStamp - from.timeStamp >= contender.restDelay)
    return makeReady(pointer, contender);
  if (distanceBetween(from, latest) >= RESTING_DRIFT_PX) contender.interaction.end('scroll');
}
