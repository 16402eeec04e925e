// Makes each group one tab stop, by preparing it just before the browser moves focus.
import { directionOfTab, DIRECTIONS } from '../../../dom/direction.js';
import { isTab } from '../../../dom/events.js';
import { closest, parentOf, siblingOf } from '../../../dom/flat.js';
import {
  elementOrItsFrame,
  focusedIn,
  focusWithoutScrolling,
  isGuard,
} from '../../../dom/focus.js';
import { hasLayout } from '../../../dom/visibility.js';
import {
  createService,
  currentDispatch,
  defer,
  HISTORY,
  readService,
  swallow,
  type ListenInOrder,
  type OnStop,
} from '../../../runtime/index.js';
import {
  inputHistory,
  listenForFrameFocus,
  listenForWindowBlur,
} from '../../../services/input/index.js';
import { allItems } from '../../../services/items/index.js';
import { afterAllCode, afterPageListeners } from '../../../services/keys/index.js';
import { topFocusTrap } from '../../../services/layers/index.js';
import { hasInnerStops } from '../../../services/tabbing/index.js';
import { planEntry, unrenderedEntryOf } from './enterByTab.js';
import { tabStopOf } from './entry.js';
import { addEndGuards, isLargeGroup, type EndGuards } from './largeGroups.js';
import {
  addGroupsFrom,
  addGroupsFromEdge,
  DIALOG,
  groupManaging,
  type GroupsByContext,
} from './nextGroups.js';
import { applyTabIndexes, planForLargeGroup, planTabIndexes } from './tabIndexes.js';

interface Tab {
  event: KeyboardEvent;
  from: Element | undefined;
  groups: GroupsByContext;
  /** For a Tab that leaves a large group: the guard that the browser's step starts from. */
  exit?: HTMLElement | undefined;
}

function keepOneTabStop(listen: ListenInOrder, onStop: OnStop): { keepReadyForReturn(): void } {
  let undo: (() => void) | undefined;
  let guards: EndGuards[] = [];
  let tab: Tab | undefined;
  /** With nothing focused, Tab starts where the user last pressed or where focus last was. */
  let startingPoints: WeakRef<Element>[] = [];
  /** Set while focus is in a frame or another window. The groups at its edges are then kept ready for its return. */
  let away: { page: Document; groups: GroupsByContext; isDue?: boolean } | undefined;

  function restore(): void {
    undo?.();
    for (const { before, after } of guards) [before, after].forEach((guard) => guard.remove());
    guards = [];
    undo = away = undefined;
  }

  function keepReadyForReturn(): void {
    if (!away || away.isDue) return;
    away.isDue = true;
    queueMicrotask(() => away && prepareReturn(away.page));
  }

  function prepareGroups(stroke: Tab): void {
    const { event, from, groups } = stroke;
    const direction = directionOfTab(event);
    const plans = [...groups.values()].flatMap((items) => {
      const isInside = !!from && items.manages(from);
      // A script that plays a Tab, as tests do, goes by the tab indexes alone.
      const usesGuards =
        event.isTrusted &&
        (isLargeGroup(items) || (!isInside && unrenderedEntryOf(items) !== undefined));
      if (!usesGuards) return planTabIndexes(items, from, direction);
      const stop = tabStopOf(items, from, direction);
      if (isInside && stop) return planForLargeGroup(items, from, stop, direction);
      if (!isInside && !stop) return [];
      const ends = addEndGuards(items);
      guards.push(ends);
      if (isInside && !hasInnerStops(from))
        stroke.exit = direction === 'previous' ? ends.before : ends.after;
      return [];
    });
    if (plans.length) undo = applyTabIndexes(plans, keepReadyForReturn);
  }

  function prepareTab(event: KeyboardEvent, page: Document, from: Element | undefined): void {
    const groups: GroupsByContext = new Map();
    restore();
    if (from) addGroupsFrom(from, directionOfTab(event), groups);
    else {
      const lastPoint = startingPoints.map((one) => one.deref()).find((one) => one?.isConnected);
      for (const start of [lastPoint, page.querySelector(':target')]) {
        if (start) addGroupsFrom(start, directionOfTab(event), groups);
      }
      addGroupsFromEdge(page, directionOfTab(event), groups);
    }
    tab = { event, from, groups };
    prepareGroups(tab);
  }

  /** Tab from a frame or from the browser's own controls sends us no key. Guards would stand for too long. */
  function prepareReturn(page: Document): void {
    const groups: GroupsByContext = new Map();
    restore();
    const frame = page.activeElement?.localName === 'iframe' && page.activeElement;
    for (const direction of DIRECTIONS) {
      if (frame) addGroupsFrom(frame, direction, groups);
      addGroupsFromEdge(page, direction, groups);
    }
    const large: GroupsByContext = new Map([...groups].filter(([, items]) => isLargeGroup(items)));
    const plans = [...groups.values()].map((items) =>
      large.has(items.context)
        ? planForLargeGroup(items, undefined, tabStopOf(items, undefined, 'next'), 'next')
        : planTabIndexes(items, undefined, 'next'),
    );
    if (plans.length) undo = applyTabIndexes(plans, keepReadyForReturn);
    away = { page, groups: large };
  }

  function startFromExit(): void {
    if (tab?.exit && tab.event.eventPhase && !tab.event.defaultPrevented) {
      tab.exit.focus({ preventScroll: true });
    }
  }

  /** The Tab is over. If other code has taken it, focus may still be on a guard. */
  function endTab(): void {
    const { exit, from } = tab ?? {};
    tab = undefined;
    if (exit && from && focusedIn(exit.ownerDocument) === exit) focusWithoutScrolling(from);
    if (!away) restore();
  }

  function onTabKey(event: KeyboardEvent, page: Document): void {
    const from = elementOrItsFrame(focusedIn(page), page);
    prepareTab(event, page, from);
    if (!guards.length) return;
    // Another library's trap looks at where focus is as it hears the key. Other code should see it where it was.
    if (closest(from, DIALOG) && !topFocusTrap()) startFromExit();
    afterPageListeners(event, afterAllCode(event), startFromExit);
    defer(() => event.defaultPrevented && endTab());
  }

  /** The browser may take a way that we did not foresee, as with `reading-flow`, and reach another item. */
  function correctArrival({ event, from, groups }: Tab, arrived: Element): void {
    const items = groupManaging(arrived);
    if (!items || (from && items.manages(from))) return;
    const isForeseen = groups.has(items.context) && !isLargeGroup(items);
    if (!isForeseen || unrenderedEntryOf(items) !== undefined) defer(planEntry(items, event));
  }

  /** A Tab from outside the page reaches a large group at its first or its last item. */
  function correctReturn(groups: GroupsByContext, arrived: Element): void {
    const items = groupManaging(arrived);
    if (!items || !groups.has(items.context)) return;
    const isAtEnd = DIRECTIONS.some((inwards) => allItems(items, inwards).next().value === arrived);
    if (isAtEnd) defer(planEntry(items));
  }

  function onGuardFocus(event: FocusEvent, guard: Element): void {
    const ends = guards.find(({ before, after }) => guard === before || guard === after);
    if (!ends) return;
    // The page hears focus leave by the exit, which is outside the group. Our own listeners need not.
    if (guard === tab?.exit) {
      currentDispatch.record!.isSwallowed = true;
      return;
    }
    const enter = planEntry(ends.items, tab?.event);
    swallow(event);
    // Another library's trap wraps while the key is still under way, and that is the whole step.
    tab = undefined;
    enter();
    restore();
  }

  function onFocusIn(arrived: Element): void {
    const stroke = tab;
    const returning = away;
    if (isGuard(arrived)) return;
    // A menu's Tab handler may give focus back to its button. The browser's step then starts from there.
    if (stroke?.event.eventPhase && !stroke.event.defaultPrevented) {
      return prepareTab(stroke.event, arrived.ownerDocument, arrived);
    }
    tab = undefined;
    restore();
    if (stroke && !stroke.event.defaultPrevented) correctArrival(stroke, arrived);
    else if (returning) correctReturn(returning.groups, arrived);
  }

  function noteStartingPoint(origin: Element): void {
    const near = [origin, siblingOf(origin, 'previous'), parentOf(origin)];
    startingPoints = near.flatMap((element) => (element ? new WeakRef(element) : []));
  }

  listen('keydown', (event, { ownerDocument }) => {
    tab = undefined;
    if (isTab(event)) onTabKey(event, ownerDocument);
  });
  listen('keyup', (event) => {
    if (isTab(event)) endTab();
  });
  listen('focusin', onGuardFocus, { order: HISTORY });
  listen('focusin', (_, origin) => onFocusIn(origin));
  listen('focusout', ({ relatedTarget }, origin) => {
    if (!relatedTarget) noteStartingPoint(origin);
  });
  listen('pointerdown', (_, origin) => {
    tab = undefined;
    restore();
    noteStartingPoint(origin);
  });
  listenForWindowBlur(listen, prepareReturn);
  // Firefox names the frame only after the blur.
  onStop(listenForFrameFocus(listen, keepReadyForReturn));
  onStop(restore);
  // Focus may be elsewhere already as the first group mounts. jsdom never says that its page has focus.
  const isAway =
    document.activeElement?.localName === 'iframe' ||
    (!document.hasFocus() && hasLayout(document.documentElement));
  if (isAway) away = { page: document, groups: new Map() };
  return { keepReadyForReturn };
}

export const groupTabbing = /* @__PURE__ */ createService(keepOneTabStop, [inputHistory]);

/** Call it when a group has rendered. */
export const keepReadyForReturn = (): void => readService(groupTabbing).keepReadyForReturn();
