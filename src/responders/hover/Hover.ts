'use client';
import { componentOf } from '../../runtime/index.js';
import { hoverKind } from './kind.js';

/** Tells when a mouse or pen is over its targets. A touch never hovers. */
export const Hover = /* @__PURE__ */ componentOf(hoverKind);
