'use client';
import { checkNumbers, finiteOr } from '../../dev/numbers.js';
import { isChord } from '../../dom/events.js';
import { componentOf } from '../../runtime/index.js';
import { addClaim, claimAround } from '../../services/keys/index.js';
import {
  checkGestureProps,
  handsOverOtherAxis,
  keepActiveListeners,
  pointerTracking,
  type GestureContext,
  type GestureData,
  type GestureKind,
  type GestureProps,
  type GestureReport,
} from '../../services/pointers/index.js';

/** What Drag's handlers get. */
export interface DragGestureEvent extends GestureData {
  type: 'dragstart' | 'dragmove' | 'dragend';
}

export interface DragProps extends GestureProps {
  /** The pointer passed the threshold, or an arrow key went down. */
  onDragStart?: ((event: DragGestureEvent) => void) | undefined;
  /** It moved. The first move comes with the start. */
  onDragMove?: ((event: DragGestureEvent) => void) | undefined;
  /** It was released, or `canceled`. */
  onDragEnd?: ((event: DragGestureEvent) => void) | undefined;
  /** Follows each start and end. */
  onDragChange?: ((dragging: boolean) => void) | undefined;
  /**
   * Px that an arrow key moves a focused target. Each stroke is a whole drag. 0 turns the keys off.
   * @default 10
   */
  keyboardStep?: number | undefined;
}

type DragContext = GestureContext<DragProps>;

const KEYBOARD_STEP_PX = 10;
const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const reportTo = (context: DragContext): Required<GestureReport> => ({
  start(data) {
    context.emit('onDragStart', data);
    context.emitState('onDragChange', true, data.target);
  },
  move: (data) => context.emit('onDragMove', data),
  end(data) {
    context.emit('onDragEnd', data);
    context.emitState('onDragChange', false, data.target);
  },
});

function dragWithKey(
  event: KeyboardEvent,
  context: DragContext,
  target: Element,
  origin: Element,
): void {
  const { axis, keyboardStep } = context.props;
  const step = finiteOr(keyboardStep, KEYBOARD_STEP_PX);
  const [x, y] = ARROWS[event.key] ?? [0, 0];
  const diffX = axis === 'y' ? 0 : x * step;
  const diffY = axis === 'x' ? 0 : y * step;
  if (!(diffX || diffY) || isChord(event) || origin !== target || context.state) return;
  const still = { deltaX: 0, deltaY: 0, velocityX: 0, velocityY: 0, canceled: false };
  const data = { ...context.describe(event, target), ...still, diffX, diffY };
  const take = (): void => {
    const report = reportTo(context);
    report.start(data);
    report.move({ ...data, deltaX: diffX, deltaY: diffY });
    report.end(data);
  };
  addClaim(event, claimAround(context, target, take));
}

const drag: GestureKind<DragProps> = {
  displayName: 'Drag',
  needs: [pointerTracking],
  reportTo,
  takesPointer: true,
  leavesInputTo: handsOverOtherAxis,
  on: { keydown: dragWithKey },
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') {
      checkGestureProps('Drag', props, []);
      checkNumbers('Drag', props, ['keyboardStep'], finiteOr);
    }
  },
  afterCommit: (instance) => keepActiveListeners(instance, ['touchmove']),
};

/** Follows a pointer that drags its target, or the arrow keys on it. It moves nothing by itself. */
export const Drag = /* @__PURE__ */ componentOf(drag);
