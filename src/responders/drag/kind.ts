// Drag as a kind of responder, which Drag and Draggable both are.
import { checkNumbers, finiteOr } from '../../dev/numbers.js';
import { isChord } from '../../dom/events.js';
import { createRole, propOrDefault, type Kind } from '../../runtime/index.js';
import { claimAround, claimKeysOnTargets, type Claim } from '../../services/keys/index.js';
import {
  checkGestureProps,
  gestureRole,
  handsOverOtherAxis,
  keepActiveListeners,
  pointerTracking,
  type Gesture,
  type TrackedPointer,
} from '../../services/pointers/index.js';
import { dataForKey, reportDrag } from './report.js';
import type { DragContext, DragProps } from './types.js';

const KEYBOARD_STEP_PX = 10;

export const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function claimArrow(
  event: KeyboardEvent,
  context: DragContext,
  target: Element,
): Claim | undefined {
  const { axis } = context.props;
  const step = finiteOr(propOrDefault(context, 'keyboardStep'), KEYBOARD_STEP_PX);
  const [x, y] = ARROWS[event.key] ?? [0, 0];
  const diffX = axis === 'y' ? 0 : x * step;
  const diffY = axis === 'x' ? 0 : y * step;
  if (!(diffX || diffY) || isChord(event) || context.state) return undefined;
  const data = { ...dataForKey(event, target), diffX, diffY };
  const take = (): void => {
    const report = reportDrag(context, target);
    report.start(data);
    report.move({ ...data, deltaX: diffX, deltaY: diffY });
    report.end(data);
  };
  return claimAround(context, target, take);
}

/** The role of a responder that is a Drag and does more with each drag, as Draggable does. */
export const dragReporterRole = /* @__PURE__ */ createRole<Pick<Gesture, 'reportTo'>>();

export const dragKind: Kind<DragProps, TrackedPointer> = {
  displayName: 'Drag',
  needs: [pointerTracking],
  takesPointer: true,
  innermostOnly: /^onDrag(Start|Move|End|Change)/,
  leavesInputTo: handsOverOtherAxis,
  roles: [
    /* @__PURE__ */ gestureRole.playedWith({
      reportTo: (context: DragContext, start) =>
        dragReporterRole.playedBy(context.instance)?.reportTo(context, start) ??
        reportDrag(context, start.pointer.grabbed),
    }),
  ],
  setup: (listen, find) => claimKeysOnTargets(listen, find, claimArrow),
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkGestureProps(name, props, ['delayTouch']);
      checkNumbers(name, props, ['keyboardStep'], finiteOr);
    }
  },
  afterCommit: (instance) => keepActiveListeners(instance, ['touchmove']),
};
