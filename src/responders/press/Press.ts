'use client';
import { componentOf } from '../../runtime/index.js';
import { pressKind } from './kind.js';
import type { PressComponent, PressProps } from './types.js';

/** Tells when its targets are activated, by mouse, touch, pen, keyboard or screen reader. */
export const Press = /* @__PURE__ */ componentOf(pressKind) as PressComponent<PressProps>;
