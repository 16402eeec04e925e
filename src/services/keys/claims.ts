// One key stroke does one thing. Whoever wants to consume it makes a claim while it is recognised, and
// this is the one place that settles them: it picks the innermost, gives the page its turn, and only
// then prevents the default.
import { isField } from '../../dom/elements.js';
import { isChord, isRealKey } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { isForControl, isForField } from '../../dom/keys.js';
import { closedByEscape, hasOpenPicker } from '../../dom/popups.js';
import {
  batch,
  defer,
  holds,
  internalsOf,
  tracing,
  type ResponderContext,
} from '../../runtime/index.js';
import { planTurn } from './plan.js';
import { pressKeys } from './pressKeys.js';
import { awaitPage } from './turn.js';
import type { Claim, ClaimOptions } from './types.js';

const claims = /* @__PURE__ */ new WeakMap<Event, Claim[]>();

const ORDER: Claim['from'][] = ['gesture', 'focus', 'layer', 'page'];

function drop({ context }: Claim, reason: string): void {
  if (context) tracing.drop?.(context, reason);
}

function goesBefore(a: Claim, b: Claim): boolean {
  if (a.from === 'gesture' || b.from === 'gesture') return b.from !== 'gesture';
  const lead = (a.weight ?? 1) - (b.weight ?? 1);
  if (lead) return lead > 0;
  if (a.context && b.context) {
    if (holds(b.context.instance, a.context.instance)) return true;
    if (holds(a.context.instance, b.context.instance)) return false;
  }
  return ORDER.indexOf(a.from) < ORDER.indexOf(b.from);
}

/** Why a claim cannot have the key, whatever the page does with it. */
function obstacleTo(claim: Claim, event: KeyboardEvent, origin: Element): string | undefined {
  if (claim.from === 'gesture') return undefined;
  if (event.key === 'Escape') {
    const isCovered = hasOpenPicker(origin) || !closedByEscape(origin).every(claim.isIn);
    return isCovered ? 'native popup' : undefined;
  }
  if (claim.inFields && isField(origin)) return undefined;
  if (isForField(event, origin)) return 'field';
  const presses = pressKeys.has(event) && !isChord(event);
  const isControls = claim.skipControls && (presses || isForControl(event, origin));
  return isControls ? 'focused control' : undefined;
}

function settle(heard: Event, origin: Element): void {
  const made = claims.get(heard);
  if (!made) return;
  claims.delete(heard);
  const event = heard as KeyboardEvent;
  const open = made.filter((claim) => {
    const obstacle = obstacleTo(claim, event, origin);
    if (obstacle) drop(claim, obstacle);
    return !obstacle;
  });
  if (!open.length) return;
  // What is inside the innermost is inside the others too, so if it yields they all do.
  const first = open.reduce((best, claim) => (goesBefore(claim, best) ? claim : best));
  for (const claim of open) if (claim !== first) drop(claim, 'inner responder');

  const turn = planTurn(first, event, origin);
  const decide = (isFree: boolean): void => {
    if (!isFree) return drop(first, 'other code');
    event.preventDefault();
    if (turn.stops) event.stopPropagation();
    pressKeys.get(event)?.();
    first.take();
  };
  awaitPage(event, turn, (isFree) => batch(() => decide(isFree)));
}

/** Makes a claim on the `keydown` that is being recognised. */
export function addClaim(event: KeyboardEvent, claim: Claim): void {
  if (!isRealKey(event)) return;
  tracing.decide = settle;
  claims.set(event, [...(claims.get(event) ?? []), claim]);
}

/** The usual claim: that of a responder around the focus, through one of its targets. */
export const claimAround = (responder: object, target: Element, take: () => void): Claim => ({
  from: 'focus',
  context: internalsOf(responder),
  isIn: (popup) => encloses(popup, target),
  take,
});

/**
 * Asks for a key stroke, from a `keydown` in a responder's definition. One stroke does one thing: `take`
 * runs, and the default is prevented, only if no inner responder, field or handler has used the key.
 */
export function claimKey<Props, State>(
  event: KeyboardEvent,
  context: ResponderContext<Props, State>,
  take: () => void,
  { inFields, skipControls }: ClaimOptions = {},
): void {
  if (event !== tracing.cause || event.type !== 'keydown' || typeof take !== 'function') {
    throw new TypeError(
      'claimKey: call it while a definition hears a keydown, with that event, the context and a function.',
    );
  }
  if (!context.enabled) return;
  addClaim(event, {
    from: 'focus',
    context: internalsOf(context),
    inFields,
    skipControls,
    isIn: (popup) => context.targets().some((target) => encloses(popup, target)),
    take: () => defer(take),
  });
}
