'use client';
import { createResponder } from '../../runtime/createResponder.js';
import type { ResponderContext } from '../../runtime/types.js';
import { isEditable } from '../shared/elements.js';
import { amount } from '../shared/numbers.js';
import { isTaken, takeKey } from '../shared/takenKeys.js';
import { keepTouchesCancelable } from './touch.js';
import { checkGestureProps, trackPointer, type GesturePhase } from './track.js';
import type { GestureData, GestureProps } from './types.js';

/** What Drag's handlers get. */
export interface DragGestureEvent extends GestureData {
  type: 'dragstart' | 'dragmove' | 'dragend';
}

export interface DragProps extends GestureProps {
  /** The pointer passed the threshold, or an arrow key went down. */
  onDragStart?: (event: DragGestureEvent) => void;
  /** It moved. The first move comes with the start. */
  onDragMove?: (event: DragGestureEvent) => void;
  /** It was released, or `canceled`. */
  onDragEnd?: (event: DragGestureEvent) => void;
  /** Follows each start and end. */
  onDragChange?: (dragging: boolean) => void;
  /**
   * Px that an arrow key moves a focused target. Each stroke is a whole drag. 0 turns the keys off.
   * @default 10
   */
  keyboardStep?: number;
}

type DragContext = ResponderContext<DragProps, GesturePhase>;

const KEYBOARD_STEP_PX = 10;
const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const reportTo = (context: DragContext) => ({
  start(data: GestureData): void {
    context.emit('onDragStart', data);
    context.emit('onDragChange', true);
  },
  move: (data: GestureData): void => context.emit('onDragMove', data),
  end(data: GestureData): void {
    context.emit('onDragEnd', data);
    context.emit('onDragChange', false);
  },
});

function dragWithKey(
  event: KeyboardEvent,
  context: DragContext,
  target: Element,
  origin: Element,
): void {
  const { axis, keyboardStep } = context.props;
  const step = amount(keyboardStep, KEYBOARD_STEP_PX);
  const [x, y] = ARROWS[event.key] ?? [0, 0];
  const diffX = axis === 'y' ? 0 : x * step;
  const diffY = axis === 'x' ? 0 : y * step;
  const isChord = event.altKey || event.ctrlKey || event.metaKey;
  const isFree = origin === target && !isEditable(origin) && !context.state && !isTaken(event);
  if (!(diffX || diffY) || isChord || !isFree) return;
  takeKey(event);
  const still = { deltaX: 0, deltaY: 0, velocityX: 0, velocityY: 0, canceled: false };
  const data = { ...context.describe(event, target), ...still, diffX, diffY };
  const report = reportTo(context);
  report.start(data);
  report.move({ ...data, deltaX: diffX, deltaY: diffY });
  report.end(data);
}

/** Follows a pointer that drags its target, or the arrow keys on it. It moves nothing by itself. */
export const Drag = /* @__PURE__ */ createResponder<DragProps, GesturePhase>({
  displayName: 'Drag',
  on: {
    pointerdown: (down, context, target, origin) =>
      trackPointer(down, context, target, origin, reportTo(context)),
    keydown: dragWithKey,
  },
  setup: keepTouchesCancelable,
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkGestureProps('Drag', props, ['keyboardStep']);
  },
});
