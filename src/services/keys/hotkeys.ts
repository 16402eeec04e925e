// The shortcuts that `useHotkeys` declares, and which of them can fire.
import { haveSameItems } from '../../dom/arrays.js';
import { isElement, parentOrHostOf } from '../../dom/flat.js';
import {
  createService,
  isInside,
  isRendered,
  ownersAbove,
  readService,
  visitHooksBelow,
  visitHooksIn,
  type Service,
} from '../../runtime/index.js';
import { frames } from '../input/index.js';
import { topFocusTrap, type Layer } from '../layers/index.js';
import { modalOpeners, shortcutsChanged } from './changes.js';
import { listenForClaims } from './claims.js';
import { heldShortcuts, matchShortcut, releaseShortcutsOf } from './run.js';
import type { ShortcutMap } from './shortcuts.js';
import { sequences } from './steps.js';
import type { Claim, HotkeyDeclaration, KeyView } from './types.js';

/** The open modals, which limit hotkeys to those that are declared inside them. */
interface Limits {
  trap: Layer | undefined;
  dialog: Element | undefined;
}

interface Hotkeys {
  readonly declarations: Set<HotkeyDeclaration>;
  /** The last answer of `hotkeysThatCanFire`. Many rows may declare one shortcut, so it is kept between keys. */
  cache?: (Limits & { winners: HotkeyDeclaration[] }) | undefined;
}

/** The hooks' states in a native dialog or popover. A web component's own stands for that component. */
function statesIn(popup: Element): Set<unknown> {
  const host = !isRendered(popup) && parentOrHostOf(popup.getRootNode());
  const states = new Set<unknown>();
  visitHooksIn(host && isElement(host) ? host : popup, (state) => states.add(state));
  return states;
}

function declaredWithin({ trap, dialog }: Limits, all: HotkeyDeclaration[]): HotkeyDeclaration[] {
  let found = all;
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

function winnersAmong(declarations: HotkeyDeclaration[]): HotkeyDeclaration[] {
  const byText = new Map<string, HotkeyDeclaration>();
  for (const declaration of declarations) {
    for (const text of declaration.texts) {
      if (declaration.rank > (byText.get(text)?.rank ?? -1)) byText.set(text, declaration);
    }
  }
  return [...new Set(byText.values())].sort((a, b) => b.rank - a.rank);
}

/** The declarations that have some shortcut to themselves, inner or newer first. `leftOut` count as unmounted. */
export function hotkeysThatCanFire(view: KeyView, leftOut?: Set<unknown>): HotkeyDeclaration[] {
  const { state } = hotkeys;
  if (!state) return [];
  const limits = { trap: topFocusTrap(view.layers), dialog: view.findModalDialog() };
  const { cache, declarations } = state;
  if (!leftOut && cache && cache.trap === limits.trap && cache.dialog === limits.dialog) {
    return cache.winners;
  }
  const mounted = [...declarations].filter((declaration) => !leftOut?.has(declaration));
  const winners = winnersAmong(declaredWithin(limits, mounted));
  if (!leftOut) state.cache = { ...limits, winners };
  return winners;
}

/** Of equal claims, the first is granted. */
const claimHotkeys = (event: KeyboardEvent, view: KeyView): Claim[] =>
  (view.hotkeys ?? hotkeysThatCanFire(view)).flatMap((owner): Claim | [] => {
    const latest = (): ShortcutMap => owner.shortcuts;
    const matched = matchShortcut(event, view, { owner, latest, target: view.origin });
    const isInside = (popup: Element): boolean => statesIn(popup).has(owner);
    return matched ? { ...matched, from: 'page', skipControls: true, isInside } : [];
  });

const hotkeys: Service<Hotkeys> = /* @__PURE__ */ createService(
  (listen, onStop) => {
    onStop(listenForClaims(listen, claimHotkeys));
    return { declarations: new Set() };
  },
  [frames, sequences, heldShortcuts, modalOpeners],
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
  if (!isSame && hotkeys.state) hotkeys.state.cache = undefined;
}

/** Returns a function that withdraws them. */
export function declareHotkeys(declaration: HotkeyDeclaration): () => void {
  const leave = hotkeys();
  const state = readService(hotkeys);
  state.declarations.add(declaration);
  state.cache = undefined;
  shortcutsChanged.emit();
  return () => {
    state.declarations.delete(declaration);
    state.cache = undefined;
    releaseShortcutsOf(declaration);
    leave();
    shortcutsChanged.emit();
  };
}
