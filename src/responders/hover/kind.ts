// Hover as a kind of responder, which Hover and Pressable both are.
import { checkNumbers, numberOr } from '../../dev/numbers.js';
import { encloses, parentOf } from '../../dom/flat.js';
import {
  createToggle,
  findOfKind,
  ownershipListeners,
  showState,
  type Kind,
  type ResponderContext,
} from '../../runtime/index.js';
import { canHover, findRestingPointer, touches } from '../../services/input/index.js';
import type { HoverProps } from './types.js';

/** `own` is over a target, and `inner` over an inner Hover in one. */
type Place = 'own' | 'inner' | 'away';

/** While the pointer is in a Hover, or its end is delayed, this tells it where the pointer is now. */
type Go = (place: Place, event: Partial<PointerEvent>, target?: Element) => void;
type HoverContext = ResponderContext<HoverProps, Go>;

function beginHover(context: HoverContext, target: Element): Go | undefined {
  const interaction = context.begin({ target, pointerType: 'mouse' });
  if (!interaction) return undefined;
  let place: Place = 'away';
  let started = false;
  let shown = false;
  let cancelLeave: (() => void) | undefined;

  // The events are the innermost Hover's alone. The state is that of CSS: on for all around the pointer.
  const toggleEvents = createToggle(interaction, (on, event) => {
    started = on;
    context.emit(on ? 'onHoverStart' : 'onHoverEnd', event);
    context.emit('onHoverChange', on);
  });
  const show = (on: boolean): void => {
    shown = on;
    showState(context, 'onHoverChange', on, target);
  };
  const toggleState = createToggle(interaction, show, interaction.end);

  const go: Go = (next, event, reached = target) => {
    cancelLeave?.();
    if (reached !== target) {
      const wasShown = shown;
      if (wasShown) show(false);
      target = reached;
      interaction.watch(target);
      if (wasShown) show(true);
    }
    const previous = place;
    const data = context.describe(event, target);
    const delay = (on: boolean): number =>
      numberOr(on ? context.props.delayHoverStart : context.props.delayHoverEnd);
    place = next;
    if (next === previous) return;
    if (next === 'own' || previous === 'own')
      toggleEvents(next === 'own', data, delay(next === 'own'));
    if (next === 'away' || previous === 'away')
      toggleState(next !== 'away', data, delay(next !== 'away'));
  };

  // What happens in a frame inside the target is all over the target.
  const concerns = (event: PointerEvent, origin: Element): boolean =>
    canHover(event) && (origin.ownerDocument === target.ownerDocument || !context.contains(origin));

  const leaveUnlessOver = (event: PointerEvent): void => {
    cancelLeave?.();
    cancelLeave = interaction.after(0, () => go('away', event));
  };

  interaction.listen('pointerover', (event, origin) => {
    if (!concerns(event, origin)) return;
    const at = context.find(origin).findIndex((hit) => hit.context === context);
    if (at) go(at < 0 ? 'away' : 'inner', event);
  });
  interaction.listen('pointerleave', (event, origin) => {
    if (!canHover(event) || !encloses(origin, target)) return;
    // If another Hover may be next, end with the `pointerover` that starts it, so nothing flickers.
    const next = (event.relatedTarget as Node | null) ?? parentOf(origin);
    if (next && context.find(next)[0]) leaveUnlessOver(event);
    else go('away', event);
  });
  // Chromium sends no `pointerleave` to a listener on the window alone, so this tells of leaving the window.
  interaction.listen('pointerout', (event, origin) => {
    if (!event.relatedTarget && concerns(event, origin)) leaveUnlessOver(event);
  });
  interaction.listen('pointermove', (event) => {
    if (started && place === 'own' && canHover(event)) {
      context.emit('onHoverMove', context.describe(event, target));
    }
  });
  interaction.onEnd(() => {
    context.state = undefined;
  });
  return go;
}

function arrive(event: Partial<PointerEvent>, origin: Element): void {
  if (!canHover(event)) return;
  findOfKind(hover, origin).forEach(({ context, target }, depth) => {
    context.state ??= beginHover(context, target);
    context.state?.(depth ? 'inner' : 'own', event, target);
  });
}

export const hover: Kind<HoverProps, Go> = {
  displayName: 'Hover',
  needs: [touches],
  // Every Hover around the pointer hears of it, in `setup`. This lets `trace` say which emit nothing.
  on: { pointerover() {} },
  setup(listen) {
    let stopLooking: (() => void) | undefined;
    // A gesture ends hover and may leave the pointer on the same element, which gets no `pointerover`.
    const lookAtNextMove = (): void => {
      stopLooking ??= listen('pointermove', (move, origin) => {
        stopLooking?.();
        stopLooking = undefined;
        arrive(move, origin);
      });
    };
    listen('pointerover', arrive);
    ownershipListeners.add(lookAtNextMove);
    return () => ownershipListeners.delete(lookAtNextMove);
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkNumbers(name, props, ['delayHoverStart', 'delayHoverEnd']);
    }
  },
  afterCommit: /* @__PURE__ */ findRestingPointer(arrive),
};
