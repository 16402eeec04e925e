// The shortcuts that `useHotkeys` declares, and which of them can fire.
import { haveSameItems } from '../../dom/arrays.js';
import { isRealKey } from '../../dom/events.js';
import { isElement, parentOrHostOf } from '../../dom/flat.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import {
  createService,
  isInside,
  isRendered,
  ownersAbove,
  visitHooksBelow,
  visitHooksIn,
} from '../../runtime/index.js';
import { frames } from '../input/index.js';
import { topFocusTrap, type Layer } from '../layers/index.js';
import { modalOpeners, shortcutsChanged } from './changes.js';
import { addClaim, listenForClaims } from './claims.js';
import { releaseShortcutsOf, runShortcut, shortcutReleases } from './run.js';
import { matchFor, type ShortcutMap } from './shortcuts.js';
import { sequences } from './steps.js';

/** One call of `useHotkeys`. The hook keeps it in its state, so a walk of React's tree finds it. */
export interface HotkeyDeclaration {
  shortcuts: ShortcutMap;
  /** The shortcuts that have a handler, as they are written. */
  texts: string[];
  /** Higher for the inner or newer, which fires. */
  rank: number;
}

const declarations = /* @__PURE__ */ new Set<HotkeyDeclaration>();

/** What limits hotkeys to those that are declared inside it. */
interface Limits {
  trap: Layer | undefined;
  dialog: Element | undefined;
}

/** For each shortcut, the declaration that has it. Many rows may declare one, so this is kept between keys. */
let winners: (Limits & { byText: Map<string, HotkeyDeclaration> }) | undefined;

/** The hooks' states in a native dialog or popover. A web component's own stands for that component. */
function statesIn(popup: Element): Set<unknown> {
  const host = !isRendered(popup) && parentOrHostOf(popup.getRootNode());
  const states = new Set<unknown>();
  visitHooksIn(host && isElement(host) ? host : popup, (state) => states.add(state));
  return states;
}

let supposedGone: Set<unknown> | undefined;

/** Runs `work` as if the hooks that have these states had unmounted. */
export function supposeUnmounted<Result>(states: Set<unknown>, work: () => Result): Result {
  supposedGone = states;
  winners = undefined;
  const result = work();
  supposedGone = winners = undefined;
  return result;
}

function declarationsWithin({ trap, dialog }: Limits): HotkeyDeclaration[] {
  let found = [...declarations].filter((declaration) => !supposedGone?.has(declaration));
  // A dialog that opened over the scope, and not in it, is what the user is in.
  const isTrapBehind =
    dialog &&
    trap &&
    !isInside(trap.instance, dialog) &&
    !ownersAbove(trap.instance).includes(dialog);
  if (trap && !isTrapBehind) {
    const inScope = new Set<unknown>();
    visitHooksBelow(trap.instance, (state) => inScope.add(state));
    found = found.filter((declaration) => inScope.has(declaration));
  }
  const inDialog = dialog && statesIn(dialog);
  return inDialog ? found.filter((declaration) => inDialog.has(declaration)) : found;
}

/** The declarations that have some shortcut to themselves, inner or newer first. */
export function hotkeysThatCanFire(origin: Element): HotkeyDeclaration[] {
  const limits = { trap: topFocusTrap(), dialog: modalDialogOn(origin.ownerDocument) };
  if (!winners || winners.trap !== limits.trap || winners.dialog !== limits.dialog) {
    const byText = new Map<string, HotkeyDeclaration>();
    for (const declaration of declarationsWithin(limits)) {
      for (const text of declaration.texts) {
        if (declaration.rank > (byText.get(text)?.rank ?? -1)) byText.set(text, declaration);
      }
    }
    winners = { ...limits, byText };
  }
  return [...new Set(winners.byText.values())].sort((a, b) => b.rank - a.rank);
}

function claimHotkeys(event: KeyboardEvent, origin: Element): void {
  if (!isRealKey(event)) return;
  // Of equal claims the first is granted.
  for (const declaration of hotkeysThatCanFire(origin)) {
    const match = matchFor(event, declaration.shortcuts);
    if (!match) continue;
    const shortcut = {
      owner: declaration,
      latest: () => declaration.shortcuts,
      match,
      target: origin,
    };
    addClaim(event, {
      from: 'page',
      shortcut,
      matchedSteps: match.matchedSteps,
      skipControls: true,
      isInside: (popup) => statesIn(popup).has(declaration),
      take: () => runShortcut(event, shortcut),
    });
  }
}

const hotkeys = /* @__PURE__ */ createService(
  (listen, onStop) => onStop(listenForClaims(listen, claimHotkeys)),
  [frames, sequences, shortcutReleases, modalOpeners],
);

/** Call it with each commit. */
export function updateHotkeys(
  declaration: HotkeyDeclaration,
  shortcuts: ShortcutMap,
  rank: number,
): void {
  const texts = Object.keys(shortcuts).filter((text) => shortcuts[text]);
  const isSame = rank === declaration.rank && haveSameItems(texts, declaration.texts);
  Object.assign(declaration, { shortcuts, texts, rank });
  if (!isSame) winners = undefined;
}

/** Returns a function that withdraws them. */
export function declareHotkeys(declaration: HotkeyDeclaration): () => void {
  const leave = hotkeys();
  declarations.add(declaration);
  winners = undefined;
  shortcutsChanged.emit();
  return () => {
    declarations.delete(declaration);
    winners = undefined;
    releaseShortcutsOf(declaration);
    leave();
    shortcutsChanged.emit();
  };
}
