// Hover as a kind of responder, which Hover and Pressable both are.
import { checkNumbers } from '../../dev/numbers.js';
import { encloses, parentOf } from '../../dom/flat.js';
import {
  findOfKind,
  ownershipReleased,
  shareListeners,
  type Kind,
  type ListenInOrder,
} from '../../runtime/index.js';
import { canStartHover, findRestingPointer, lastTouch } from '../../services/input/index.js';
import type { HoverProps } from './types.js';
import { beginHover, changeTarget, hoverVisits, movePointerTo, type HoverVisit } from './visit.js';

/** Any mouse or pen event can end a hover. What happens in a frame inside the target is over the target. */
const canEnd = ({ target, context }: HoverVisit, event: PointerEvent, origin: Element): boolean =>
  event.pointerType !== 'touch' &&
  (origin.ownerDocument === target.ownerDocument || !context.contains(origin));

/** Ends it in the next task, unless a `pointerover` comes first. */
function leaveUnlessOver(visit: HoverVisit, event: PointerEvent): void {
  visit.cancelLeaving?.();
  visit.cancelLeaving = visit.interaction.after(0, () => movePointerTo(visit, 'away', event));
}

const visitListeners = /* @__PURE__ */ shareListeners(hoverVisits, {
  pointerover(visit, event, origin) {
    if (!canEnd(visit, event, origin)) return;
    const depth = visit.context.find(origin).findIndex(({ context }) => context === visit.context);
    if (depth === -1) movePointerTo(visit, 'away', event);
    else if (depth > 0) movePointerTo(visit, 'inner', event);
    else visit.cancelLeaving?.();
  },
  pointerleave(visit, event, origin) {
    if (event.pointerType === 'touch' || !encloses(origin, visit.target)) return;
    // If another Hover may be next, end with the `pointerover` that starts it, so nothing flickers.
    const next = (event.relatedTarget as Node | null) ?? parentOf(origin);
    if (next && visit.context.find(next)[0]) leaveUnlessOver(visit, event);
    else movePointerTo(visit, 'away', event);
  },
  // Chromium sends no `pointerleave` to a listener on the window alone, so this tells of leaving the window.
  pointerout(visit, event, origin) {
    if (!event.relatedTarget && canEnd(visit, event, origin)) leaveUnlessOver(visit, event);
  },
  pointermove({ context, events, zone, target }, event) {
    if (events.isOn && zone === 'own' && canStartHover(event)) {
      context.emitFrom('onHoverMove', { event, target });
    }
  },
});

/** Starts every Hover around the element that the pointer is over. */
function arrive(event: Partial<PointerEvent>, origin: Element): void {
  const around = findOfKind(hoverKind, origin);
  const innermost = around[0];
  for (const { context, target } of around) {
    const visit = context.state ?? beginHover(context, target);
    if (!visit) context.traceIgnored(context.enabled ? 'ownership' : 'disabled');
    else if (context !== innermost?.context) context.traceIgnored('inner responder');
    if (!visit) continue;
    if (visit.target !== target) changeTarget(visit, target);
    movePointerTo(visit, context === innermost?.context ? 'own' : 'inner', event);
  }
}

function followPointer(listen: ListenInOrder): () => void {
  let stopLooking: (() => void) | undefined;
  // After a gesture, or a `pointerover` that we had to ignore, the pointer may stay on one element.
  function lookAtNextMove(): void {
    stopLooking ??= listen('pointermove', (move, origin) => {
      if (!canStartHover(move)) return;
      stopLooking?.();
      stopLooking = undefined;
      arrive(move, origin);
    });
  }
  listen('pointerover', (event, origin) => {
    if (canStartHover(event)) arrive(event, origin);
    else if (event.pointerType === 'mouse') lookAtNextMove();
  });
  return ownershipReleased.subscribe(lookAtNextMove);
}

export const hoverKind: Kind<HoverProps, HoverVisit> = {
  displayName: 'Hover',
  needs: [lastTouch, visitListeners],
  isAboutHovering: true,
  innermostOnly: /^onHover/,
  setup: followPointer,
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkNumbers(name, props, ['delayHoverStart', 'delayHoverEnd']);
    }
  },
  afterCommit: /* @__PURE__ */ findRestingPointer(arrive),
};
