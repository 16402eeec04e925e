// One stay of the pointer in a Hover, until its end has been reported.
import { numberOr } from '../../dev/numbers.js';
import type { Context, RunningInteraction } from '../../runtime/index.js';
import type { HoverProps } from './types.js';

/** `own` is over one of its targets, and `inner` is over an inner Hover in one. */
export type PointerZone = 'own' | 'inner' | 'away';

/** Something that is on or off, and whose changes may be delayed. */
interface Delayed {
  isOn: boolean;
  cancelDelay?: (() => void) | undefined;
}

export interface HoverVisit {
  readonly context: HoverContext;
  readonly interaction: RunningInteraction;
  zone: PointerZone;
  target: Element;
  /** The event that last changed the zone. */
  event: Partial<PointerEvent>;
  /** The start and end events are the innermost Hover's alone. */
  readonly events: Delayed;
  /** The state, for hooks and attributes, is on in every Hover around the pointer, as in CSS. */
  readonly state: Delayed;
  cancelLeaving?: () => void;
}

export type HoverContext = Context<HoverProps, HoverVisit>;

export const hoverVisits = /* @__PURE__ */ new Set<HoverVisit>();

function report(visit: HoverVisit, which: Delayed, on: boolean): void {
  const { context } = visit;
  if (which.isOn === on) return;
  which.isOn = on;
  if (which === visit.state) return context.showState('onHoverChange', on, visit.target);
  context.emitFrom(on ? 'onHoverStart' : 'onHoverEnd', visit);
  context.emit('onHoverChange', on);
}

/** Turns the events or the state on or off, now or after the delay. This replaces a change that is waiting. */
function turn(visit: HoverVisit, which: Delayed, on: boolean): void {
  const { delayHoverStart, delayHoverEnd } = visit.context.props;
  const delay = on === which.isOn ? 0 : numberOr(on ? delayHoverStart : delayHoverEnd);
  const apply = (): void => {
    report(visit, which, on);
    if (which === visit.state && !on) visit.interaction.end();
  };
  which.cancelDelay?.();
  if (delay) which.cancelDelay = visit.interaction.after(delay, apply);
  else apply();
}

export function beginHover(context: HoverContext, target: Element): HoverVisit | undefined {
  const interaction = context.begin({ target, pointerType: 'mouse' });
  if (!interaction) return undefined;
  const visit: HoverVisit = {
    context,
    interaction,
    zone: 'away',
    target,
    event: {},
    events: { isOn: false },
    state: { isOn: false },
  };
  context.state = visit;
  hoverVisits.add(visit);
  interaction.onEnd(() => {
    context.state = undefined;
    hoverVisits.delete(visit);
    report(visit, visit.events, false);
    report(visit, visit.state, false);
  });
  return visit;
}

/** The pointer has crossed from one of a Hover's targets to another. */
export function changeTarget(visit: HoverVisit, target: Element): void {
  const wasOn = visit.state.isOn;
  report(visit, visit.state, false);
  visit.target = target;
  visit.interaction.watch(target);
  report(visit, visit.state, wasOn);
}

export function movePointerTo(
  visit: HoverVisit,
  zone: PointerZone,
  event: Partial<PointerEvent>,
): void {
  const previous = visit.zone;
  visit.cancelLeaving?.();
  if (zone === previous) return;
  visit.zone = zone;
  visit.event = event;
  if (zone === 'own' || previous === 'own') turn(visit, visit.events, zone === 'own');
  if (zone === 'away' || previous === 'away') turn(visit, visit.state, zone !== 'away');
}
