// Whose code goes first with a claimed key.
import { isClickedByKey, isField, isRichText } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { POPUP, popupsAround } from '../../dom/popups.js';
import { hasHandler, ownersAbove, ownersAround, type Context } from '../../runtime/index.js';
import type { Claim, Turn } from './types.js';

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

const elementsOf = (owners: object[]): Element[] =>
  owners.filter((owner): owner is Element => 'nodeType' in owner);

const handlesKeys = (element: Element): boolean =>
  hasHandler(element, 'onKeyDown') || hasHandler(element, 'onKeyDownCapture');

interface Line {
  /** The elements around the responder. */
  above: Element[];
  /** The elements from the focus up to the responder, or to where their lines meet. */
  between: Element[];
}

/** If we wait, a dialog around us has closed already. So take an Escape that nothing inside could want. */
function planForEscape(
  isLayer: boolean,
  context: Context,
  origin: Element,
  { above, between }: Line,
): 'at once' | 'in a popup' | 'last' {
  const popups = popupsAround(origin, `${POPUP},[role=tooltip]`);
  const own = popups.filter((popup) => context.contains(popup));
  const isInPopup = above.some((element) => matches(element, POPUP));
  // React would run a dialog's handler straight after a button's. Kits give every button one, for Enter
  // and Space, so there a button has no say. Nor has a trigger whose popup can only be this layer.
  const isMereButton =
    isLayer && isInPopup && above.some(handlesKeys) && isClickedByKey('Enter', origin);
  const isTrigger =
    isMereButton &&
    !context.contains(origin) &&
    popups.every((popup) => own.includes(popup) || above.includes(popup));
  const couldBeWanted =
    between.some((element) => handlesKeys(element) && !(isMereButton && element === origin)) ||
    isField(origin) ||
    (matches(origin, SHOWS_POPUP) && !isTrigger) ||
    own.length > 1;
  if (!couldBeWanted && (isLayer || popups.length > own.length)) return 'at once';
  return isInPopup ? 'in a popup' : 'last';
}

function planFor(claim: Claim, context: Context, event: KeyboardEvent, origin: Element): Turn {
  const path = event.composedPath();
  const above = elementsOf(ownersAbove(context.instance));
  const between = elementsOf(ownersAround(origin)).filter((element) => !above.includes(element));
  const waitsForReact = between.some(handlesKeys);
  const edge = path.findLast((node) => between.includes(node as Element)) ?? origin;
  if (event.key !== 'Escape') {
    const captures = between.some((element) => hasHandler(element, 'onKeyDownCapture'));
    return { edge, waitsForReact, yieldsToAll: captures };
  }
  const isLayer = claim.from === 'layer';
  const when = planForEscape(isLayer, context, origin, { above, between });
  if (when === 'at once') return { yieldsToAll: true, stops: isLayer };
  if (isLayer && when === 'last') return { edge: path.at(-1), yieldsToAll: true };
  return { edge, waitsForReact, yieldsToAll: true, stops: isLayer };
}

export function planTurn(claim: Claim, event: KeyboardEvent, origin: Element): Turn {
  if (claim.from === 'gesture' || (claim.inFields && isField(origin))) return {};
  const ignoresPrevention = event.key === 'Escape' && preventsIdly(origin);
  const turn = claim.context
    ? planFor(claim, claim.context, event, origin)
    : { edge: event.composedPath().at(-1), yieldsToAll: true };
  return { ...turn, ignoresPrevention };
}
