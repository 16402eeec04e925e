// The one place that decides where focus goes when its element has gone, and when a scope opens or closes.
// Responders only answer with candidates. `rules.ts` says in which order they are asked.
import { isFocusableKind } from '../../dom/elements.js';
import { isElementValue, rootsAround } from '../../dom/flat.js';
import {
  batch,
  createService,
  createSignal,
  HISTORY,
  readService,
  type ListenInOrder,
  type OnStop,
  type Service,
} from '../../runtime/index.js';
import { heldKeys, modality, muteHeldKey } from '../input/index.js';
import { retry } from '../layers/index.js';
import { beforeFocusIsReplaced, dragSourceOffered } from './dragSource.js';
import { beforeBlurIsReported } from './follow.js';
import { createBookmark } from './mark.js';
import { keepersToAsk } from './rules.js';
import { createTracker, type FocusTracker } from './tracker.js';
import { createTryLimit } from './tries.js';
import type {
  FocusAnswer,
  FocusBookmark,
  FocusCandidate,
  FocusKeeper,
  FocusMark,
} from './types.js';

/** Emits when focus has gone to nothing or into a frame, just before it is decided what to do about that. */
export const transitOver = /* @__PURE__ */ createSignal();

interface FocusDecisions {
  readonly tracker: FocusTracker;
  /** The keepers that are always asked. */
  readonly keepers: Set<FocusKeeper>;
  /** The keepers that are asked once, or for as long as they ask for it. Each has a function that withdraws it. */
  readonly requests: Map<FocusKeeper, () => void>;
  decide(): void;
}

/** As `batch`, but an error reaches the caller. A scope undoes its opening if a handle's `focus()` throws. */
function batchOrThrow(work: () => void): void {
  const errors: unknown[] = [];
  batch(() => {
    try {
      work();
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length) throw errors[0];
}

function startDeciding(listen: ListenInOrder, onStop: OnStop): FocusDecisions {
  const keepers = new Set<FocusKeeper>();
  const requests = new Map<FocusKeeper, () => void>();
  const mayTryAgain = createTryLimit('Focus');
  /** The documents and shadow roots that are watched for a better candidate, each with what stops that. */
  const watched = new Map<Node, () => void>();
  let phase: 'idle' | 'deciding' | 'deciding, and due again' | 'stopped' = 'idle';

  const tracker = createTracker(listen, {
    onLost: decide,
    onMovedOn: () => requests.forEach((withdraw) => withdraw()),
    onTransitOver() {
      transitOver.emit();
      decide();
    },
  });

  function watchOnly(roots: Set<Node>): void {
    for (const [root, stop] of watched) {
      if (roots.has(root)) continue;
      stop();
      watched.delete(root);
    }
    for (const root of roots) if (!watched.has(root)) watched.set(root, retry(root, decide));
  }

  /** Scopes may open and close any number of times. Only a move that answers the app's undoing is a try. */
  const isTry = ({ rule }: FocusKeeper): boolean =>
    rule === 'opening scope' ? tracker.hasLastGone() : rule !== 'closing scope';

  /** Gives focus to the first candidate that accepts it. `waiting` gets the keepers that ask to be asked again. */
  function askKeepers(waiting: Map<FocusKeeper, Node>): void {
    const situation = tracker.situation();
    const refused = new Set<object>();
    let isAllowed: boolean | undefined;
    for (const keeper of keepersToAsk(situation, [...keepers, ...requests.keys()])) {
      for (const candidate of keeper.answer(situation)) {
        if ('askAgainNear' in candidate) {
          waiting.set(keeper, candidate.askAgainNear);
          continue;
        }
        const { target, standInFor } = candidate;
        // An element that has refused may yet accept as a stand-in, which gets a `tabindex`.
        if (
          refused.has(target) &&
          !(standInFor && isElementValue(target) && !isFocusableKind(target))
        )
          continue;
        if (isTry(keeper)) isAllowed ??= mayTryAgain();
        if (isAllowed === false) return waiting.clear();
        refused.add(target);
        if (keeper.rule !== 'opening scope' && !situation.focusedByApp)
          beforeFocusIsReplaced.emit(target);
        if (!tracker.move(candidate)) continue;
        muteHeldKey();
        return candidate.onFocused?.();
      }
    }
  }

  function decideOnce(): void {
    const asked = [...requests];
    const waiting = new Map<FocusKeeper, Node>();
    askKeepers(waiting);
    for (const [keeper, withdraw] of asked) if (!waiting.has(keeper)) withdraw();
    if (phase !== 'stopped') watchOnly(new Set([...waiting.values()].flatMap(rootsAround)));
  }

  // The page's own focus handlers may render, and so call for another decision in the middle of this one.
  function decide(): void {
    if (phase === 'deciding') phase = 'deciding, and due again';
    if (phase !== 'idle') return;
    // Focus and FocusWithin hear the whole outcome in one batch.
    batchOrThrow(() => {
      try {
        do {
          phase = 'deciding';
          decideOnce();
        } while ((phase as string) === 'deciding, and due again');
      } finally {
        if (phase !== 'stopped') phase = 'idle';
      }
    });
  }

  function askForDragSource(target: Element): void {
    requestFocus({ rule: 'drag', answer: () => [{ target }] });
    decide();
  }

  onStop(beforeBlurIsReported.subscribe(decide));
  onStop(dragSourceOffered.subscribe(askForDragSource));
  onStop(() => {
    phase = 'stopped';
    watchOnly(new Set());
    tracker.stop();
  });
  return { tracker, keepers, requests, decide };
}

export const focusDecisions: Service<FocusDecisions> = /* @__PURE__ */ createService(
  startDeciding,
  [modality, heldKeys],
  HISTORY,
);

/** Asks the keepers now. With no service running, there are none. */
export function decideFocus(): void {
  focusDecisions.state?.decide();
}

/** Asks the keepers once the browser has moved focus for the event that is under way. */
export function decideFocusAfterTransit(): void {
  readService(focusDecisions).tracker.beginTransit();
}

/** Adds a keeper that is asked at each decision. Returns a function that removes it. */
export function addFocusKeeper(keeper: FocusKeeper): () => void {
  const { keepers } = readService(focusDecisions);
  keepers.add(keeper);
  return () => keepers.delete(keeper);
}

/**
 * Adds a keeper for the next decision, though all responders may have unmounted by then. If it asks to be asked
 * again, it stays until the user or the app moves on. Returns a function that withdraws it.
 */
export function requestFocus(keeper: FocusKeeper): () => void {
  const leave = focusDecisions();
  const { requests } = readService(focusDecisions);
  const withdraw = (): void => {
    if (requests.delete(keeper)) leave();
  };
  requests.set(keeper, withdraw);
  return withdraw;
}

/** Gives a stand-in focus on the user's own way there, as by Tab, which needs no decision. */
export const focusStandIn = (candidate: FocusCandidate): boolean =>
  readService(focusDecisions).tracker.move(candidate);

/** The mark of an element that has focus. */
export const markOfFocused = (element: Element): FocusMark =>
  readService(focusDecisions).tracker.markOf(element);

/** Whose stand-in an element is, if it has focus as one. A scope asks as it first renders, when none may be running. */
export function standInOwnerOf(element: Element): object | undefined {
  const mark = focusDecisions.state?.tracker.latest();
  return mark?.element === element && !mark.hasLeft ? mark.standInFor : undefined;
}

/** Notes an element as somewhere that focus may come back to. */
export const bookmarkOf = (element: Element): FocusBookmark =>
  createBookmark(element, standInOwnerOf(element));

/** The candidates for going back to a place: what the groups around it say, and then its element. */
export function* wayBackTo(bookmark: FocusBookmark): FocusAnswer {
  for (const { context, abilities } of bookmark.responders) {
    if (context.enabled && abilities.wayBackTo) yield* abilities.wayBackTo(context, bookmark);
  }
  yield { target: bookmark.element, standInFor: bookmark.standInFor };
}
