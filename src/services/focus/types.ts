import type { Context } from '../../runtime/index.js';
import type { Gap } from './gap.js';

/** An element, or an imperative handle. */
export type FocusTarget = Element | { focus(options?: FocusOptions): void };

/** Somewhere that focus may go. */
export interface FocusCandidate {
  target: FocusTarget;
  /** Whether the browser may scroll to it. */
  scrolls?: boolean | undefined;
  /** For a container that only holds focus in place of a control: whose it is. It gets a `tabindex` meanwhile. */
  standInFor?: object | undefined;
  onFocused?: (() => void) | undefined;
}

/** A better candidate may yet appear. The question is then asked again whenever this node's page changes. */
export interface AskAgain {
  askAgainNear: Node;
}

/** Best first. The first candidate that accepts focus gets it, so the rest is never worked out. */
export type FocusAnswer = Iterable<FocusCandidate | AskAgain>;

export type RuleName =
  'opening scope' | 'drag' | 'closing scope' | 'group' | 'scope' | 'containing scope';

/** Something that has a wish for where focus goes. It only answers, and the service moves focus. */
export interface FocusKeeper {
  readonly rule: RuleName;
  /** Of two under one rule, the higher is asked first. */
  readonly rank?: number;
  answer(situation: FocusSituation): FocusAnswer;
}

/** The abilities of a responder that is asked when focus is lost inside it. */
export interface KeepsFocus {
  readonly rule: RuleName;
  answer(context: Context<object>, mark: FocusMark): FocusAnswer;
  /** Where focus goes when it comes back to a place in the responder, as after a dialog. */
  wayBackTo?(context: Context<object>, bookmark: FocusBookmark): FocusAnswer;
  /** The user or the app has moved focus on: to `next`, or to nothing. */
  onLeave?(context: Context<object>, next: Element | undefined): void;
}

/** An element that has focus or had it, with the responders that were around it then, innermost first. */
export interface FocusBookmark {
  readonly element: Element;
  readonly responders: { context: Context<object>; abilities: KeepsFocus }[];
  readonly standInFor: object | undefined;
}

/** A place that is followed as the page changes. */
export interface FocusMark extends FocusBookmark {
  /** Whether the user or the app has moved focus on. If not, focus is lost when the element goes. */
  hasLeft: boolean;
  /** Set when the element is gone in a way that no mutation shows. */
  goneBy?: 'style' | 'reuse';
  /** The element and its ancestors when it was last in the page, innermost first. */
  ancestors(): Element[];
  /** Where it stood, once it has been removed. */
  gap(): Gap | undefined;
  /** The element is followed for as long as anybody holds its mark. Returns a function that lets go. */
  hold(): () => void;
}

export interface FocusSituation {
  /** The mark of the element that had focus, if that has gone and nothing has focus in its place. */
  readonly lost: FocusMark | undefined;
  /** The mark of the stand-in that has focus, if one does. */
  readonly standIn: FocusMark | undefined;
  /** The element that has focus, if the user or the app put it there, and we did not. */
  readonly focusedByApp: Element | undefined;
  /** Whether one element has lost focus, and the browser may be about to give it to the next. */
  readonly isInTransit: boolean;
}
