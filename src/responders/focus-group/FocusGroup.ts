'use client';
import { componentOf } from '../../runtime/index.js';
import { groupKind } from './kind.js';

/** Makes the controls inside it one tab stop, with arrow keys between them. Its items register nothing. */
export const FocusGroup = /* @__PURE__ */ componentOf(groupKind);
