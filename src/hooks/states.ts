'use client';
import { Focus } from '../responders/focus/Focus.js';
import { FocusWithin } from '../responders/focus/FocusWithin.js';
import { Hover } from '../responders/hover/Hover.js';
import { Press } from '../responders/press/Press.js';
import { createStateHook } from './stateHook.js';

/** True while any `Hover` below the calling component is hovered. */
export const useHover = /* @__PURE__ */ createStateHook('useHover', Hover, 'onHoverChange');

/** True while any `Press` below the calling component is pressed. */
export const usePress = /* @__PURE__ */ createStateHook('usePress', Press, 'onPressChange');

/** True while any `Focus` below the calling component has focus. */
export const useFocus = /* @__PURE__ */ createStateHook('useFocus', Focus, 'onFocusChange');

/** True while any `Focus` below the calling component should show a focus ring. */
export const useFocusVisible = /* @__PURE__ */ createStateHook(
  'useFocusVisible',
  Focus,
  'onFocusVisibleChange',
);

/** True while any `FocusWithin` below the calling component has focus inside it. */
export const useFocusWithin = /* @__PURE__ */ createStateHook(
  'useFocusWithin',
  FocusWithin,
  'onFocusWithinChange',
);
