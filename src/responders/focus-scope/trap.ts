// Keeps focus in a containing scope while it is the ruling one.
import { pageOf } from '../../dom/events.js';
import { encloses, matches } from '../../dom/flat.js';
import { focusedIn, isGuard, onPage, tryFocus } from '../../dom/focus.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { watchElement } from '../../dom/watch.js';
import { defer, isInside, listen } from '../../runtime/index.js';
import { inputUnderWay } from '../../services/input/index.js';
import { documentOf, placeOf, type Layer } from '../../services/layers/index.js';
import { enter, steerTab } from '../../services/tabbing/index.js';
import type { Entering } from './autoFocus.js';
import { isBridged } from './bridge.js';
import { createPulls } from './pulls.js';
import { reachableRegionsOf } from './regions.js';

export interface Trap {
  /** Brings focus back if it is outside. */
  recover(): void;
  hasHadFocus(): boolean;
  /** Where a handler has just tried to move focus, as in `close(); field.focus()`. */
  refused(): Element | undefined;
  stop(): void;
}

/** Each state has what it began, which ends when the state does. */
type State = { dispose?: () => void } & (
  | { is: 'idle' }
  /** Focus is inside or over the scope, on an element that may go. */
  | { is: 'resting'; on: Element }
  /** One element has lost focus, and the next does not have it yet. */
  | { is: 'in transit' }
  /** A pointer is down in the scope, and may be selecting text, which moving focus would end. */
  | { is: 'pointing' }
  | { is: 'text selected' }
  /** Nothing in the scope can take focus yet, as while content loads. */
  | { is: 'empty' }
);

/** `rules` tells whether it is the top containing scope, with none about to open or to restore focus. */
export function startTrap(
  layer: Layer,
  entering: Entering,
  rules: (focused?: Element) => boolean,
): Trap {
  const pulls = createPulls();
  let state: State = { is: 'idle' };
  /** Where focus last was inside, and where a pointer has gone down inside since. */
  let last: Element | undefined;
  let pointed: Element | undefined;

  const page = (): Document => documentOf(layer.instance);
  const contains = (element: Element): boolean =>
    !isGuard(element) && isInside(layer.instance, element);
  const allows = (element: Element): boolean =>
    !isGuard(element) && placeOf(layer, element) !== 'outside';

  function go(next: State): void {
    state.dispose?.();
    state = next;
    layer.selectedText = next.is === 'text selected' ? pointed : undefined;
  }

  function focused(): Element | undefined {
    const element = focusedIn(page());
    return element && !matches(element, ':disabled') ? element : undefined;
  }

  /** Whether focus is held outside, by another library's trap or by a native modal dialog. */
  function givesWay(current: Element | undefined): boolean {
    if (current && contains(current)) return false;
    const isBehindDialog = !!modalDialogOn(page()) && !reachableRegionsOf(layer.instance).length;
    return isBehindDialog || (!!current && pulls.isFight());
  }

  function restOn(element: Element): void {
    if (state.is === 'resting' && state.on === element) return;
    if (contains(element)) {
      last = element;
      pulls.settle();
    }
    if (state.is !== 'pointing') pointed = undefined;
    if (!steering.isUnderWay()) steering.rest(onPage(element, page()));
    if (state.is !== 'pointing')
      go({ is: 'resting', on: element, dispose: watchElement(element, recover) });
  }

  function pullBack(current: Element | undefined): void {
    pulls.count();
    if (last && contains(last) && tryFocus(last, { preventScroll: true })) return;
    const tryEntering = (): boolean => !rules() || enter(reachableRegionsOf(layer.instance));
    if (tryEntering()) return;
    (current as HTMLElement | undefined)?.blur();
    if (state.is !== 'empty') go({ is: 'empty', dispose: entering.keepTrying(tryEntering) });
  }

  function recover(): void {
    const current = focused();
    if (state.is === 'in transit' || steering.isUnderWay() || !rules(current)) return;
    if (current && allows(current)) return restOn(current);
    if (givesWay(current)) return;
    // A press on text moves focus to the body, or to a focusable element around the scope.
    if (pointed?.isConnected && (!current || encloses(current, pointed))) {
      if (state.is === 'pointing') return;
      if (String(page().getSelection())) {
        return go({ is: 'text selected', dispose: listen('selectionchange', recover) });
      }
    }
    // Chrome with TalkBack blurs as its cursor moves. Forcing focus back would stop the cursor.
    const isReading = !current && /Android.*Chrome/.test(navigator.userAgent);
    if (!isReading || !last?.isConnected || matches(last, ':disabled')) pullBack(current);
  }

  /** Waits until the browser has finished moving focus. If it goes to nothing or a frame, no event says so. */
  function awaitArrival(): void {
    const timer = setTimeout(() => {
      const current = focused();
      const frame = current && onPage(current, page());
      go({ is: 'idle' });
      if (frame?.localName === 'iframe') steering.arrive(frame);
      recover();
    });
    go({ is: 'in transit', dispose: () => clearTimeout(timer) });
  }

  function onFocusIn(origin: Element): void {
    if (state.is === 'in transit') go({ is: 'idle' });
    if (!rules(origin)) return;
    if (contains(origin)) return restOn(origin);
    if (!isGuard(origin) && inputUnderWay()) pulls.refuse(origin);
    defer(recover);
  }

  const steering = steerTab({
    page,
    contains,
    allows,
    regions: () => reachableRegionsOf(layer.instance),
    steers() {
      const current = focused();
      if (!rules() || givesWay(current) || isBridged(current)) return false;
      return !current || contains(current) || !allows(current);
    },
    position() {
      const current = focused();
      // WebKit sends no `focusin` when Tab enters a date field.
      if (current && contains(current)) last = current;
      return current && contains(current) ? onPage(current, page()) : layer.selectedText;
    },
  });

  const subscriptions = [
    listen('focusin', (_, origin) => onFocusIn(origin)),
    listen('focusout', () => {
      if (state.is !== 'pointing' && state.is !== 'empty') awaitArrival();
    }),
    listen('blur', (event) => {
      if (pageOf(event)) awaitArrival();
    }),
    listen('pointerdown', (_, origin) => {
      // What the user does, however fast, is no fight.
      if (!givesWay(focused())) pulls.forget();
      pointed = contains(origin) ? origin : undefined;
      if (pointed) go({ is: 'pointing' });
    }),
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

  return {
    recover,
    hasHadFocus: () => !!last,
    refused: pulls.refused,
    stop() {
      for (const stop of subscriptions) stop();
      steering.stop();
      go({ is: 'idle' });
    },
  };
}
