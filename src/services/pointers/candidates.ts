// The gestures that may get one pointer: finding them, starting one, and each one's end.
import { numberOr } from '../../dev/numbers.js';
import { ancestryBelow } from '../../dom/flat.js';
import {
  isOwnedByOther,
  respondersAbove,
  type FoundResponder,
  type Kind,
} from '../../runtime/index.js';
import { guardClick } from '../input/index.js';
import { hasOwnTouchAction, progressOf, takersOf } from './choose.js';
import { createMotion } from './motion.js';
import type { Candidate, GestureKind, TrackedPointer } from './track.js';
import type { GestureProps } from './types.js';

/** More than a hand shakes in a click. */
const THRESHOLD_PX = 5;

type GestureHit = FoundResponder<GestureProps, TrackedPointer>;

const followsOnePointer = (kind: Kind): boolean => 'reportTo' in kind;
const kindOf = ({ context }: GestureHit) => context.kind as unknown as GestureKind;

/** Of each kind: the innermost, and the next one out along the other axis, unless a disabled one shields it. */
function eligibleAround(element: Element): [hit: GestureHit, isFallback: boolean][] {
  const around = respondersAbove(element, followsOnePointer) as unknown as GestureHit[];
  return around.flatMap((hit): [GestureHit, boolean][] => {
    const ofKind = around.filter((other) => kindOf(other) === kindOf(hit));
    if (hit === ofKind[0]) return [[hit, false]];
    const { axis } = ofKind[0]!.context.props;
    const takesTheRest = ({ context }: GestureHit): boolean =>
      !context.enabled || (!!context.props.axis && context.props.axis !== axis);
    if (axis && ofKind.find(takesTheRest) === hit) return [[hit, true]];
    hit.context.drop('inner responder');
    return [];
  });
}

function endGesture(track: TrackedPointer, candidate: Candidate): void {
  const { context, target, kind, motion } = candidate;
  const { state, latest, contact } = track;
  context.state = undefined;
  track.candidates = track.candidates.filter((other) => other !== candidate);
  if (!candidate.isMoving) return;
  const released = state.is === 'released' || (state.is === 'canceled' && state.isUp);
  if (!released && contact.device !== 'touch' && target.hasPointerCapture?.(latest.pointerId)) {
    target.releasePointerCapture(latest.pointerId);
  }
  guardClick(contact);
  const data = motion(context.describe(latest, target));
  kind.reportTo(context).end({ ...data, canceled: state.is !== 'released' });
}

/** Makes the gestures around a pointer's element its candidates, from where it is now. */
export function arm(
  track: TrackedPointer,
  isAllowed: (hit: GestureHit, kind: GestureKind) => boolean,
): void {
  track.from = track.latest;
  track.state = { is: 'armed', isWanted: false };
  for (const [hit, isFallback] of eligibleAround(track.grabbed)) {
    const { context, target } = hit;
    if (!context.enabled) context.drop('disabled');
    else if (isOwnedByOther(context)) context.drop('ownership');
    const first = context.describe(track.from, target);
    const interaction = !context.state && isAllowed(hit, kindOf(hit)) && context.begin(first);
    if (!interaction) continue;
    const motion = createMotion(first, context.props.axis);
    const candidate: Candidate = {
      ...hit,
      kind: kindOf(hit),
      isFallback,
      interaction,
      motion,
      isMoving: false,
    };
    context.state = track;
    track.candidates.push(candidate);
    interaction.onEnd(() => endGesture(track, candidate));
  }
}

export function dropCandidates(
  track: TrackedPointer,
  reason?: string,
  which?: (candidate: Candidate) => boolean,
): void {
  for (const candidate of track.candidates)
    if (!which || which(candidate)) candidate.interaction.end(reason);
}

/** A gesture never starts from what has taken the pointer strictly inside its target. */
export function yieldTo(track: TrackedPointer, taker: Element): void {
  const isAround = ({ target, isMoving }: Candidate): boolean =>
    !isMoving && ancestryBelow(target, taker).length > 0;
  dropCandidates(track, 'other code', isAround);
}

function start(track: TrackedPointer, candidate: Candidate): void {
  const { context, target, interaction, kind } = candidate;
  const { latest, contact } = track;
  if (context.props.claimOwnership !== false) {
    if (!interaction.claim()) return interaction.end('ownership');
    // Without capture, a frame that the mouse passes over would get the release. It fails for a
    // pointer that the browser does not know, such as a script's.
    if (contact.device !== 'touch' && latest.isTrusted) target.setPointerCapture(latest.pointerId);
  }
  candidate.isMoving = true;
  contact.isDragged = true;
  track.state = { is: 'moving' };
  dropCandidates(
    track,
    'inner responder',
    (other) => other !== candidate && (other.isFallback || other.kind === kind),
  );
  kind.reportTo(context).start?.(candidate.motion(context.describe(latest, target), true));
}

/** Starts the gestures whose turn has come, and reports the move to those that are under way. */
export function advance(track: TrackedPointer): void {
  const takers = takersOf(track);
  const { device } = track.contact;
  if (track.state.is === 'armed') {
    track.state = { is: 'armed', isWanted: takers.length > 0 };
    track.preventsTouchScroll =
      device !== 'mouse' && takers.some((taker) => !hasOwnTouchAction(track, taker));
  }
  // A mouse may still turn along the axis, until the browser has made something of its move.
  const isFinal =
    device === 'touch' || (!takers.length && !!String(track.grabbed.ownerDocument.getSelection()));
  for (const candidate of track.candidates) {
    // One that started before it in this loop may have ended it.
    if (!track.candidates.includes(candidate)) continue;
    const { context, target, kind, motion, interaction } = candidate;
    const data = context.describe(track.latest, target);
    const [along, across] = progressOf(track, candidate);
    const threshold = numberOr(context.props.threshold, THRESHOLD_PX);
    if (!takers.includes(candidate)) {
      if (isFinal && Math.max(along, across) > Math.max(threshold, THRESHOLD_PX))
        interaction.end('scroll');
    } else if (!candidate.isMoving && along > threshold) start(track, candidate);
    if (candidate.isMoving) kind.reportTo(context).move(motion(data));
    else motion(data, true);
  }
}
