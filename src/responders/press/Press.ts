'use client';
import { componentOf } from '../../runtime/index.js';
import { press } from './kind.js';

/** Tells when its targets are activated, by mouse, touch, pen, keyboard or screen reader. */
export const Press = /* @__PURE__ */ componentOf(press);
