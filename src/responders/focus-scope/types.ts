import type { RefObject } from 'react';
import type { Exclusions, ResponderProps } from '../../runtime/index.js';
import type { FocusBookmark, FocusTarget } from '../../services/focus/index.js';

/** A ref to an element, or to an imperative handle that has a `focus` method. */
export type ElementRef = RefObject<HTMLElement | SVGElement | { focus(): void } | null>;

export interface FocusScopeProps extends ResponderProps {
  /**
   * Keeps focus inside: Tab wraps, and focus that leaves comes back.
   * @default false
   */
  contain?: boolean | undefined;
  /**
   * On opening, focuses the first tab stop or the ref's element, unless a child has taken focus.
   * @default false
   */
  autoFocus?: boolean | ElementRef | undefined;
  /**
   * On closing, focuses what had focus before, or the ref's element.
   * @default false
   */
  restoreFocus?: boolean | ElementRef | undefined;
  /** Refs and CSS selectors for what focus may go to while it contains, such as a chat widget. */
  exclude?: Exclusions | undefined;
}

/** Somewhere that a scope may give focus back to. */
export interface Opener {
  /** The element that had focus or was pressed, or what a `restoreFocus` ref holds. */
  target: FocusTarget;
  /** For the first of those: the responders around it know what has become of it. */
  bookmark?: FocusBookmark;
  /** False once a scope around it has closed, though that may keep its content for an exit animation. */
  isOpen(): boolean;
}

export type ScopePhase =
  | { is: 'closed' }
  /** `serial` is higher for a scope that opened later. `stops` end what its opening began. */
  | { is: 'open'; serial: number; stops: (() => void)[] }
  /** Its elements are going, and it has yet to give focus back. */
  | { is: 'closing'; cancel: (() => void) | undefined };
