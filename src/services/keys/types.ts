import type { Context } from '../../runtime/index.js';

/** How a claim treats the focused control. */
export interface ClaimOptions {
  /**
   * Takes the key in a field too, and before the field's own code.
   * @default false
   */
  inFields?: boolean;
  /**
   * Leaves the focused control its own keys, such as Enter and Space on a button.
   * @default false
   */
  skipControls?: boolean;
}

/** One wish to consume a key stroke. */
export interface Claim extends ClaimOptions {
  /**
   * - `gesture`: one under way, which has the key wherever focus is and whatever wants it.
   * - `focus`: a responder around the focus. It yields to the code inside it.
   * - `layer`: an open layer, wherever focus is. It yields to any code, and may stop the key.
   * - `page`: a hotkey. It yields to any code.
   */
  from: 'gesture' | 'focus' | 'layer' | 'page';
  /** The responder, if it is not a hotkey. */
  context?: Context;
  /** How much of a sequence it matches. More goes first, and the usual is 1. */
  weight?: number;
  /** Whether the claimant is in a native dialog or popover, which then is not over it. */
  isIn(popup: Element): boolean;
  /** Runs at once if the claim is granted. What it emits or defers is delivered as usual. */
  take(): void;
}

/** How long a claim waits for the page. */
export interface Turn {
  /** The outermost node whose listeners go first. With none, the claim is settled at once. */
  edge?: EventTarget;
  /** Whether React's handlers go first too. They all run at its root, so none can be told from another. */
  waitsForReact?: boolean;
  /** Whether it yields also to code that heard the key on its way in. */
  yieldsToAll?: boolean;
  /** Whether a prevented default says nothing, because the focused field prevents every such key. */
  ignoresPrevention?: boolean;
  /** Whether taking the key also stops it. */
  stops?: boolean;
}
