// One key stroke does one thing. Whoever wants to use it makes a claim as it hears the `keydown`. This picks
// one: a gesture's that is under way, else the longest sequence, else the innermost. It lets the page's own code go
// first, and only then prevents the default.
import { isField, isNativeField } from '../../dom/elements.js';
import { isChord, isRealKey } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { isForControl, isForField } from '../../dom/keys.js';
import {
  batch,
  currentDispatch,
  defer,
  isAncestorOf,
  type Context,
  type FindResponders,
  type ListenInOrder,
  type ResponderContext,
} from '../../runtime/index.js';
import { planEscape } from './escape.js';
import { afterAllCode, afterInnerCode } from './plan.js';
import { keysFollowedByPress } from './pressKeys.js';
import { afterPageListeners } from './turn.js';
import type { Claim, ClaimOptions, Turn } from './types.js';

const claims = /* @__PURE__ */ new WeakMap<Event, Claim[]>();

const ORDER: Claim['from'][] = ['gesture', 'focus', 'layer', 'page'];

function goesBefore(a: Claim, b: Claim): boolean {
  if (a.from === 'gesture' || b.from === 'gesture') return b.from !== 'gesture';
  const lead = (a.matchedSteps ?? 1) - (b.matchedSteps ?? 1);
  if (lead) return lead > 0;
  if (a.context && b.context) {
    if (isAncestorOf(b.context.instance, a.context.instance)) return true;
    if (isAncestorOf(a.context.instance, b.context.instance)) return false;
  }
  return ORDER.indexOf(a.from) < ORDER.indexOf(b.from);
}

/** Why the focused element keeps a key other than Escape from a claim, if it does. */
function whyFocusKeeps(
  { skipControls, target }: Claim,
  event: KeyboardEvent,
  origin: Element,
): string | undefined {
  // A responder whose own target has a role such as `textbox` or `slider` may be implementing that role.
  const isOwnField = origin === target && !isNativeField(origin);
  if (!isOwnField && isForField(event, origin)) return 'field';
  const presses = keysFollowedByPress.has(event) && !isChord(event);
  return skipControls && (presses || isForControl(event, origin)) ? 'focused control' : undefined;
}

/** When a claim may have the key, or else the reason why it may not. */
function planFor(claim: Claim, event: KeyboardEvent, origin: Element): Turn | string {
  if (event.key === 'Escape') return planEscape(claim, event, origin);
  if (claim.from === 'gesture' || (claim.inFields && isField(origin))) return {};
  return (
    (claim.isForField ? undefined : whyFocusKeeps(claim, event, origin)) ??
    (claim.context ? afterInnerCode(event, origin, claim.context.instance) : afterAllCode(event))
  );
}

function grant(claim: Claim, event: KeyboardEvent, turn: Turn): void {
  afterPageListeners(event, turn, (isFree) =>
    batch(() => {
      if (!isFree) return claim.context?.drop('other code');
      event.preventDefault();
      if (turn.stops) event.stopPropagation();
      keysFollowedByPress.get(event)?.();
      claim.take();
    }),
  );
}

/** The first of the claims on a key that may have it, and when. */
export function chooseClaim(
  event: KeyboardEvent,
  origin: Element,
): { claim: Claim; turn: Turn } | undefined {
  let open = claims.get(event) ?? [];
  claims.delete(event);
  while (open.length) {
    const first = open.reduce((best, claim) => (goesBefore(claim, best) ? claim : best));
    const plan = planFor(first, event, origin);
    open = open.filter((claim) => claim !== first);
    if (typeof plan === 'string') {
      first.context?.drop(plan);
      continue;
    }
    // Code inside the innermost claimant is inside the others too. If it takes the key, none gets it.
    for (const claim of open) claim.context?.drop('inner responder');
    return { claim: first, turn: plan };
  }
  return undefined;
}

function settle(event: KeyboardEvent, origin: Element): void {
  const chosen = chooseClaim(event, origin);
  if (chosen) grant(chosen.claim, event, chosen.turn);
}

/** Makes a claim on the `keydown` that is being heard. */
export function addClaim(event: KeyboardEvent, claim: Claim): void {
  const { record } = currentDispatch;
  if (!isRealKey(event) || record?.event !== event) return;
  record.afterListeners = () => settle(event, record.origin);
  claims.set(event, [...(claims.get(event) ?? []), claim]);
}

/** The usual claim: that of a responder around the focus, through one of its targets. */
export const claimAround = (
  context: NonNullable<Claim['context']>,
  target: Element,
  take: () => void,
): Claim => ({
  from: 'focus',
  context,
  target,
  isInside: (popup) => encloses(popup, target),
  take,
});

/** The claim of a gesture under way. It has the key at once, wherever focus is. */
export const claimForGesture = (
  context: NonNullable<Claim['context']>,
  take: () => void,
): Claim => ({
  from: 'gesture',
  context,
  isInside: () => true,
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
  const { record } = currentDispatch;
  if (event !== record?.event || event.type !== 'keydown' || typeof take !== 'function') {
    throw new TypeError(
      'claimKey: call it while a definition hears a keydown, with that event, the context and a function.',
    );
  }
  if (!context.enabled) return;
  addClaim(event, {
    from: 'focus',
    context: context as unknown as Context<Props, State>,
    target: context.find(record.origin).find((found) => found.context === context)?.target,
    inFields,
    skipControls,
    isInside: (popup) => context.targets().some((target) => encloses(popup, target)),
    take: () => defer(take),
  });
}

/** Makes claims on a key, and has no other effect. So `useShortcuts` can call it with a made-up event. */
type Claimant = (event: KeyboardEvent, origin: Element) => void;

export const claimants = /* @__PURE__ */ new Set<Claimant>();

/** Lets a claimant hear each key until `listen`'s owner stops. Call the result then, to remove it from `claimants`. */
export function listenForClaims(listen: ListenInOrder, claimant: Claimant): () => void {
  claimants.add(claimant);
  listen('keydown', claimant);
  return () => claimants.delete(claimant);
}

/** The same, for a kind whose innermost responder claims keys while its target itself has focus. */
export const claimKeysOnTargets = <Own, State>(
  listen: ListenInOrder,
  find: FindResponders<Own, State>,
  claim: (event: KeyboardEvent, context: Context<Own, State>, target: Element) => void,
): (() => void) =>
  listenForClaims(listen, (event, origin) => {
    const [found] = find(origin);
    if (found?.context.enabled && found.target === origin) claim(event, found.context, origin);
  });
