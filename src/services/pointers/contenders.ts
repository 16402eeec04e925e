// The gestures that may get one pointer: finding them, starting one, and each one's end.
import { numberOr } from '../../dev/numbers.js';
import { ancestryBelow } from '../../dom/flat.js';
import { handleAround } from '../../dom/handles.js';
import { isOwnedByOther, type FoundResponder, type Kind } from '../../runtime/index.js';
import { guardClick, RESTING_DRIFT_PX } from '../input/index.js';
import { keepsFromScrolling, progressOf, takersOf } from './choose.js';
import { createMotion } from './motion.js';
import { endReadiness, followRest, requireRest } from './resting.js';
import {
  gestureRole,
  type Contender,
  type Gesture,
  type TrackedPointer,
} from './trackedPointer.js';
import type { TrackedProps } from './types.js';

/** More than a hand shakes in a click. */
const THRESHOLD_PX = 5;

type FoundGesture = FoundResponder<TrackedProps, TrackedPointer> & { abilities: Gesture };

const kindOf = ({ context }: FoundGesture): Kind => context.kind;

/** Of each kind: the innermost, and the next one out along the other axis, unless a disabled one shields it. */
function eligibleAround(element: Element): [found: FoundGesture, isFallback: boolean][] {
  // Away from its handle, a gesture is not there at all.
  const around = (gestureRole.around(element) as FoundGesture[]).filter(
    ({ context: { props }, target }) =>
      !props.handle || handleAround(element, target, props.handle),
  );
  return around.flatMap((found): [FoundGesture, boolean][] => {
    const ofKind = around.filter((other) => kindOf(other) === kindOf(found));
    if (found === ofKind[0]) return [[found, false]];
    const { axis } = ofKind[0]!.context.props;
    const takesTheRest = ({ context }: FoundGesture): boolean =>
      !context.enabled || (!!context.props.axis && context.props.axis !== axis);
    if (axis && ofKind.find(takesTheRest) === found) return [[found, true]];
    found.context.traceIgnored('inner responder');
    return [];
  });
}

function endGesture(pointer: TrackedPointer, contender: Contender): void {
  const { context, target, report, motion } = contender;
  const { state, latest, contact } = pointer;
  context.state = undefined;
  pointer.contenders = pointer.contenders.filter((other) => other !== contender);
  if (!report) return;
  const released = state.is === 'released' || (state.is === 'canceled' && state.isUp);
  if (!released && contact.device !== 'touch' && target.hasPointerCapture?.(latest.pointerId)) {
    target.releasePointerCapture(latest.pointerId);
  }
  guardClick(contact);
  const data = motion(context.describe(latest, target));
  report.end({ ...data, canceled: state.is !== 'released' });
}

/** Makes the gestures around a pointer's element its contenders, from where it is now. One that `hasRested` goes on from where it went down. */
export function findContenders(
  pointer: TrackedPointer,
  isAllowed: (found: FoundGesture) => boolean,
  { hasRested = false } = {},
): void {
  if (!hasRested) pointer.from = pointer.latest;
  pointer.state = { is: 'undecided', isWanted: false };
  for (const [found, isFallback] of eligibleAround(pointer.grabbed)) {
    const { context, target } = found;
    if (!context.enabled) context.traceIgnored('disabled');
    else if (isOwnedByOther(context)) context.traceIgnored('ownership');
    const first = context.describe(pointer.from, target);
    const interaction = !context.state && isAllowed(found) && context.begin(first);
    if (!interaction) continue;
    const motion = createMotion(first, context.props.axis);
    const contender: Contender = {
      ...found,
      isFallback,
      interaction,
      motion,
      phase: hasRested ? 'ready' : 'waiting',
      restDelay: 0,
    };
    context.state = pointer;
    pointer.contenders.push(contender);
    interaction.onEnd(() => endGesture(pointer, contender));
    if (!hasRested) requireRest(pointer, contender);
  }
}

export function dropContenders(
  pointer: TrackedPointer,
  reason?: string,
  which?: (contender: Contender) => boolean,
): void {
  for (const contender of pointer.contenders)
    if (!which || which(contender)) contender.interaction.end(reason);
}

/** A gesture never starts from what has taken the pointer strictly inside its target. */
export function yieldTo(pointer: TrackedPointer, taker: Element): void {
  const isAround = ({ target, phase }: Contender): boolean =>
    phase !== 'moving' && ancestryBelow(target, taker).length > 0;
  dropContenders(pointer, 'other code', isAround);
}

function start(pointer: TrackedPointer, contender: Contender): void {
  const { context, target, interaction, abilities } = contender;
  const { latest, contact } = pointer;
  if (context.props.claimOwnership !== false) {
    if (!interaction.takeOwnership()) return interaction.end('ownership');
    // Without capture, a frame that the mouse passes over would get the release. It fails for a
    // pointer that the browser does not know, such as a script's.
    if (contact.device !== 'touch' && latest.isTrusted) target.setPointerCapture(latest.pointerId);
  }
  contender.phase = 'moving';
  endReadiness(contender);
  contact.isDragged = true;
  pointer.state = { is: 'moving' };
  dropContenders(
    pointer,
    'inner responder',
    (other) => other !== contender && (other.isFallback || kindOf(other) === kindOf(contender)),
  );
  contender.report = abilities.reportTo(context, { interaction, pointer });
  contender.report.start?.(contender.motion(context.describe(latest, target), true));
}

/** Starts the gestures whose turn has come, and reports the move to those that are under way. */
export function advance(pointer: TrackedPointer): void {
  for (const contender of pointer.contenders) followRest(pointer, contender);
  const takers = takersOf(pointer);
  const { device } = pointer.contact;
  const wasUndecided = pointer.state.is === 'undecided';
  if (wasUndecided) pointer.state = { is: 'undecided', isWanted: takers.length > 0 };
  // A mouse may still turn along the axis, until the browser has made something of its move.
  const isFinal =
    device === 'touch' ||
    (!takers.length && !!String(pointer.grabbed.ownerDocument.getSelection()));
  for (const contender of pointer.contenders) {
    // One that started before it in this loop may have ended it.
    if (!pointer.contenders.includes(contender)) continue;
    const { context, target, motion, interaction, phase } = contender;
    const data = context.describe(pointer.latest, target);
    const [along, across] = progressOf(pointer, contender);
    const threshold = numberOr(context.props.threshold, THRESHOLD_PX);
    const isFarEnough = along > threshold && (phase === 'waiting' || along >= RESTING_DRIFT_PX);
    if (takers.includes(contender)) {
      if (phase !== 'moving' && isFarEnough) start(pointer, contender);
    } else if (
      phase !== 'resting' &&
      isFinal &&
      Math.max(along, across) > Math.max(threshold, THRESHOLD_PX)
    ) {
      interaction.end('scroll');
    }
    if (contender.report) contender.report.move(motion(data));
    else motion(data, true);
  }
  if (wasUndecided) pointer.preventsTouchScroll = keepsFromScrolling(pointer, takers);
}
