// Keeps focus in a containing scope while it is the ruling one.
import { followIntoFrames, listen } from '../../runtime/listeners.js';
import { defer } from '../../runtime/queue.js';
import { watchElement } from '../../runtime/watch.js';
import { pageOf, focusedIn } from '../shared/elements.js';
import { createGuards } from './guards.js';
import { reachablePart } from './modal.js';
import { entryOf, regionOf, stopAfter, stopsIn, tabTo, type Stop } from './stops.js';
import { steerTab, type Area } from './tab.js';

/** Focus that is taken back from us this soon, this many times running, is held by another trap. */
const FIGHT_MS = 50;
const FIGHT_ROUNDS = 4;

/** Long enough for the render that a handler asked for. */
const SAME_ACTION_MS = 250;

export interface Scope extends Area {
  /** Whether it is the top containing scope, with none about to open around this element or to restore focus. */
  rules(focused?: Element): boolean;
}

export interface Trap {
  /** Brings focus back if it is not inside. */
  recover(): void;
  hasHadFocus(): boolean;
  /** Where a handler has just tried to move focus, as in `close(); field.focus()`. */
  refused(): Stop | undefined;
  stop(): void;
}

export function startTrap(scope: Scope, page: Document): Trap {
  const guards = createGuards(page);
  let last: Stop | undefined;
  /** While a Tab is under way: whether it goes backwards. */
  let tabbing: boolean | undefined;
  /** The latest click or key, and where its handler tried to move focus. */
  let input: Event | undefined;
  let refused: Stop | undefined;
  let rounds = 0;
  let pulledAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWatching: (() => void) | undefined;

  function focused(): Element | undefined {
    const element = focusedIn(page);
    return element && element !== page.body && !element.matches(':disabled') ? element : undefined;
  }
  const isInside = (element?: Element): boolean =>
    !!element && !guards.has(element) && scope.contains(element);

  const area = (): Area => reachablePart(scope, focused());

  /** Whether focus is held outside, by another library's trap or by a native modal dialog. */
  function givesWay(): boolean {
    const current = focused();
    if (!current || isInside(current)) return false;
    return rounds >= FIGHT_ROUNDS || (area() !== scope && !area().regions().length);
  }

  function remember(element: Element): void {
    last = element as Stop;
    tabbing = undefined;
    if (performance.now() - pulledAt > FIGHT_MS) rounds = 0;
    stopWatching?.();
    stopWatching = watchElement(element, recover);
    guards.place(element.localName === 'iframe' ? regionOf(scope.regions(), element) : undefined);
  }

  function recover(): void {
    const current = focused();
    const isPassing = tabbing !== undefined && !!current && guards.has(current);
    if (isPassing || !scope.rules(current) || givesWay()) return;
    if (isInside(current)) return current === last ? undefined : remember(current!);
    rounds = performance.now() - pulledAt < FIGHT_MS ? rounds + 1 : 0;
    pulledAt = performance.now();
    guards.place();
    if (last && isInside(last)) last.focus({ preventScroll: true });
    if (isInside(focused())) return;
    const entry = entryOf(scope.regions());
    if (entry) return entry.focus({ preventScroll: true });
    // Nothing can take focus yet, as while content loads.
    (current as Stop | undefined)?.blur();
    stopWatching?.();
    stopWatching = watchElement(page.body, recover);
  }

  function onTab(event: KeyboardEvent): void {
    if (event.defaultPrevented || !scope.rules() || givesWay()) return void (tabbing = undefined);
    const current = focused();
    // WebKit sends no `focusin` when Tab enters a date field.
    if (isInside(current)) last = current as Stop;
    // If other code stopped the event, it is too late to steer. Then the guards catch focus.
    if (event.eventPhase) steerTab(event, current === last ? current : undefined, area(), guards);
  }

  function onFocusIn(origin: Element): void {
    if (guards.isStarting || !scope.rules(origin)) return;
    if (isInside(origin)) return remember(origin);
    if (givesWay()) return;
    const backwards = tabbing ?? (guards.has(origin) ? origin === guards.before : undefined);
    if (backwards === undefined) {
      if (input?.eventPhase) refused = origin as Stop;
      return defer(recover);
    }
    // The browser's Tab left the scope.
    tabbing = undefined;
    tabTo(stopAfter(stopsIn(area().regions()), last, backwards));
    defer(recover);
  }

  /** Focus went to nothing or to a frame, which no `focusin` tells. */
  function checkSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const element = focused();
      // Chrome with TalkBack blurs as its cursor moves. Forcing focus back would stop the cursor.
      const isReading =
        !element && last?.isConnected && /Android.*Chrome/.test(navigator.userAgent);
      if (element?.localName === 'iframe') onFocusIn(element);
      else if (!isReading) recover();
    });
  }

  const subscriptions = [
    // WebKitGTK names Shift+Tab by its code only.
    listen('keydown', (event) => {
      const isTab =
        (event.key === 'Tab' || event.code === 'Tab') && !event.ctrlKey && !event.metaKey;
      if (!isTab || event.isComposing) return;
      tabbing = event.shiftKey;
      defer(() => onTab(event));
    }),
    listen('keyup', () => (tabbing = undefined)),
    listen('pointerdown', () => {
      tabbing = undefined;
      // What the user does, however fast, is no fight.
      if (!givesWay()) pulledAt = -Infinity;
    }),
    ...(['click', 'keydown', 'keyup'] as const).map((type) =>
      listen(type, (event) => ([input, refused] = [event, undefined])),
    ),
    listen('focusin', (_, origin) => onFocusIn(origin)),
    listen('focusout', (event) => event.relatedTarget || checkSoon()),
    listen('blur', (event) => pageOf(event) && checkSoon()),
    followIntoFrames(),
  ];
  const first = focused();
  guards.place();
  if (first && isInside(first)) remember(first);

  return {
    recover,
    hasHadFocus: () => !!last,
    refused: () => (performance.now() - pulledAt < SAME_ACTION_MS ? refused : undefined),
    stop() {
      subscriptions.forEach((stop) => stop());
      stopWatching?.();
      clearTimeout(timer);
      guards.remove();
    },
  };
}
