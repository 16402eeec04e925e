import type { Exclusions, ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What `onDismiss` gets. */
export interface DismissEvent extends ResponderEvent<'dismiss'> {
  /** Why it should close. Later releases may add reasons. */
  reason: 'escape' | 'outside' | 'focus' | 'scroll' | 'back' | (string & {});
}

export interface DismissProps extends ResponderProps {
  /** The user asks to close it. Closing is up to you. */
  onDismiss?: ((event: DismissEvent) => void) | undefined;
  /**
   * Whether Escape dismisses it, wherever focus is.
   * @default true
   */
  escape?: boolean | undefined;
  /**
   * Whether a press outside dismisses it, by the primary or the secondary button.
   * @default true
   */
  outside?: boolean | undefined;
  /**
   * Whether focus moving to something outside dismisses it.
   * @default false
   */
  focusOutside?: boolean | undefined;
  /**
   * Whether the user scrolling something outside dismisses it.
   * @default false
   */
  scroll?: boolean | undefined;
  /**
   * Whether a close request other than Escape, such as Android's Back, dismisses it. It needs `CloseWatcher`.
   * @default false
   */
  back?: boolean | undefined;
  /**
   * The press that dismisses it does nothing else: no click, and no Press.
   * @default false
   */
  blockOutside?: boolean | undefined;
  /** Refs and CSS selectors for what is not outside, such as the trigger. */
  exclude?: Exclusions | undefined;
}
