// The page's turn with a claimed key: whose code goes first, and whether any of it used the key.
import { isField, isRichText } from '../../dom/controls.js';
import { isElement, matches } from '../../dom/flat.js';
import { POPUP, popupsAround } from '../../dom/popups.js';
import { ownersAround } from '../core/inside.js';
import { deliverLast } from '../events/listeners.js';
import { defer, notePassing } from '../events/queue.js';
import type { Context } from '../model.js';
import { hasHandler, isReactListeningOn, ownersAbove } from '../tree.js';
import type { Claim } from './types.js';

export interface Turn {
  /** The outermost node whose listeners go first. With none, the claim is settled at once. */
  edge?: EventTarget;
  /** Whether React's handlers go first too. They all run at its root, so none can be told from another. */
  waitsForReact?: boolean;
  /** Whether it yields also to code that heard the key on its way in. */
  yieldsToAll?: boolean;
  /** Whether a prevented default says nothing, because the focused field prevents every such key. */
  ignoresPrevention?: boolean;
  /** Whether taking the key also stops it. */
  stops?: boolean;
}

const SHOWS_POPUP = '[aria-expanded=true],[aria-activedescendant]:not([aria-activedescendant=""])';

/**
 * Editors and some comboboxes prevent every Escape. It means nothing from an editor that shows no popup,
 * or from a combobox that has neither a list to close nor text to clear.
 */
function preventsIdly(origin: Element): boolean {
  if (isRichText(origin)) return !matches(origin, SHOWS_POPUP);
  const isClosed = matches(origin, 'input[role=combobox][aria-expanded=false]');
  return isClosed && !(origin as HTMLInputElement).value;
}

/** The elements from the focus up to the responder, or to where their lines meet. */
function elementsBetween(origin: Element, { host }: Context): object[] {
  const above = ownersAbove(host);
  return ownersAround(origin).filter((owner) => 'nodeType' in owner && !above.includes(owner));
}

function planFor(claim: Claim, context: Context, event: KeyboardEvent, origin: Element): Turn {
  const path = event.composedPath();
  const between = elementsBetween(origin, context);
  const captures = between.some((element) => hasHandler(element, 'onKeyDownCapture'));
  const waitsForReact = captures || between.some((element) => hasHandler(element, 'onKeyDown'));
  const edge = path.findLast((node) => between.includes(node)) ?? origin;
  if (event.key !== 'Escape') return { edge, waitsForReact, yieldsToAll: captures };

  // If we wait, a dialog around us has closed already. So take an Escape that nothing inside could want.
  const popups = popupsAround(origin, `${POPUP},[role=tooltip]`);
  const own = popups.filter((popup) => context.contains(popup));
  const couldBeWanted =
    waitsForReact || isField(origin) || matches(origin, SHOWS_POPUP) || own.length > 1;
  const isLayer = claim.from === 'layer';
  if (!couldBeWanted && (isLayer || popups.length > own.length)) {
    return { yieldsToAll: true, stops: isLayer };
  }
  if (!isLayer) return { edge, waitsForReact, yieldsToAll: true };
  const isInPopup = ownersAbove(context.host).some(
    (owner) => 'nodeType' in owner && isElement(owner as Node) && matches(owner as Element, POPUP),
  );
  return isInPopup
    ? { edge, waitsForReact, yieldsToAll: true, stops: true }
    : { edge: path.at(-1), yieldsToAll: true };
}

export function planTurn(claim: Claim, event: KeyboardEvent, origin: Element): Turn {
  if (claim.from === 'gesture' || (claim.inFields && isField(origin))) return {};
  const ignoresPrevention = event.key === 'Escape' && preventsIdly(origin);
  const turn = claim.context
    ? planFor(claim, claim.context, event, origin)
    : { edge: event.composedPath().at(-1), yieldsToAll: true };
  return { ...turn, ignoresPrevention };
}

/** Calls `decide` once, as soon as it is known whether the code that goes first has left the key free. */
export function awaitPage(
  event: KeyboardEvent,
  turn: Turn,
  decide: (isFree: boolean) => void,
): void {
  const { edge, waitsForReact, yieldsToAll } = turn;
  let excusesPrevention = turn.ignoresPrevention;
  const isUnprevented = (): boolean => excusesPrevention || !event.defaultPrevented;
  if (!edge) return decide(!yieldsToAll || isUnprevented());

  const path = event.composedPath().slice(0, event.bubbles ? undefined : 1);
  const edgeAt = Math.max(path.indexOf(edge), 0);
  const lastAt = waitsForReact ? Math.max(edgeAt, path.findLastIndex(isReactListeningOn)) : edgeAt;
  let phase: 'outside' | 'inside' | 'decided' = 'outside';

  function finish(isFree: boolean): void {
    phase = 'decided';
    edge?.removeEventListener('keydown', onArrival, true);
    for (const node of path) node.removeEventListener('keydown', onPassing);
    decide(isFree && isUnprevented());
  }

  function onArrival(seen: Event): void {
    if (seen !== event) return;
    phase = 'inside';
    if (!yieldsToAll && event.defaultPrevented) excusesPrevention = true;
  }

  function onPassing(seen: Event): void {
    if (seen !== event) return;
    const node = event.currentTarget!;
    const at = path.indexOf(node);
    if (event.cancelBubble) finish(at > edgeAt && !isReactListeningOn(node));
    else if (at === lastAt) finish(true);
    notePassing(event);
  }

  edge.addEventListener('keydown', onArrival, true);
  for (const node of path) node.addEventListener('keydown', onPassing);
  deliverLast(event);
  // Delivery came first, so the key was stopped: on its way in, or ahead of our listener.
  defer(() => {
    if (phase === 'decided') return;
    const wasOutside = phase === 'outside' && !yieldsToAll;
    excusesPrevention ||= wasOutside;
    finish(wasOutside);
  });
}
