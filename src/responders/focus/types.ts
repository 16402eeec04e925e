import type { ResponderEvent, ResponderProps } from '../../runtime/index.js';

/** What Focus's handlers get. Its `pointerType` is what the user last worked with. */
export type FocusChangeEvent = ResponderEvent<'focus' | 'blur'>;

export interface FocusProps extends ResponderProps {
  /** The target itself took focus. */
  onFocus?: ((event: FocusChangeEvent) => void) | undefined;
  /** It lost focus, or was removed or disabled. */
  onBlur?: ((event: FocusChangeEvent) => void) | undefined;
  /** Follows each focus and blur. */
  onFocusChange?: ((focused: boolean) => void) | undefined;
  /** Whether to show a focus ring: after keys or a screen reader, not after a pointer. */
  onFocusVisibleChange?: ((visible: boolean) => void) | undefined;
}
