// Knows which element has focus, whether focus is in transit, and whether it has left an element or lost it.
import { isFocusableKind } from '../../dom/elements.js';
import { isElementValue } from '../../dom/flat.js';
import { focusedIn, focusWithoutScrolling, isGuard, tryFocus } from '../../dom/focus.js';
import { isVisible } from '../../dom/visibility.js';
import { batch, type ListenInOrder } from '../../runtime/index.js';
import { focusedInAnyWindow, listenForWindowBlur } from '../input/index.js';
import { createBookmark, createMark, hasGone } from './mark.js';
import type { FocusCandidate, FocusMark, FocusSituation } from './types.js';

export interface FocusTracker {
  situation(): FocusSituation;
  /** Whether the element that last had focus has gone, also while focus is in transit. */
  hasLastGone(): boolean;
  /** The mark of an element that has focus. */
  markOf(element: Element): FocusMark;
  /** The mark of the element that has focus, or had it last. */
  latest(): FocusMark | undefined;
  /** Gives a candidate focus, and tells whether it accepted. */
  move(candidate: FocusCandidate): boolean;
  /** Counts focus as in transit until it arrives, or until the next task. */
  beginTransit(): void;
  stop(): void;
}

interface TrackerEvents {
  onLost(): void;
  /** The user or the app has moved focus, or the user has pressed a key or a pointer. */
  onMovedOn(): void;
  /** Focus has gone to nothing or into a frame, which no `focusin` tells of. */
  onTransitOver(): void;
}

export function createTracker(listen: ListenInOrder, events: TrackerEvents): FocusTracker {
  let current: { mark: FocusMark; isPlacedByUs: boolean; release(): void } | undefined;
  let moving: FocusCandidate | undefined;
  let transit: ReturnType<typeof setTimeout> | undefined;
  /** The stand-in whose `tabindex` is ours to remove. */
  let madeFocusable: Element | undefined;

  function takeBackTabIndex(): void {
    if (madeFocusable?.getAttribute('tabindex') === '-1') madeFocusable.removeAttribute('tabindex');
    madeFocusable = undefined;
  }

  function leave(next?: Element): void {
    if (!current || current.mark.hasLeft) return;
    const { mark } = current;
    mark.hasLeft = true;
    if (mark.element === madeFocusable) takeBackTabIndex();
    for (const { context, abilities } of mark.responders) abilities.onLeave?.(context, next);
  }

  function markOf(element: Element): FocusMark {
    const standInFor = moving?.target === element ? moving.standInFor : undefined;
    const known = current?.mark;
    const isKnown = known?.element === element && !known.hasLeft && !known.goneBy;
    if (isKnown && (!standInFor || standInFor === known.standInFor)) return known;
    leave(element);
    const mark = createMark(createBookmark(element, standInFor), (changed) => {
      if (changed === current?.mark && !changed.hasLeft && hasGone(changed)) events.onLost();
    });
    const release = mark.hold();
    current?.release();
    current = { mark, release, isPlacedByUs: !!moving };
    return mark;
  }

  function endTransit(): void {
    clearTimeout(transit);
    transit = undefined;
  }

  function markWhatHasFocus(): void {
    const focused = focusedInAnyWindow();
    if (focused && focused !== current?.mark.element && !isGuard(focused)) markOf(focused);
  }

  function beginTransit(): void {
    endTransit();
    transit = setTimeout(() => {
      endTransit();
      markWhatHasFocus();
      batch(events.onTransitOver);
    });
  }

  /**
   * Chromium sends `focusout` just before it removes the element, and any browser as its window loses focus. Once
   * the script that caused the event is over, those can be told from focus leaving.
   */
  function checkFocusOut(mark: FocusMark): void {
    const { element } = mark;
    if (mark !== current?.mark || mark.hasLeft) return;
    const hasFocus = focusedIn(element.ownerDocument) === element;
    if (!hasFocus && !hasGone(mark) && !isVisible(element)) mark.goneBy = 'style';
    if (hasGone(mark)) {
      endTransit();
      events.onLost();
    } else if (!hasFocus) leave();
  }

  function situation(): FocusSituation {
    const mark = current?.mark.hasLeft ? undefined : current?.mark;
    const isInTransit = transit !== undefined;
    const isGone = !!mark && hasGone(mark);
    const focused = mark ? focusedIn(mark.element.ownerDocument) : focusedInAnyWindow();
    const isOnMark = !!focused && focused === mark?.element;
    return {
      isInTransit,
      lost: isGone && !isInTransit && (!focused || isOnMark) ? mark : undefined,
      standIn: isOnMark && !isGone && mark.standInFor ? mark : undefined,
      focusedByApp: isOnMark && (isGone || current?.isPlacedByUs) ? undefined : focused,
    };
  }

  function focusElement(target: Element, { scrolls, standInFor }: FocusCandidate): boolean {
    const addsTabIndex = !!standInFor && !isFocusableKind(target);
    if (addsTabIndex) target.setAttribute('tabindex', '-1');
    const isAccepted = scrolls ? tryFocus(target) : focusWithoutScrolling(target);
    const hasFocus = focusedIn(target.ownerDocument) === target;
    // A window in the background sends no `focusin`.
    if (hasFocus) markOf(target);
    if (addsTabIndex && hasFocus) madeFocusable = target;
    else if (addsTabIndex) target.removeAttribute('tabindex');
    return isAccepted;
  }

  function move(candidate: FocusCandidate): boolean {
    const { target, scrolls } = candidate;
    moving = candidate;
    try {
      if (isElementValue(target)) return focusElement(target, candidate);
      // A handle cannot tell whether it took focus, so it is asked once and trusted.
      target.focus({ preventScroll: !scrolls });
      return true;
    } finally {
      moving = undefined;
    }
  }

  listen('focusin', (_, origin) => {
    endTransit();
    // Focus only passes over a guard.
    if (!isGuard(origin)) markOf(origin);
    if (!moving) events.onMovedOn();
  });
  listen('focusout', ({ relatedTarget }, origin) => {
    const mark = current?.mark;
    beginTransit();
    if (mark?.element !== origin) return;
    const next = relatedTarget as Element | null;
    if (next) leave(isElementValue(next) && !isGuard(next) ? next : undefined);
    else queueMicrotask(() => checkFocusOut(mark));
  });
  listenForWindowBlur(listen, beginTransit);
  listen('pointerdown', () => {
    if (current && hasGone(current.mark)) leave();
    events.onMovedOn();
  });
  listen('keydown', ({ repeat }) => {
    if (!repeat) events.onMovedOn();
  });
  markWhatHasFocus();

  return {
    situation,
    markOf,
    move,
    beginTransit,
    latest: () => current?.mark,
    hasLastGone: () => !!current && hasGone(current.mark),
    stop() {
      endTransit();
      takeBackTabIndex();
      current?.release();
      current = undefined;
    },
  };
}
