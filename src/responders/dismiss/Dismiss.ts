'use client';
import { componentOf } from '../../runtime/index.js';
import { dismissKind } from './kind.js';

/** A layer that asks to be closed: by Escape, by a press outside, or by focus leaving. The top one hears. */
export const Dismiss = /* @__PURE__ */ componentOf(dismissKind);
