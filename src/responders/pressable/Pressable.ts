'use client';
import { anyKind, createComponent } from '../../runtime/index.js';
import { focusKind } from '../focus/kind.js';
import type { FocusProps } from '../focus/types.js';
import { hoverKind } from '../hover/kind.js';
import type { HoverProps } from '../hover/types.js';
import { pressKind } from '../press/kind.js';
import type { PressComponent, PressProps } from '../press/types.js';

export interface PressableProps extends PressProps, HoverProps, FocusProps {
  /**
   * A link in the target is not followed, except with a modifier key or the middle button.
   * @default false
   */
  preventDefault?: boolean | undefined;
  /**
   * Where the target is a control or has a `tabindex`, another control in it keeps its own input.
   * @default true
   */
  skipControls?: boolean | undefined;
}

/**
 * Press, Hover and Focus in one. With no render, it shows its state on the target as `data-pressed`,
 * `data-hovered`, `data-focused` and `data-focus-visible`.
 */
export const Pressable = /* @__PURE__ */ createComponent<PressableProps>({
  displayName: 'Pressable',
  kinds: [
    /* @__PURE__ */ anyKind(pressKind),
    /* @__PURE__ */ anyKind(hoverKind),
    /* @__PURE__ */ anyKind(focusKind),
  ],
  // It changes nothing native unless asked.
  defaults: { preventDefault: false, skipControls: true },
  attributes: {
    onPressChange: 'data-pressed',
    onHoverChange: 'data-hovered',
    onFocusChange: 'data-focused',
    onFocusVisibleChange: 'data-focus-visible',
  },
}) as PressComponent<PressableProps>;
