'use client';
import { createStateHook } from './stateHook.js';

/** True while the pointer is anywhere in a `Hover` below the calling component, as CSS `:hover` is. */
export const useHover = /* @__PURE__ */ createStateHook('useHover', 'onHoverChange');

/** True while any `HoverIntent` below the calling component is on. */
export const useHoverIntent = /* @__PURE__ */ createStateHook('useHoverIntent', 'onIntentChange');

/** True while any `Press` below the calling component is pressed. */
export const usePress = /* @__PURE__ */ createStateHook('usePress', 'onPressChange');

/** True while any `Focus` below the calling component has focus. */
export const useFocus = /* @__PURE__ */ createStateHook('useFocus', 'onFocusChange');

/** True while any `Focus` below the calling component should show a focus ring. */
export const useFocusVisible = /* @__PURE__ */ createStateHook(
  'useFocusVisible',
  'onFocusVisibleChange',
);

/** True while any `FocusWithin` below the calling component has focus inside it. */
export const useFocusWithin = /* @__PURE__ */ createStateHook(
  'useFocusWithin',
  'onFocusWithinChange',
);

/** True while any `Drag` below the calling component is dragging. */
export const useDrag = /* @__PURE__ */ createStateHook('useDrag', 'onDragChange');

/** True while any `Pinch` below the calling component is pinching. */
export const usePinch = /* @__PURE__ */ createStateHook('usePinch', 'onPinchChange');

/** True while something that it accepts is over any `Droppable` below the calling component. */
export const useDropOver = /* @__PURE__ */ createStateHook('useDropOver', 'onDropOverChange');

/** True while any `FormScope` below the calling component has a field that differs from its baseline. */
export const useFormDirty = /* @__PURE__ */ createStateHook('useFormDirty', 'onDirtyChange');
