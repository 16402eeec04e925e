import type { RefObject } from 'react';
import type { Exclusions, ResponderProps } from '../../runtime/index.js';
import type { Layer } from '../../services/layers/index.js';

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

/** An element, or an imperative handle. */
export type FocusTarget = Element | { focus(options?: FocusOptions): void };

/** Where focus came from as a scope opened. */
export interface Opener {
  /** It is asked only when focus goes back, since an item of a group may have been replaced by then. */
  target(): FocusTarget | undefined;
  /** False once a scope around it has closed, though that may keep its content for an exit animation. */
  isOpen(): boolean;
}

export type ScopePhase =
  | { is: 'closed' }
  | { is: 'open' }
  /** Its elements are going, and it has yet to give focus back. */
  | { is: 'closing'; byPointer: boolean; page: Document };

/** What ModalScope adds to a scope for as long as it contains focus. */
export interface ScopeAddition {
  /** Runs after each commit. */
  update(): void;
  stop(): void;
}

export interface ScopeProps extends FocusScopeProps {
  whileContaining?: (layer: Layer) => ScopeAddition;
}
