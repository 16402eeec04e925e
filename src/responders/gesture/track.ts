// Follows one pointer from down to up, for Drag and Swipe.
import { show, warn } from '../../runtime/checks.js';
import type { ResponderContext } from '../../runtime/types.js';
import { guardClick } from '../shared/clickGuard.js';
import { pageOf, isEditable } from '../shared/elements.js';
import { takeKey } from '../shared/takenKeys.js';
import { amount, checkAmounts } from '../shared/numbers.js';
import { isVirtualPointer, missedRelease } from '../shared/pointers.js';
import { createMotion } from './motion.js';
import { holdTouch } from './touch.js';
import type { GestureData, GestureProps } from './types.js';

/** More than a hand shakes in a click. */
const THRESHOLD_PX = 5;

/** `armed` from the pointer going down, `moving` from the threshold, and undefined when idle. */
export type GesturePhase = 'armed' | 'moving';

interface Report {
  start?(data: GestureData): void;
  move(data: GestureData): void;
  end(data: GestureData): void;
}

/** Whether an element uses a moving pointer itself, to select text or to move its thumb. */
const usesPointer = (element: Element): boolean =>
  isEditable(element) || element.matches('input[type=range]');

export function trackPointer(
  down: PointerEvent,
  context: ResponderContext<GestureProps, GesturePhase>,
  target: Element,
  grabbed: Element,
  report: Report,
): void {
  if (context.state || down.button || isVirtualPointer(down) || usesPointer(grabbed)) return;
  const first = context.describe(down, target);
  const interaction = context.begin(first);
  if (!interaction) return;
  const { axis } = context.props;
  const byTouch = first.pointerType === 'touch';
  const motion = createMotion(first, axis);
  let latest = first;
  let isAlongAxis = false;
  let released = false;
  let canceled = true;
  const isOurs = (event: PointerEvent): boolean => event.pointerId === down.pointerId;

  /** Starts once the pointer is past the threshold, mostly along the axis. */
  const tryToStart = (event: PointerEvent): void => {
    const x = Math.abs(event.clientX - down.clientX);
    const y = Math.abs(event.clientY - down.clientY);
    const [along, across] = axis === 'x' ? [x, y] : axis === 'y' ? [y, x] : [Math.hypot(x, y), 0];
    const threshold = amount(context.props.threshold, THRESHOLD_PX);
    const data = motion(latest, true);
    isAlongAxis = along >= across;
    if (byTouch && !isAlongAxis && across > threshold) return interaction.end('scroll');
    if (!isAlongAxis || along <= threshold) return;
    if (context.props.claimOwnership !== false) {
      if (!interaction.claim()) return interaction.end('ownership');
      // Without capture, a frame that the mouse passes over would get the release. It fails for a
      // pointer that the browser does not know, such as a script's.
      if (!byTouch && event.isTrusted) target.setPointerCapture(event.pointerId);
    }
    context.state = 'moving';
    report.start?.(data);
  };

  interaction.listen('pointermove', (event) => {
    if (!isOurs(event)) return;
    if ((released = missedRelease(down, event))) return interaction.end('canceled');
    latest = context.describe(event, target);
    if (context.state === 'armed') tryToStart(event);
    if (context.state === 'moving') report.move(motion(latest));
  });
  interaction.listen('pointerup', (event) => {
    if (!isOurs(event)) return;
    latest = context.describe(event, target);
    released = true;
    canceled = false;
    interaction.end();
  });
  interaction.listen(
    'pointercancel',
    (event) => (released = isOurs(event)) && interaction.end('canceled'),
  );
  // The same pointer going down again shows that its release was lost.
  interaction.listen(
    'pointerdown',
    (event) => (released = isOurs(event)) && interaction.end('canceled'),
  );
  interaction.listen('contextmenu', (event) => {
    context.defer(() => (byTouch && event.defaultPrevented) || interaction.end('context menu'));
  });
  interaction.listen(
    'blur',
    (event) => pageOf(event) === target.ownerDocument && interaction.end('window blur'),
  );
  interaction.listen('keydown', (event) => {
    if (event.key !== 'Escape' || context.state !== 'moving') return;
    takeKey(event);
    interaction.end('canceled');
  });
  interaction.listen('selectstart', (event) => event.preventDefault());
  interaction.listen('dragstart', (event) => event.preventDefault());
  if (first.pointerType !== 'mouse') holdTouch(interaction, grabbed, target, () => isAlongAxis);

  context.state = 'armed';
  interaction.onEnd(() => {
    const wasMoving = context.state === 'moving';
    context.state = undefined;
    if (!wasMoving) return;
    if (!released && target.hasPointerCapture?.(down.pointerId) && !byTouch)
      target.releasePointerCapture(down.pointerId);
    guardClick(target, { released, blocks: () => true });
    report.end({ ...motion(latest), canceled });
  });
}

export function checkGestureProps(owner: string, props: GestureProps, amounts: string[]): void {
  checkAmounts(owner, props, ['threshold', ...amounts]);
  if (![undefined, 'x', 'y'].includes(props.axis)) {
    warn(`<${owner}>: axis is ${show(props.axis)}, so both are followed. Pass "x" or "y".`);
  }
}
