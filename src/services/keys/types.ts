import type { Context } from '../../runtime/index.js';
import type { Layer } from '../layers/index.js';
import type { Match, ShortcutMap } from './shortcuts.js';
import type { SequenceProgress } from './steps.js';

/** One call of `useHotkeys`. The hook keeps it in its state, so a walk of React's tree finds it. */
export interface HotkeyDeclaration {
  shortcuts: ShortcutMap;
  /** The shortcuts that have a handler, as they are written. */
  texts: string[];
  /** Higher for the inner or newer, which fires. */
  rank: number;
}

/** All that the claim rules know of the page. */
export interface KeyView {
  /** The focused element. */
  readonly origin: Element;
  readonly layers: readonly Layer[];
  findModalDialog(): Element | undefined;
  /** Whether `trace` is told why a responder does not get the key. */
  readonly isTraced: boolean;
  /** The earlier keys of a sequence. Left out, they are those that the user has just pressed. */
  readonly steps?: KeyboardEvent[];
  /** The hotkeys that can fire, inner or newer first. Left out, they are worked out from the rest. */
  readonly hotkeys?: HotkeyDeclaration[];
  /** For each Keyboard and `useHotkeys`, the only shortcuts that can match. Left out, all are tried. */
  readonly shortcutsByOwner?: Map<object, ShortcutMap>;
}

/** A shortcut that a key matches. */
export interface MatchedShortcut {
  /** A Keyboard, or one call of `useHotkeys`. */
  owner: object;
  /** Reads the owner's shortcuts as they are now. */
  latest(): ShortcutMap | undefined;
  match: Match;
  target: Element;
}

/** How a claim treats the focused control. */
export interface ClaimOptions {
  /**
   * Takes the key in a field too, and before the field's own code.
   * @default false
   */
  inFields?: boolean | undefined;
  /**
   * Leaves the focused control its own keys, such as Enter and Space on a button.
   * @default false
   */
  skipControls?: boolean | undefined;
}

/** One request to use a key stroke. */
export interface Claim extends ClaimOptions {
  /**
   * - `gesture`: one under way, which has the key wherever focus is and whatever else wants it.
   * - `focus`: a responder around the focus. The code inside it goes first.
   * - `layer`: an open layer, wherever focus is. All other code goes first, and it may stop the key.
   * - `page`: a hotkey. All other code goes first.
   */
  from: 'gesture' | 'focus' | 'layer' | 'page';
  /** The responder, if it is not a hotkey, and its target around the focus. */
  context?: Pick<Context, 'instance' | 'traceIgnored' | 'contains'>;
  target?: Element;
  /** For a claim from a layer: that layer, and whether other code's popup over it has the focus. */
  layer?: Layer;
  isFocusInPopupOverIt?: boolean;
  /** Whether it may have a key that the focused field uses, once the field's own code has seen it. */
  isForField?: boolean;
  /** For a claim of a Keyboard or a hotkey: what it would run. */
  shortcut?: MatchedShortcut;
  /** How far the key takes a sequence. Left out, the key is a whole one by itself. */
  progress?: SequenceProgress;
  /** Whether any shortcut or hotkey for the key goes first, even one that is further out. */
  yieldsToShortcuts?: boolean;
  /** Whether the key goes on with a typeahead search, and whether such a key goes first, even from further out. */
  continuesSearch?: boolean;
  yieldsToSearch?: boolean;
  /** Whether the claimant is inside a native dialog or popover, which then is not over it. */
  isInside(popup: Element): boolean;
  /** Runs at once if the claim is granted. What it emits or defers is delivered as usual. */
  take(): void;
}

/** Which of the page's code sees a key before the claim is granted. */
export interface Turn {
  /** The outermost node whose listeners go first. With none, the claim is settled at once. */
  edge?: EventTarget | undefined;
  /** Whether React's handlers go first too. They all run at its root, so none can be told from another. */
  waitsForReact?: boolean;
  /** Whether code that heard the key in the capture phase, outside the edge, can also take it. */
  yieldsToAll?: boolean;
  /** Whether a prevented default says nothing, because the focused field prevents every such key. */
  ignoresPrevention?: boolean;
  /** Whether taking the key also stops its propagation. */
  stops?: boolean;
}
