import type {
  EventData,
  Hit,
  Interaction,
  ResponderContext,
  ResponderEvent,
  ResponderProps,
  Toggle,
} from '../../runtime/index.js';

/** What Press's handlers get. */
export type PressEvent = ResponderEvent<
  'pressstart' | 'pressend' | 'press' | 'pressmove' | 'longpress' | 'doublepress' | 'contextmenu'
>;

/** A distance in px for all four sides, or for each. A side that is left out keeps its default. */
export type Offsets = number | { top?: number; right?: number; bottom?: number; left?: number };

export interface PressProps extends ResponderProps {
  /** The target was activated: once for each click, tap, Enter, Space or screen reader action. */
  onPress?: (event: PressEvent) => void;
  /** The target became pressed. */
  onPressStart?: (event: PressEvent) => void;
  /** It is no longer pressed, whether or not `onPress` follows. */
  onPressEnd?: (event: PressEvent) => void;
  /** The pointer moved while it was pressed. */
  onPressMove?: (event: PressEvent) => void;
  /** Follows each start and end. */
  onPressChange?: (pressed: boolean) => void;
  /** It has been held still for `delayLongPress`. */
  onLongPress?: (event: PressEvent) => void;
  /** True after `onLongPress`, and false when that press ends. */
  onLongPressChange?: (longPressed: boolean) => void;
  /** Asked at the release of a long press. If it returns true, no `onPress` follows. */
  onLongPressShouldCancelPress?: () => boolean;
  /** A pointer pressed twice within `delayDoublePress`. With this handler, neither is an `onPress`. */
  onDoublePress?: (event: PressEvent) => void;
  /** The user asked for a context menu. */
  onContextMenu?: (event: PressEvent) => void;
  /**
   * How far a held pointer may stray beyond the hit area.
   * @default 20
   */
  pressRetentionOffset?: Offsets;
  /**
   * Widens the hit area, for touch only.
   * @default 0
   */
  hitSlop?: Offsets;
  /**
   * Grows the touch hit area around its centre to at least this many px each way.
   * @default 0
   */
  minHitSize?: number;
  /**
   * Milliseconds before the start. A release cuts it short.
   * @default 0
   */
  delayPressStart?: number;
  /**
   * Milliseconds before the end. A new press resets it, and `onPress` does not wait for it.
   * @default 0
   */
  delayPressEnd?: number;
  /**
   * Milliseconds from the start to a long press.
   * @default 500
   */
  delayLongPress?: number;
  /**
   * Milliseconds that a pointer's `onPress` waits for a second press, where `onDoublePress` is given.
   * @default 300
   */
  delayDoublePress?: number;
  /**
   * A link in the target is not followed, except with a modifier key or the middle button.
   * @default true
   */
  preventDefault?: boolean;
  /**
   * The native events of a press stop at the target element.
   * @default false
   */
  stopPropagation?: boolean;
  /**
   * No browser menu opens. `onContextMenu` still fires.
   * @default false
   */
  preventContextMenu?: boolean;
  /**
   * Focus stays where it was, for mouse and touch.
   * @default false
   */
  preventFocusOnPress?: boolean;
  /**
   * Where the target is a control or has a `tabindex`, another control in it keeps its own input.
   * @default false
   */
  skipControls?: boolean;
}

/** Where a pointer or key that is down on the target stands. With none down, there is no hold. */
export type Phase = 'inside' | 'outside' | 'awaiting click' | 'pressed';

/** One pointer or key, from down to up. */
export interface ActivePress {
  readonly interaction: Interaction;
  readonly byKey: boolean;
  /** Change it through `go`. */
  phase: Phase;
  go(phase: Phase, event?: EventData): void;
  cancelLongPress(): void;
  /** What a click on the target means to this hold. */
  onClick?(click: MouseEvent): void;
  /** Whether an end from outside still counts as a press, since the control has been clicked. */
  isOwed?(): boolean;
  /** Set at its end, if its long press has cancelled the press. */
  isRefused?: boolean;
}

export interface PressState {
  hold?: ActivePress;
  /** The start and end that users see. With `delayPressEnd`, it outlives the hold. */
  toggle?: Toggle;
  started?: boolean;
  /** How many of its emits have handlers yet to run. A click that they make is no new press. */
  handling?: number;
  /** A pointer's last press, which a second would make a double. */
  first?: { at: number; waiting?: Interaction };
}

export type PressContext = ResponderContext<PressProps, PressState>;
export type PressHit = Hit<PressProps, PressState>;
