// A pinch by two fingers. The pointer service hears each event before this does.
import { LAST, listen, type EventData, type FindResponders } from '../../runtime/index.js';
import { guardClick } from '../../services/input/index.js';
import {
  dropContenders,
  findContenders,
  trackedPointers,
  type TrackedPointer,
} from '../../services/pointers/index.js';
import { beginPinch } from './pinching.js';
import type { FoundPinch, Pinching, PinchProps } from './types.js';

/** Fingers nearer than this have no distance to divide by, and no angle. */
const LEAST_SPAN_PX = 1;

const COORDINATES = [
  'clientX',
  'clientY',
  'pageX',
  'pageY',
  'screenX',
  'screenY',
  'x',
  'y',
] as const;

interface Pose {
  at: EventData;
  span: number;
  degrees: number;
}

function poseOf(
  [first, second]: TrackedPointer[],
  cause: PointerEvent,
  { context, target }: FoundPinch,
): Pose {
  const a = context.describe(first!.latest, target);
  const b = context.describe(second!.latest, target);
  const at = context.describe(cause, target);
  for (const name of COORDINATES) at[name] = (a[name]! + b[name]!) / 2;
  const x = b.x! - a.x!;
  const y = b.y! - a.y!;
  return { at, span: Math.hypot(x, y), degrees: (Math.atan2(y, x) * 180) / Math.PI };
}

function takeOver(pointer: TrackedPointer): void {
  pointer.state = { is: 'pinching' };
  pointer.preventsTouchScroll = true;
  pointer.contact.isDragged = true;
  dropContenders(pointer, 'ownership');
}

/** The finger that is left makes no click, and may drag from where it is. */
function handBack(pointer: TrackedPointer): void {
  guardClick(pointer.contact);
  pointer.preventsTouchScroll = false;
  findContenders(pointer, ({ abilities }) => !abilities.isFlick);
}

function followFingers(
  pinch: Pinching,
  found: FoundPinch,
  first: Pose,
  fingersOn: () => TrackedPointer[],
): void {
  // The first two fingers make the pinch. When they change, it goes on from where the new pair stands.
  let pose = first;
  const { interaction } = pinch;

  function onMove(move: PointerEvent): void {
    const pair = fingersOn().slice(0, 2);
    if (pair.length < 2) return interaction.end('canceled');
    if (!pair.some(({ latest }) => latest === move)) return;
    const next = poseOf(pair, move, found);
    const shift = { x: next.at.x! - pose.at.x!, y: next.at.y! - pose.at.y! };
    const isMeasurable = Math.min(pose.span, next.span) >= LEAST_SPAN_PX;
    // The short way round.
    const degrees = isMeasurable ? ((next.degrees - pose.degrees + 540) % 360) - 180 : 0;
    pinch.move(next.at, { ...shift, degrees, factor: isMeasurable ? next.span / pose.span : 1 });
    pose = next.span >= LEAST_SPAN_PX ? next : { ...pose, at: next.at };
  }

  function onChange(event: Event): void {
    const fingers = fingersOn();
    fingers.forEach(takeOver);
    if (fingers.length >= 2) pose = poseOf(fingers, fingers[0]!.latest, found);
    else if (event.type === 'pointerup') pinch.release();
    else interaction.end('canceled');
  }

  const stops = [
    listen('pointermove', onMove, { order: LAST }),
    ...(['pointerdown', 'pointerup', 'pointercancel', 'blur'] as const).map((type) =>
      listen(type, onChange, { order: LAST }),
    ),
  ];
  interaction.onEnd(() => {
    for (const stop of stops) stop();
    const left = trackedPointers().filter(({ state }) => state.is === 'pinching');
    // Fingers that stay down after a cancel do nothing more.
    if (left.length === 1) handBack(left[0]!);
  });
}

/** Starts a pinch if this finger is the second on a Pinch. */
export function pinchWithFinger(
  down: PointerEvent,
  origin: Element,
  find: FindResponders<PinchProps, Pinching>,
): void {
  const [found] = down.pointerType === 'touch' ? find(origin) : [];
  if (!found?.context.enabled || found.context.state) return;
  // A finger belongs to the Pinch even when the element that it landed on has gone.
  const fingersOn = (): TrackedPointer[] =>
    trackedPointers().filter(
      ({ contact, grabbed, state }) =>
        contact.device === 'touch' &&
        (state.is === 'pinching' || find(grabbed)[0]?.context === found.context),
    );
  const fingers = fingersOn();
  if (fingers.length < 2 || fingers.some(({ state }) => state.is === 'pinching')) return;
  const first = poseOf(fingers, down, found);
  const pinch = beginPinch(found.context, 'fingers', first.at);
  if (!pinch) return;
  fingers.forEach(takeOver);
  followFingers(pinch, found, first, fingersOn);
}
