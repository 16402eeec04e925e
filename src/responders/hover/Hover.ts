'use client';
import { createResponder } from '../../runtime/createResponder.js';
import type { Hit, ResponderContext, ResponderEvent, ResponderProps } from '../../runtime/types.js';
import { amount, checkAmounts } from '../shared/numbers.js';
import { createToggle } from '../shared/toggle.js';
import { canHover, findRestingPointer, noteTouch } from './pointer.js';

/** What Hover's handlers get. */
export type HoverEvent = ResponderEvent<'hoverstart' | 'hovermove' | 'hoverend'>;

export interface HoverProps extends ResponderProps {
  /** A mouse or pen came over the target. */
  onHoverStart?: (event: HoverEvent) => void;
  /** It left, or came over an inner Hover. */
  onHoverEnd?: (event: HoverEvent) => void;
  /** It moved over the target. */
  onHoverMove?: (event: HoverEvent) => void;
  /** Follows each start and end. */
  onHoverChange?: (hovered: boolean) => void;
  /**
   * Milliseconds before the start. A shorter visit is silent.
   * @default 0
   */
  delayHoverStart?: number;
  /**
   * Milliseconds before the end. A shorter absence is silent.
   * @default 0
   */
  delayHoverEnd?: number;
}

/** While a hover is waiting, on or fading, this tells it that the pointer is over one of its targets. */
type Arrive = (event: Partial<PointerEvent>, target: Element) => void;
type HoverContext = ResponderContext<HoverProps, Arrive>;

function beginHover(context: HoverContext, target: Element): Arrive | undefined {
  const interaction = context.begin({ target, pointerType: 'mouse' });
  if (!interaction) return undefined;
  let isOver = false;
  let started = false;
  const toggle = createToggle(interaction, (on, event) => {
    started = on;
    context.emit(on ? 'onHoverStart' : 'onHoverEnd', event);
    context.emit('onHoverChange', on);
  });
  let cancelLeave: (() => void) | undefined;

  function leave(event: PointerEvent): void {
    if (isOver) toggle(false, context.describe(event, target), amount(context.props.delayHoverEnd));
    isOver = false;
  }

  // What happens in a frame inside the target is all over the target.
  const concerns = (event: PointerEvent, origin: Element): boolean =>
    canHover(event) && (origin.ownerDocument === target.ownerDocument || !context.contains(origin));

  const leaveUnlessOver = (event: PointerEvent): void => {
    cancelLeave?.();
    cancelLeave = interaction.after(0, () => leave(event));
  };

  interaction.listen('pointerover', (event, origin) => {
    if (concerns(event, origin) && context.find(origin)[0]?.context !== context) leave(event);
  });
  interaction.listen('pointerleave', (event, origin) => {
    if (!canHover(event) || !origin.contains(target)) return;
    // If another Hover may be next, end with the `pointerover` that starts it, so nothing flickers.
    const next = (event.relatedTarget ?? origin.parentNode) as Node | null;
    (next && context.find(next)[0] ? leaveUnlessOver : leave)(event);
  });
  // Chromium sends no `pointerleave` to a listener on the window alone, so this tells of leaving the window.
  interaction.listen(
    'pointerout',
    (event, origin) => event.relatedTarget || (concerns(event, origin) && leaveUnlessOver(event)),
  );
  interaction.listen('pointermove', (event) => {
    if (started && isOver && canHover(event))
      context.emit('onHoverMove', context.describe(event, target));
  });
  interaction.onEnd(() => (context.state = undefined));

  return (event, reached) => {
    cancelLeave?.();
    if (reached !== target) interaction.watch((target = reached));
    if (isOver) return;
    isOver = true;
    toggle(true, context.describe(event, target), amount(context.props.delayHoverStart));
  };
}

function arrive(event: Partial<PointerEvent>, hit: Hit<HoverProps, Arrive> | undefined): void {
  if (!hit || !canHover(event)) return;
  (hit.context.state ??= beginHover(hit.context, hit.target))?.(event, hit.target);
}

/** Tells when a mouse or pen is over its targets. A touch never hovers. */
export const Hover = /* @__PURE__ */ createResponder<HoverProps, Arrive>({
  displayName: 'Hover',
  on: { pointerover: (event, context, target) => arrive(event, { context, target }) },
  setup(listen, find) {
    let stopLooking: (() => void) | undefined;
    listen('pointerup', (release) => {
      noteTouch(release);
      // A drag ends hover and may leave the pointer on the same element, which gets no `pointerover`.
      stopLooking ??= listen('pointermove', (move, origin) => {
        stopLooking = void stopLooking?.();
        arrive(move, find(origin)[0]);
      });
    });
    return noteTouch;
  },
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production')
      checkAmounts('Hover', props, ['delayHoverStart', 'delayHoverEnd']);
  },
  onCommit(context, wasEnabled) {
    if (context.enabled && !wasEnabled) findRestingPointer(context, arrive);
  },
});
