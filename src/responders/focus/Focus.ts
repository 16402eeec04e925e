'use client';
import { componentOf } from '../../runtime/index.js';
import { focusKind } from './kind.js';

/** Tells when its target has focus, and whether that should show. For descendants, use `FocusWithin`. */
export const Focus = /* @__PURE__ */ componentOf(focusKind);
