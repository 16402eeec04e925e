// Makes each group one tab stop, by setting tab indexes just before the browser moves focus.
import { isTab } from '../../dom/events.js';
import { ancestry, parentOf, siblingOf } from '../../dom/flat.js';
import { elementOrItsFrame, focusedIn, isGuard, tryFocus } from '../../dom/focus.js';
import { hasLayout } from '../../dom/visibility.js';
import { defer, type ListenInOrder } from '../../runtime/index.js';
import { listenForFrameFocus, listenForWindowBlur } from '../../services/input/index.js';
import { candidatesFromIndex, elementAtIndex } from '../../services/items/index.js';
import { tabGroupOf } from '../../services/tabbing/index.js';
import { entryOf, newlyChosenItem } from './entry.js';
import { itemsOf } from './items.js';
import { moveFocus } from './move.js';
import { addGroupsFrom, addGroupsFromEdge, type GroupsByContext } from './nextGroups.js';
import { focusListInstead } from './standIn.js';
import { applyTabIndexes, planTabIndexes } from './tabIndexes.js';
import type { FoundGroup } from './types.js';

interface Tab {
  event: KeyboardEvent;
  from: Element | undefined;
  groups: GroupsByContext;
}

/** While focus is in a frame or another window, this is what keeps the groups ready for its return. */
let prepareAgain: (() => void) | undefined;
let isPreparingDue = false;

/** Call it when a group has rendered. */
export function keepReadyForReturn(): void {
  if (!prepareAgain || isPreparingDue) return;
  isPreparingDue = true;
  queueMicrotask(() => {
    isPreparingDue = false;
    prepareAgain?.();
  });
}

export function keepOneTabStop(listen: ListenInOrder): () => void {
  let undo: (() => void) | undefined;
  let tab: Tab | undefined;
  /** With nothing focused, Tab starts where the user last pressed or where focus last was. */
  let startingPoints: WeakRef<Element>[] = [];

  function restore(): void {
    undo?.();
    undo = undefined;
    prepareAgain = undefined;
  }

  function apply(groups: GroupsByContext, from?: Element, backwards = false): void {
    const plans = [...groups.values()].map((items) => planTabIndexes(items, from, backwards));
    if (plans.length) undo = applyTabIndexes(plans, keepReadyForReturn);
  }

  function prepareTab(event: KeyboardEvent, page: Document, from: Element | undefined): void {
    const groups: GroupsByContext = new Map();
    restore();
    if (from) addGroupsFrom(from, event.shiftKey, groups);
    else {
      const lastPlace = startingPoints.map((one) => one.deref()).find((one) => one?.isConnected);
      for (const start of [lastPlace, page.querySelector(':target')]) {
        if (start) addGroupsFrom(start, event.shiftKey, groups);
      }
      addGroupsFromEdge(page, event.shiftKey, groups);
    }
    tab = { event, from, groups };
    apply(groups, from, event.shiftKey);
  }

  /** Tab from a frame or from the browser's own controls sends us no key. */
  function prepareReturn(page: Document): void {
    const groups: GroupsByContext = new Map();
    restore();
    const frame = page.activeElement?.localName === 'iframe' && page.activeElement;
    for (const backwards of [false, true]) {
      if (frame) addGroupsFrom(frame, backwards, groups);
      addGroupsFromEdge(page, backwards, groups);
    }
    apply(groups);
    prepareAgain = () => prepareReturn(page);
  }

  /** The browser may take a way that we did not foresee, as with `reading-flow`, and reach another item. */
  function correctArrival({ event, from, groups }: Tab, arrived: Element): void {
    const found = tabGroupOf(arrived) as FoundGroup | undefined;
    const items = found && itemsOf(found.context, found.target);
    if (!items || (from && items.manages(from))) return;
    const entry = groups.has(items.context) ? arrived : entryOf(items);
    const { last } = items.state;
    // In a long list, the item that last had focus may have to be rendered first.
    const index = last?.index !== undefined && !newlyChosenItem(items) ? last.index : undefined;
    if (index !== undefined && index < (items.count ?? 0) && !elementAtIndex(items, index)) {
      defer(() => {
        // WebKit scrolls to the item that Tab reached only later, which would undo the app's scroll.
        focusListInstead(items, ancestry(arrived), index);
        moveFocus(items, candidatesFromIndex(items, index, 1), event);
      });
    } else if (entry && entry !== arrived) defer(() => tryFocus(entry));
  }

  function onFocusIn(arrived: Element): void {
    const stroke = tab;
    // A menu's Tab handler may give focus back to its button. The browser's step then starts from there.
    if (stroke?.event.eventPhase && !stroke.event.defaultPrevented) {
      return prepareTab(stroke.event, arrived.ownerDocument, arrived);
    }
    if (isGuard(arrived)) return;
    tab = undefined;
    restore();
    if (stroke && !stroke.event.defaultPrevented) correctArrival(stroke, arrived);
  }

  function noteStartingPoint(origin: Element): void {
    const near = [origin, siblingOf(origin, true), parentOf(origin)];
    startingPoints = near.flatMap((element) => (element ? new WeakRef(element) : []));
  }

  listen('keydown', (event, { ownerDocument }) => {
    tab = undefined;
    if (isTab(event))
      prepareTab(event, ownerDocument, elementOrItsFrame(focusedIn(ownerDocument), ownerDocument));
  });
  listen('keyup', (event) => {
    if (!isTab(event)) return;
    tab = undefined;
    if (!prepareAgain) restore();
  });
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
  // Focus may be elsewhere already as the first group mounts. jsdom never says that its page has focus.
  const isAway =
    document.activeElement?.localName === 'iframe' ||
    (!document.hasFocus() && hasLayout(document.documentElement));
  if (isAway) prepareAgain = () => prepareReturn(document);
  // Firefox names the frame only after the blur.
  const stopFrames = listenForFrameFocus(listen, keepReadyForReturn);
  return () => {
    stopFrames();
    restore();
  };
}
