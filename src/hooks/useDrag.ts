'use client';
import { Drag } from '../responders/gesture/Drag.js';
import { createStateHook } from './stateHook.js';

/** True while any `Drag` below the calling component is dragging. */
export const useDrag = /* @__PURE__ */ createStateHook('useDrag', Drag, 'onDragChange');
