// Keeps focus in the top FocusScope that has `contain`: it steers Tab, and says where focus that has left belongs.
import { encloses, matches } from '../../dom/flat.js';
import { elementOrItsFrame, focusedIn, isGuard } from '../../dom/focus.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { isSuspended } from '../../dom/visibility.js';
import { defer, documentOf, isInside, listen } from '../../runtime/index.js';
import {
  addFocusKeeper,
  bookmarkOf,
  decideFocus,
  decideFocusAfterTransit,
  opensKeyboard,
  standInOwnerOf,
  transitOver,
  wayBackTo,
  type FocusAnswer,
  type FocusBookmark,
  type FocusSituation,
} from '../../services/focus/index.js';
import { inputUnderWay } from '../../services/input/index.js';
import { isModal, sideOf, type Layer } from '../../services/layers/index.js';
import {
  firstStopsIn,
  steerTab,
  type Steering,
  type TabArea,
} from '../../services/tabbing/index.js';
import { isInPortalTabbing } from './portalTabbing.js';
import { createPullHistory } from './pullHistory.js';
import { outermostCandidatesOf, reachableRegionsOf } from './regions.js';

export interface Trap {
  switchOn(): void;
  switchOff(): void;
  /** A trap leaves focus where it is as it opens, until focus first moves or this is called. */
  wake(): void;
  hasHadFocus(): boolean;
  /** Where a handler has just tried to move focus, as in `close(); field.focus()`. */
  overruledFocus(): Element | undefined;
}

/** `mayMoveFocus` is false while another scope is over it, or about to open. */
export function createTrap(layer: Layer, mayMoveFocus: (focused?: Element) => boolean): Trap {
  const { instance } = layer;
  const pulls = createPullHistory();
  /** These two are set only while the trap is switched on. */
  let steering: Steering | undefined;
  let subscriptions: (() => void)[] = [];
  let isAwake = false;
  /** The control that last had focus inside. */
  let last: FocusBookmark | undefined;
  /** Where a pointer has gone down inside since. It may be selecting text, which moving focus would end. */
  let pointer: { on: Element; isDown: boolean } | undefined;
  /** Whether the outermost element has focus only until a control can take it, as while content loads. */
  let isWaitingForContent = false;

  const page = (): Document => documentOf(instance);
  const contains = (element: Element): boolean => !isGuard(element) && isInside(instance, element);
  const allows = (element: Element): boolean =>
    !isGuard(element) && sideOf(layer, element) !== 'outside';
  const isOwnStandIn = (element: Element): boolean => standInOwnerOf(element) === instance;

  function focused(): Element | undefined {
    const element = focusedIn(page());
    return element && !matches(element, ':disabled') ? element : undefined;
  }

  /** Whether another library's trap, or a native modal dialog, keeps focus outside. */
  function isKeptOutside(current: Element | undefined): boolean {
    if (current && contains(current)) return false;
    const isBehindDialog = !!modalDialogOn(page()) && !reachableRegionsOf(instance).length;
    return isBehindDialog || (!!current && pulls.isOtherTrapPulling());
  }

  /** A press on text moves focus to the body, or to a focusable element around the scope. */
  const isOnNothing = (current: Element | undefined): boolean =>
    !current || (encloses(current, pointer?.on) && !contains(current));

  const isSelecting = (current: Element | undefined): boolean =>
    !!pointer?.on.isConnected &&
    isOnNothing(current) &&
    (pointer.isDown || !!String(page().getSelection()));

  function restOn(element: Element): void {
    if (contains(element)) {
      if (!isOwnStandIn(element)) last = bookmarkOf(element);
      pulls.noteFocusInside();
    }
    if (!steering?.isUnderWay()) steering?.rest(elementOrItsFrame(element, page()));
    if (!pointer?.isDown) pointer = undefined;
  }

  function* controlsToFocus(standIn?: Element): FocusAnswer {
    if (last && !(last.element.isConnected && !contains(last.element))) yield* wayBackTo(last);
    // Suspended content comes back, and gets focus again then.
    if (last && isSuspended(last.element)) return;
    for (const target of firstStopsIn(reachableRegionsOf(instance))) {
      if (target !== standIn) yield { target };
    }
  }

  function* restOnOutermost(waitsForContent: boolean): FocusAnswer {
    isWaitingForContent = waitsForContent;
    if (waitsForContent) yield { askAgainNear: reachableRegionsOf(instance)[0] ?? page() };
    yield* outermostCandidatesOf(instance, last?.element);
  }

  function* answer({ lost, standIn }: FocusSituation): FocusAnswer {
    const current = focused() === lost?.element ? undefined : focused();
    if (steering?.isUnderWay() || !(isAwake || lost) || !mayMoveFocus(current)) return;
    if (standIn?.standInFor === instance && isWaitingForContent) {
      yield* controlsToFocus(standIn.element);
      return yield { askAgainNear: standIn.element };
    }
    if ((current && allows(current)) || isKeptOutside(current) || isSelecting(current)) return;
    const wasInField = !!last && opensKeyboard(last.element) && !isSuspended(last.element);
    if (wasInField && isOnNothing(current)) yield* restOnOutermost(false);
    // Chrome with TalkBack blurs as its cursor moves. Forcing focus back would stop the cursor.
    const isReading = !current && /Android.*Chrome/.test(navigator.userAgent);
    if (isReading && !lost && last?.element.isConnected) return;
    if (current) pulls.notePull();
    // A modal that opened without `autoFocus` has had no control focused.
    if (!last && isModal(layer) && instance.committed.autoFocus === false) {
      yield* restOnOutermost(false);
    }
    const lastBefore = last;
    yield* controlsToFocus();
    // A control took focus, and other code took it back at once. That move calls for a new decision.
    if (last !== lastBefore) return;
    if (last || isModal(layer)) yield* restOnOutermost(true);
    else yield { askAgainNear: page() };
    if (current) yield { target: { focus: () => (current as HTMLElement).blur() } };
  }

  function restIfAllowed(): void {
    const current = focused();
    if (steering && current && mayMoveFocus(current) && allows(current)) restOn(current);
  }

  function onFocusIn(origin: Element): void {
    isAwake = true;
    if (!mayMoveFocus(origin)) return;
    if (contains(origin)) return restOn(origin);
    if (!isGuard(origin) && inputUnderWay()) pulls.noteOverruled(origin);
    defer(() => {
      decideFocus();
      restIfAllowed();
    });
  }

  function onTransitOver(): void {
    isAwake = true;
    const frame = elementOrItsFrame(focused(), page());
    if (frame?.localName === 'iframe') steering?.arrive(frame);
    restIfAllowed();
  }

  function onPointerDown(origin: Element): void {
    // The user's clicks, however fast, do not count as another trap taking focus.
    if (!isKeptOutside(focused())) pulls.reset();
    pointer = contains(origin) ? { on: origin, isDown: true } : undefined;
  }

  function onPointerEnd(): void {
    if (!pointer?.isDown) return;
    pointer.isDown = false;
    decideFocusAfterTransit();
  }

  layer.keyTarget = () => {
    const current = focused();
    if (current && isOwnStandIn(current)) return last?.element;
    return isSelecting(current) ? pointer?.on : undefined;
  };

  const area: TabArea = {
    page,
    contains,
    allows,
    regions: () => reachableRegionsOf(instance),
    steers() {
      const current = focused();
      if (!mayMoveFocus() || isKeptOutside(current) || isInPortalTabbing(current)) return false;
      return !current || contains(current) || !allows(current);
    },
    position() {
      const current = focused();
      if (current && contains(current)) return elementOrItsFrame(current, page());
      return isSelecting(current) ? pointer?.on : undefined;
    },
  };

  function switchOn(): void {
    steering = steerTab(area);
    subscriptions = [
      steering.stop,
      addFocusKeeper({ rule: 'containing scope', answer }),
      transitOver.subscribe(onTransitOver),
      listen('focusin', (_, origin) => onFocusIn(origin)),
      listen('focusout', (_, origin) => {
        if (contains(origin)) pulls.noteFocusInside();
      }),
      listen('pointerdown', (_, origin) => onPointerDown(origin)),
      ...(['pointerup', 'pointercancel', 'contextmenu', 'keydown'] as const).map((type) =>
        listen(type, onPointerEnd),
      ),
      listen('selectionchange', () => {
        if (pointer && !pointer.isDown) decideFocus();
      }),
      // A popup over the scope may have been hidden by a style, which sends no event.
      listen('keyup', () => {
        if (last) defer(decideFocus);
      }),
    ];
    const first = focused();
    if (first && contains(first)) restOn(first);
    isAwake ||= !!last;
  }

  return {
    switchOn,
    switchOff() {
      for (const stop of subscriptions.splice(0)) stop();
      steering = pointer = undefined;
    },
    wake() {
      isAwake = true;
    },
    hasHadFocus: () => !!last,
    overruledFocus: pulls.overruled,
  };
}
