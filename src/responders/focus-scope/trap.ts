// Keeps focus in the top FocusScope that has `contain`.
import { encloses, matches } from '../../dom/flat.js';
import { elementOrItsFrame, focusedIn, focusWithoutScrolling, isGuard } from '../../dom/focus.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { watchElement } from '../../dom/watch.js';
import { defer, documentOf, isInside, listen } from '../../runtime/index.js';
import { createTryLimit } from '../../services/focus/index.js';
import { inputUnderWay, listenForWindowBlur, muteHeldKey } from '../../services/input/index.js';
import { placeOf, type Layer } from '../../services/layers/index.js';
import {
  focusFirstStop,
  lostFocusListeners,
  steerTab,
  type Steering,
  type TabArea,
} from '../../services/tabbing/index.js';
import type { Entering } from './entering.js';
import { isInPortalTabbing } from './portalTabbing.js';
import { createPullHistory } from './pullHistory.js';
import { reachableRegionsOf } from './regions.js';

export interface Trap {
  switchOn(): void;
  switchOff(): void;
  /** Brings focus back if it is outside. */
  recover(): void;
  hasHadFocus(): boolean;
  /** Where a handler has just tried to move focus, as in `close(); field.focus()`. */
  overruledFocus(): Element | undefined;
}

/** `dispose` cancels the state's timer or listener when the state changes. */
type State = { dispose?: () => void } & (
  | { is: 'idle' }
  /** Focus is in the scope, or in a popup that opened over it. We watch for the element's removal. */
  | { is: 'resting'; on: Element }
  /** One element has lost focus, and the next does not have it yet. */
  | { is: 'in transit' }
  /** A pointer is down in the scope, and may be selecting text, which moving focus would end. */
  | { is: 'pointing' }
  | { is: 'text selected' }
  /** Nothing in the scope can take focus yet, as while content loads. */
  | { is: 'empty' }
);

/** `mayMoveFocus` is false while another scope is over it, about to open, or about to give focus back. */
export function createTrap(
  layer: Layer,
  entering: Entering,
  mayMoveFocus: (focused?: Element) => boolean,
): Trap {
  const pulls = createPullHistory();
  const mayTryAgain = createTryLimit('Focus');
  let state: State = { is: 'idle' };
  /** These two are set only while the trap is switched on. */
  let steering: Steering | undefined;
  let subscriptions: (() => void)[] = [];
  /** Where focus last was inside, and where a pointer has gone down inside since. */
  let last: Element | undefined;
  let pointed: Element | undefined;

  const page = (): Document => documentOf(layer.instance);
  const contains = (element: Element): boolean =>
    !isGuard(element) && isInside(layer.instance, element);
  const allows = (element: Element): boolean =>
    !isGuard(element) && placeOf(layer, element) !== 'outside';

  function setState(next: State): void {
    state.dispose?.();
    state = next;
    layer.keyTarget = next.is === 'text selected' ? pointed : undefined;
  }

  function focused(): Element | undefined {
    const element = focusedIn(page());
    return element && !matches(element, ':disabled') ? element : undefined;
  }

  /** Whether another library's trap, or a native modal dialog, keeps focus outside. */
  function isKeptOutside(current: Element | undefined): boolean {
    if (current && contains(current)) return false;
    const isBehindDialog = !!modalDialogOn(page()) && !reachableRegionsOf(layer.instance).length;
    return isBehindDialog || (!!current && pulls.isOtherTrapPulling());
  }

  function restOn(element: Element): void {
    if (state.is === 'resting' && state.on === element) return;
    if (contains(element)) {
      last = element;
      pulls.noteFocusInside();
    }
    if (!steering?.isUnderWay()) steering?.rest(elementOrItsFrame(element, page()));
    if (state.is === 'pointing') return;
    pointed = undefined;
    setState({ is: 'resting', on: element, dispose: watchElement(element, recover) });
  }

  function pullBack(current: Element | undefined): void {
    if (!mayTryAgain()) return;
    pulls.notePull();
    if (last && contains(last) && focusWithoutScrolling(last)) return muteHeldKey();
    const enter = (): boolean =>
      !mayMoveFocus() || focusFirstStop(reachableRegionsOf(layer.instance));
    if (enter()) return muteHeldKey();
    (current as HTMLElement | undefined)?.blur();
    if (state.is !== 'empty') setState({ is: 'empty', dispose: entering.keepTrying(enter) });
  }

  function recover(): void {
    if (!steering || steering.isUnderWay() || state.is === 'in transit') return;
    if (!focused()) lostFocusListeners.forEach((listener) => listener());
    const current = focused();
    if (!mayMoveFocus(current)) return;
    if (current && allows(current)) return restOn(current);
    if (isKeptOutside(current)) return;
    // A press on text moves focus to the body, or to a focusable element around the scope.
    if (pointed?.isConnected && (!current || encloses(current, pointed))) {
      if (state.is === 'pointing') return;
      if (String(page().getSelection())) {
        return setState({ is: 'text selected', dispose: listen('selectionchange', recover) });
      }
    }
    // Chrome with TalkBack blurs as its cursor moves. Forcing focus back would stop the cursor.
    const isReading = !current && /Android.*Chrome/.test(navigator.userAgent);
    if (!isReading || !last?.isConnected || matches(last, ':disabled')) pullBack(current);
  }

  /** Waits until the browser has finished moving focus. If it goes to nothing or a frame, no event says so. */
  function awaitArrival(): void {
    const timer = setTimeout(() => {
      const frame = elementOrItsFrame(focused(), page());
      setState({ is: 'idle' });
      if (frame?.localName === 'iframe') steering?.arrive(frame);
      recover();
    });
    setState({ is: 'in transit', dispose: () => clearTimeout(timer) });
  }

  function onFocusIn(origin: Element): void {
    if (state.is === 'in transit') setState({ is: 'idle' });
    if (!mayMoveFocus(origin)) return;
    if (contains(origin)) return restOn(origin);
    if (!isGuard(origin) && inputUnderWay()) pulls.noteOverruled(origin);
    defer(recover);
  }

  function onPointerDown(origin: Element): void {
    // The user's clicks, however fast, do not count as another trap taking focus.
    if (!isKeptOutside(focused())) pulls.reset();
    pointed = contains(origin) ? origin : undefined;
    if (pointed) setState({ is: 'pointing' });
  }

  const area: TabArea = {
    page,
    contains,
    allows,
    regions: () => reachableRegionsOf(layer.instance),
    steers() {
      const current = focused();
      if (!mayMoveFocus() || isKeptOutside(current) || isInPortalTabbing(current)) return false;
      return !current || contains(current) || !allows(current);
    },
    position() {
      const current = focused();
      if (!current || !contains(current)) return layer.keyTarget;
      // WebKit sends no `focusin` when Tab enters a date field.
      last = current;
      return elementOrItsFrame(current, page());
    },
  };

  function switchOn(): void {
    steering = steerTab(area);
    subscriptions = [
      steering.stop,
      listen('focusin', (_, origin) => onFocusIn(origin)),
      listen('focusout', (_, origin) => {
        if (contains(origin)) pulls.noteFocusInside();
        if (state.is !== 'pointing' && state.is !== 'empty') awaitArrival();
      }),
      listenForWindowBlur(listen, awaitArrival),
      listen('pointerdown', (_, origin) => onPointerDown(origin)),
      ...(['pointerup', 'pointercancel', 'contextmenu', 'keydown'] as const).map((type) =>
        listen(type, () => {
          if (state.is === 'pointing') awaitArrival();
        }),
      ),
      // What was over the scope may have been hidden by a style, which sends no event.
      listen('keyup', () => {
        if (last) defer(recover);
      }),
    ];
    const first = focused();
    if (first && contains(first)) restOn(first);
  }

  return {
    switchOn,
    switchOff() {
      for (const stop of subscriptions.splice(0)) stop();
      steering = undefined;
      setState({ is: 'idle' });
    },
    recover,
    hasHadFocus: () => !!last,
    overruledFocus: pulls.overruled,
  };
}
