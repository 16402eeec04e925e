// Who has the first Escape. The first rule that applies to a claim decides.
import { isClickedByKey, isField, isRichText } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { closedByEscape, hasOpenPicker, POPUP, popupsAround } from '../../dom/popups.js';
import { isInside } from '../../runtime/index.js';
import {
  afterAllCode,
  afterInnerCode,
  elementsAbove,
  elementsBetween,
  handlesKeys,
} from './plan.js';
import type { Claim, KeyView, Turn } from './types.js';

interface Situation extends KeyView {
  claim: Claim;
}

interface EscapeRule {
  /** For a rule that leaves the key to others, `trace` gives this as the reason. */
  name: string;
  applies(situation: Situation): unknown;
  outcome:
    'leave it' | 'take it now' | 'take it now if free' | 'after inner code' | 'after all code';
}

const SHOWS_POPUP = '[aria-expanded=true],[aria-activedescendant]:not([aria-activedescendant=""])';

/** Whether a native dialog or popover opened after the claimant did, and does not hold it. */
function isNativePopupOver({ claim, origin, layers, findModalDialog }: Situation): boolean {
  const own = claim.layer ? [claim.layer] : layers.filter((one) => isInside(one.instance, origin));
  // A modal dialog keeps the key from a layer behind it, even if the key will not close it.
  const modal = findModalDialog();
  return [...closedByEscape(origin, modal), ...(modal && claim.layer ? [modal] : [])].some(
    (popup) => !claim.isInside(popup) && !own.some(({ opening }) => opening?.showing.has(popup)),
  );
}

const isInPopup = ({ claim }: Situation): boolean =>
  elementsAbove(claim.context!.instance).some((element) => matches(element, POPUP));

/** Whether no code inside could want the key, while a dialog around us would close if we waited for it. */
function isWantedOnlyAroundUs(situation: Situation): boolean {
  const { claim, origin } = situation;
  const context = claim.context!;
  const above = elementsAbove(context.instance);
  const popups = popupsAround(origin, `${POPUP},[role=tooltip]`);
  const own = popups.filter((popup) => context.contains(popup));
  // React would run a dialog's handler straight after a button's. Kits give every button a key handler, for
  // Enter and Space, so in such a dialog that handler does not count.
  const isPlainButton =
    !!claim.layer &&
    isInPopup(situation) &&
    above.some(handlesKeys) &&
    isClickedByKey('Enter', origin);
  // Nor does a button's `aria-expanded`, if its popup can only be this layer.
  const isOurTrigger =
    isPlainButton &&
    !context.contains(origin) &&
    popups.every((popup) => own.includes(popup) || above.includes(popup));
  const couldBeWantedInside =
    elementsBetween(origin, context.instance).some(
      (element) => handlesKeys(element) && !(isPlainButton && element === origin),
    ) ||
    isField(origin) ||
    (matches(origin, SHOWS_POPUP) && !isOurTrigger) ||
    own.length > 1;
  return !couldBeWantedInside && (!!claim.layer || popups.length > own.length);
}

const RULES: EscapeRule[] = [
  { name: 'gesture', applies: ({ claim }) => claim.from === 'gesture', outcome: 'take it now' },
  {
    name: 'opened over it',
    applies: ({ claim }) => claim.isFocusInPopupOverIt,
    outcome: 'leave it',
  },
  { name: 'native popup', applies: ({ origin }) => hasOpenPicker(origin), outcome: 'leave it' },
  { name: 'native popup', applies: isNativePopupOver, outcome: 'leave it' },
  {
    name: 'inFields',
    applies: ({ claim, origin }) => claim.inFields && isField(origin),
    outcome: 'take it now',
  },
  { name: 'hotkey', applies: ({ claim }) => !claim.context, outcome: 'after all code' },
  { name: 'dialog around us', applies: isWantedOnlyAroundUs, outcome: 'take it now if free' },
  {
    name: 'layer in no dialog',
    applies: (situation) => situation.claim.layer && !isInPopup(situation),
    outcome: 'after all code',
  },
  { name: 'any other', applies: () => true, outcome: 'after inner code' },
];

/**
 * Editors and some comboboxes prevent every Escape. That means nothing from an editor that shows no popup,
 * or from a combobox that has neither a list to close nor text to clear.
 */
function preventsEveryEscape(origin: Element): boolean {
  if (isRichText(origin)) return !matches(origin, SHOWS_POPUP);
  const isClosed = matches(origin, 'input[role=combobox][aria-expanded=false]');
  return isClosed && !(origin as HTMLInputElement).value;
}

/** When a claim may have an Escape, or else the reason why it may not. */
export function planEscape(claim: Claim, event: KeyboardEvent, view: KeyView): Turn | string {
  const { origin } = view;
  const { name, outcome } = RULES.find((rule) => rule.applies({ ...view, claim }))!;
  const ignoresPrevention = preventsEveryEscape(origin);
  const stops = !!claim.layer;
  switch (outcome) {
    case 'leave it':
      return name;
    case 'take it now':
      return {};
    case 'take it now if free':
      return { yieldsToAll: true, stops, ignoresPrevention };
    case 'after all code':
      return { ...afterAllCode(event), ignoresPrevention };
    case 'after inner code': {
      const turn = afterInnerCode(event, origin, claim.context!.instance);
      return { ...turn, yieldsToAll: true, stops, ignoresPrevention };
    }
  }
}
