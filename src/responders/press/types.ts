import type { FunctionComponent } from 'react';
import type {
  Cause,
  Context,
  FindResponders,
  FoundResponder,
  ResponderEvent,
  ResponderProps,
  ResponderStatics,
  RunningInteraction,
} from '../../runtime/index.js';
import type { Contact } from '../../services/input/index.js';

/** The event that Press's handlers get. */
export type PressEvent = ResponderEvent<
  'pressstart' | 'pressend' | 'press' | 'pressmove' | 'longpress' | 'doublepress' | 'contextmenu'
> & {
  /** For `onPress`: 1, then 2 for a second press in the same place within `delayDoublePress`, and so on. */
  pressCount?: number;
};

/** Press or Pressable. A handler that is written in place knows that its event has `pressCount`. */
export type PressComponent<Props> = ResponderStatics<Props> &
  FunctionComponent<
    Omit<Props, 'onPress'> & {
      /** The target was activated: once for each click, tap, Enter, Space or screen reader action. */
      onPress?: ((event: PressEvent & { pressCount: number }) => void) | undefined;
    }
  >;

/** A distance in px for all four sides, or for each. A side that is left out keeps its default. */
export type Offsets =
  | number
  | {
      top?: number | undefined;
      right?: number | undefined;
      bottom?: number | undefined;
      left?: number | undefined;
    };

export interface PressProps extends ResponderProps {
  /** The target was activated: once for each click, tap, Enter, Space or screen reader action. */
  onPress?: ((event: PressEvent) => void) | undefined;
  /** The target became pressed. */
  onPressStart?: ((event: PressEvent) => void) | undefined;
  /** The target is no longer pressed, whether or not `onPress` follows. */
  onPressEnd?: ((event: PressEvent) => void) | undefined;
  /** The pointer moved while it was pressed. */
  onPressMove?: ((event: PressEvent) => void) | undefined;
  /** Follows each start and end. */
  onPressChange?: ((pressed: boolean) => void) | undefined;
  /** The press has been held still for `delayLongPress`. */
  onLongPress?: ((event: PressEvent) => void) | undefined;
  /** True after `onLongPress`, and false when that press ends. */
  onLongPressChange?: ((longPressed: boolean) => void) | undefined;
  /** Asked at the release of a long press. If it returns true, no `onPress` follows. */
  onLongPressShouldCancelPress?: (() => boolean) | undefined;
  /** A pointer pressed twice within `delayDoublePress`. With this handler neither is an `onPress`, and a
   * single press waits that long. To select at once and open on the second press, read `pressCount` instead. */
  onDoublePress?: ((event: PressEvent) => void) | undefined;
  /** The browser sent a `contextmenu` event. For a menu of your own on every device, use `ContextMenu`. */
  onContextMenu?: ((event: PressEvent) => void) | undefined;
  /**
   * How far a held pointer may stray beyond the hit area.
   * @default 20
   */
  pressRetentionOffset?: Offsets | undefined;
  /**
   * Widens the hit area, for touch only.
   * @default 0
   */
  hitSlop?: Offsets | undefined;
  /**
   * Grows the touch hit area around its centre to at least this many px each way.
   * @default 0
   */
  minHitSize?: number | undefined;
  /**
   * Milliseconds before the start. A release cuts it short.
   * @default 0
   */
  delayPressStart?: number | undefined;
  /**
   * Milliseconds before the end. A new press resets it, and `onPress` does not wait for it.
   * @default 0
   */
  delayPressEnd?: number | undefined;
  /**
   * Milliseconds from the start to a long press.
   * @default 500
   */
  delayLongPress?: number | undefined;
  /**
   * Milliseconds within which a second press counts as a double press, and raises `pressCount`.
   * @default 300
   */
  delayDoublePress?: number | undefined;
  /**
   * A link in the target is not followed, except with a modifier key or the middle button.
   * @default true
   */
  preventDefault?: boolean | undefined;
  /**
   * The native events of a press stop at the target element.
   * @default false
   */
  stopPropagation?: boolean | undefined;
  /**
   * No browser menu opens. `onContextMenu` still fires.
   * @default false
   */
  preventContextMenu?: boolean | undefined;
  /**
   * Focus stays where it was, for mouse and touch.
   * @default false
   */
  preventFocusOnPress?: boolean | undefined;
  /**
   * Where the target is a control or has a `tabindex`, another control in it keeps its own input.
   * @default false
   */
  skipControls?: boolean | undefined;
  /**
   * For a button that is loading. It keeps focus and hover, but nothing presses it, and a click on it does nothing.
   * @default false
   */
  pending?: boolean | undefined;
  /**
   * For a menu's items. A mouse or a pen that went down elsewhere presses it by being released over it.
   * @default false
   */
  acceptRelease?: boolean | undefined;
}

/**
 * - `inside`, `outside`: the pointer or key is down, on the target or beyond its retention area.
 * - `awaiting click`: it has come up, and the browser's click is due.
 * - `key is clicking`: the key is still down, and the page is handling a click that it made.
 * - `clicked by key`: that click is over. `onPress` still fires, whatever ends the press.
 * - `pressed`: it is complete.
 */
export type PressPhase =
  'inside' | 'outside' | 'awaiting click' | 'key is clicking' | 'clicked by key' | 'pressed';

/** One pointer or key, from down to up. */
export interface ActivePress {
  readonly context: PressContext;
  readonly state: PressState;
  readonly interaction: RunningInteraction;
  readonly start: Cause;
  /** When it began by our own clock, and how long after that it is a long press. */
  readonly beganAt: number;
  readonly longPressDelay: number;
  /** Change it through `setPhase`. */
  phase: PressPhase;
  latest: Cause;
  /** `cancels press` is a long press that is over, and for which no `onPress` follows. */
  longPress: 'possible' | 'ruled out' | 'on' | 'over' | 'cancels press';
  cancelLongPressTimer: (() => void) | undefined;
  cancelStartDelay: (() => void) | undefined;
  /** Handles a click on the target during this press. */
  onClick: ((click: MouseEvent) => void) | undefined;
}

export interface PressState {
  active: ActivePress | undefined;
  /** The element that users see as pressed: between `onPressStart` and `onPressEnd`. */
  shownOn: Element | undefined;
  /** Waits for `delayPressEnd`, which may outlast the press. */
  delayedEnd: RunningInteraction | undefined;
  /** The native event that last made it emit, and how many of its emits have handlers yet to run. */
  lastEvent: Event | undefined;
  pendingHandlers: number;
  /** A pointer's last press, which a second would make a double press. */
  firstPress: { cause: Cause; waiting?: RunningInteraction | undefined } | undefined;
}

/** Where a pointer went down for a Press. */
export interface Landing extends FoundPress {
  /** The element that was hit, or for a touch on the slop the nearest part of the target. */
  grabbed: Element;
  isOnSlop: boolean;
}

export interface PointerPress extends Landing {
  readonly press: ActivePress;
  readonly down: PointerEvent;
  readonly contact: Contact;
  readonly byTouch: boolean;
  /** The target's box before it showed as pressed. */
  readonly startRect: DOMRect;
  /** Its box at the first move, when it has answered the press but not yet any move. */
  rectAtFirstMove: DOMRect | undefined;
  /** Whether the pointer has been further away than in a click. */
  hasTravelled: boolean;
  /** Whether the target has gone along with the pointer. */
  wasFollowed: boolean;
}

export type PressContext = Context<PressProps, PressState>;
export type FoundPress = FoundResponder<PressProps, PressState>;
export type FindPresses = FindResponders<PressProps, PressState>;
