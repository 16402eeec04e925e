import type { ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What Focus's handlers get. Its `pointerType` is what the user last worked with. */
export type FocusChangeEvent = ResponderEvent<'focus' | 'blur'>;

export interface FocusProps extends ResponderProps {
  /** The target itself took focus. */
  onFocus?: (event: FocusChangeEvent) => void;
  /** It lost focus, or was removed or disabled. */
  onBlur?: (event: FocusChangeEvent) => void;
  /** Follows each focus and blur. */
  onFocusChange?: (focused: boolean) => void;
  /** Whether to show a focus ring: after keys or a screen reader, not after a pointer. */
  onFocusVisibleChange?: (visible: boolean) => void;
}
