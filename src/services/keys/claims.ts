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
import { isPressedByKey, keysFollowedByPress } from './pressKeys.js';
import { compareProgress } from './steps.js';
import { afterPageListeners } from './turn.js';
import type { Claim, ClaimOptions, KeyView, MatchedShortcut, Turn } from './types.js';
import { realViewFrom } from './view.js';

const claims = /* @__PURE__ */ new WeakMap<Event, Claim[]>();

/** For a key whose shortcut must not run yet: what gets that shortcut instead. */
const postponers = /* @__PURE__ */ new WeakMap<Event, (shortcut: MatchedShortcut) => void>();

const SINGLE_KEY = { steps: 1, isComplete: true };

const ORDER: Claim['from'][] = ['gesture', 'focus', 'layer', 'page'];

function goesBefore(a: Claim, b: Claim): boolean {
  if (a.from === 'gesture' || b.from === 'gesture') return b.from !== 'gesture';
  if (a.yieldsToShortcuts ? b.shortcut : b.yieldsToShortcuts && a.shortcut) return !b.shortcut;
  if (a.yieldsToSearch ? b.continuesSearch : b.yieldsToSearch && a.continuesSearch)
    return !b.continuesSearch;
  const lead = compareProgress(a.progress ?? SINGLE_KEY, b.progress ?? SINGLE_KEY);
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
  if (!skipControls) return undefined;
  const presses = !isChord(event) && isPressedByKey(event, origin);
  return presses || isForControl(event, origin) ? 'focused control' : undefined;
}

/** When a claim may have the key, or else the reason why it may not. */
function planFor(claim: Claim, event: KeyboardEvent, view: KeyView): Turn | string {
  const { origin } = view;
  if (event.key === 'Escape') return planEscape(claim, event, view);
  if (claim.from === 'gesture' || (claim.inFields && isField(origin))) return {};
  return (
    (claim.isForField ? undefined : whyFocusKeeps(claim, event, origin)) ??
    (claim.context ? afterInnerCode(event, origin, claim.context.instance) : afterAllCode(event))
  );
}

function grant(claim: Claim, event: KeyboardEvent, turn: Turn): void {
  afterPageListeners(event, turn, (isFree) =>
    batch(() => {
      if (!isFree) return claim.context?.traceIgnored('other code');
      event.preventDefault();
      if (turn.stops) event.stopPropagation();
      keysFollowedByPress.get(event)?.();
      const postpone = postponers.get(event);
      if (postpone && claim.shortcut) postpone(claim.shortcut);
      else claim.take();
    }),
  );
}

/** The first of the claims on a key that may have it, and when. */
function chooseClaim(
  all: Claim[],
  event: KeyboardEvent,
  view: KeyView,
): { claim: Claim; turn: Turn } | undefined {
  let open = all;
  while (open.length) {
    const first = open.reduce((best, claim) => (goesBefore(claim, best) ? claim : best));
    const plan = planFor(first, event, view);
    open = open.filter((claim) => claim !== first);
    if (typeof plan === 'string') {
      if (view.isTraced) first.context?.traceIgnored(plan);
      continue;
    }
    // Code inside the innermost claimant is inside the others too. If it takes the key, none gets it.
    if (view.isTraced) for (const claim of open) claim.context?.traceIgnored('inner responder');
    return { claim: first, turn: plan };
  }
  return undefined;
}

function settle(event: KeyboardEvent, origin: Element): void {
  const chosen = chooseClaim(claims.get(event) ?? [], event, realViewFrom(origin));
  claims.delete(event);
  if (chosen) grant(chosen.claim, event, chosen.turn);
}

/** If a shortcut or a hotkey is granted this key, `postpone` gets it and it does not run. */
export function postponeShortcutFor(
  event: KeyboardEvent,
  postpone: (shortcut: MatchedShortcut) => void,
): void {
  postponers.set(event, postpone);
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

/** Gives its claims on a key, and has no other effect. So it can be asked about a key that nobody pressed. */
type Claimant = (event: KeyboardEvent, view: KeyView) => Claim | Claim[] | undefined;

const claimants = /* @__PURE__ */ new Set<Claimant>();

const claimsOf = (claimant: Claimant, event: KeyboardEvent, view: KeyView): Claim[] =>
  [claimant(event, view) ?? []].flat();

/** Lets a claimant hear each key until `listen`'s owner stops. Call the result then too. */
export function listenForClaims(listen: ListenInOrder, claimant: Claimant): () => void {
  claimants.add(claimant);
  listen('keydown', (event, origin) => {
    if (!isRealKey(event)) return;
    for (const claim of claimsOf(claimant, event, realViewFrom(origin))) addClaim(event, claim);
  });
  return () => claimants.delete(claimant);
}

/** The same, for a kind whose innermost responder claims keys while its target itself has focus. */
export const claimKeysOnTargets = <Own, State>(
  listen: ListenInOrder,
  find: FindResponders<Own, State>,
  claim: (event: KeyboardEvent, context: Context<Own, State>, target: Element) => Claim | undefined,
): (() => void) =>
  listenForClaims(listen, (event, { origin }) => {
    const [found] = find(origin);
    const isOnTarget = found?.context.enabled && found.target === origin;
    return isOnTarget ? claim(event, found.context, origin) : undefined;
  });

/** The shortcut that a key would be granted to, if the page's own code left it free. Nothing runs. */
export function shortcutThatWouldWin(
  event: KeyboardEvent,
  view: KeyView,
): MatchedShortcut | undefined {
  const all = [...claimants].flatMap((claimant) => claimsOf(claimant, event, view));
  return chooseClaim(all, event, view)?.claim.shortcut;
}
